import { type Key } from '../../model/elements';
import { append } from '../../model/network';
import { siteOf } from '../../standards/manhole-types';
import { maxSpacing } from '../../standards/sewer-limits';
import { type Job } from '../job';
import type { Crossing } from '../clearance';
import { memoize } from '../cache';
import type { Pipe } from './pipe';
import { type Costs, type End, type SewerProblem, type Reach } from './problem';
import { clearRatioOf } from './water-bounds';
import { buildReach, MANY_PIPES, type ReachContext } from './build-reach';
import { fixedLevels, fixedWaterLevels, lockedInvert } from './fixed-levels';
import { sizeRulesOf } from './size-rules';

/** Restates the sewers as reaches. A sewer that cannot be laid gets a finding, and the rest go on without it. */
export function buildSewerProblem(
  job: Job,
  order: readonly Pipe[],
  costs: Costs,
  townPopulation: number,
  crossings: Map<Key, Crossing[]>,
): SewerProblem {
  const { network } = job;
  const rules = job.basis.sewer;
  const sizeRules = sizeRulesOf(job, townPopulation);
  const clearRatio = clearRatioOf(rules);
  const isAllRoad = !network.links.some(({ branch, footway }) => branch || footway);
  const siteAt = (node: Key) =>
    isAllRoad ? 'road' : siteOf(network.linksInto(node), network.linksOutOf(node));
  const context: ReachContext = {
    ...sizeRules,
    restated: memoize<Reach>(job.cache, 'reach'),
    roundsFlows: order.length >= MANY_PIPES,
    clearRatio,
    crossings,
    fixedWaters:
      job.mode === 'design' ? fixedWaterLevels(job, order, sizeRules.sizesOf) : new Map<Key, number>(),
    siteAt,
  };

  const laid: Pipe[] = [];
  const reaches: Reach[] = [];
  for (const pipe of order) {
    pipe.reach = buildReach(job, context, pipe);
    if (!pipe.reach) continue;
    pipe.reach.dryStarts = undefined;
    reaches.push(pipe.reach);
    laid.push(pipe);
  }
  attachDryStarts(job, laid);

  return {
    reaches,
    ends: endsOf(job, laid, siteAt),
    costs,
    maxDepth: rules.max_depth_m ?? Infinity,
    dryStartStep: rules.dry_start_step_m,
    clearRatio,
    dropAbove: rules.drop_above_m ?? Infinity,
    maxSpacing: (size, reach) => maxSpacing(rules, size, reach),
  };
}

/** Tells the reach that carries a manhole's flow of the pipes that start dry above its channel. */
function attachDryStarts({ network }: Job, laid: readonly Pipe[]): void {
  const channels = network.listByKey<Reach>();
  for (const { inlets, link, reach } of laid) if (inlets.length) channels[link.from] = reach;
  for (const pipe of laid) {
    const channel = pipe.carries ? undefined : channels[pipe.link.from];
    if (channel && pipe.reach) (channel.dryStarts ??= []).push(pipe.reach);
  }
}

/** The nodes at which the trees of reaches end. */
function endsOf(job: Job, laid: readonly Pipe[], siteAt: ReachContext['siteAt']): End[] {
  const { network } = job;
  const ending = new Map<Key, Pipe[]>();
  for (const pipe of laid) if (!pipe.next?.reach) append(ending, pipe.link.to, pipe);
  return [...ending].map(([key, pipes]): End => {
    const node = network.node(key);
    const { next } = pipes[0];
    return {
      inlets: pipes.flatMap((pipe) => pipe.reach ?? []),
      ground: node.existing ? undefined : job.nodes.get(key)?.ground,
      fixedInvert: next?.link.kind === 'sewer' ? fixedLevels(job, next).fixedUp : lockedInvert(node),
      tailwater: node.tailwater,
      site: siteAt(key),
    };
  });
}
