import { type Key, type Node } from '../../model/elements';
import { SHORTEST_PIPE } from '../../model/tolerances';
import { type PipeSize } from '../../standards/catalogue';
import { finding, type Rule } from '../../standards/findings';
import { leastManholeDepth } from '../../standards/manhole-types';
import { coverSetting, designFlow, manningFor } from '../../standards/sewer-limits';
import { type Job } from '../job';
import type { Crossing } from '../clearance';
import { withDips } from './ground-shape';
import type { Pipe } from './pipe';
import { type Reach } from './problem';
import { headDepthBound } from './water-bounds';
import type { Memoized } from '../cache';
import { fixedLevels, lockedInvert } from './fixed-levels';
import type { SizeRules } from './size-rules';

/**
 * In a large network, slopes are chosen for flows rounded by up to a thousandth toward the safe side; otherwise every
 * change of length would reach every pipe, through the people who are spread by length. The checks use exact flows.
 */
export const MANY_PIPES = 2000;
const STEPS_PER_FOLD = 1000;
const toStep = (flow: number, round: (steps: number) => number) =>
  flow > 0 ? Math.exp(round(Math.log(flow) * STEPS_PER_FOLD) / STEPS_PER_FOLD) : flow;
const exact = (flow: number) => flow;

export const isNewManhole = ({ kind, existing }: Node) => kind === 'manhole' && !existing;

/** An outfall is built as a manhole too, unless the water that it meets sets its level. */
const takesLeastDepth = (node: Node) =>
  isNewManhole(node) ||
  (node.kind === 'outfall' && !node.existing && (lockedInvert(node) ?? node.tailwater) === undefined);

/** What all the reaches of one problem are built from. */
export interface ReachContext extends SizeRules {
  restated: Memoized<Reach>;
  roundsFlows: boolean;
  clearRatio: number;
  crossings: Map<Key, Crossing[]>;
  fixedWaters: Map<Key, number>;
  siteAt: (node: Key) => NonNullable<Reach['site']>;
}

type FixedLevels = ReturnType<typeof fixedLevels>;

/** Reports whatever keeps a sewer from being laid, and tells whether it can be. */
function checkLayable(
  job: Job,
  { link, length, ground }: Pipe,
  { fixedUp, fixedDown }: FixedLevels,
  sizes: readonly PipeSize[],
): boolean {
  const { findings } = job;
  const settled = fixedUp !== undefined && fixedDown !== undefined;
  const obstacles: Rule[] = [];
  if (length < SHORTEST_PIPE) obstacles.push('zero_length');
  if (!sizes.length) obstacles.push('missing_diameter');
  if (!settled && (job.mode === 'check' || link.existing)) obstacles.push('missing_invert');
  const layable = !obstacles.length && (!!ground || settled);
  if (!ground) obstacles.push('missing_ground');
  for (const rule of obstacles) findings.push(finding(rule, link.key));
  return layable;
}

/** The reaches that enter a pipe, and the lowest known level of the sewers that enter it but could not be laid. */
function inletsOf(job: Job, pipe: Pipe) {
  const inlets: Reach[] = [];
  let lowestOtherInlet = Infinity;
  let lacksInlet = false;
  for (const inlet of pipe.inlets) {
    const { reach } = inlet;
    if (reach) inlets.push(reach);
    if (reach || inlet.link.kind !== 'sewer') continue;
    lacksInlet = true;
    lowestOtherInlet = Math.min(lowestOtherInlet, fixedLevels(job, inlet).fixedDown ?? Infinity);
  }
  if (lacksInlet) job.findings.push(finding('inlet_not_laid', pipe.link.key));
  return { inlets, lowestOtherInlet };
}

/** Restates a sewer as a reach, once its inlets have theirs. The cached reach is kept while nothing in it changes. */
export function buildReach(job: Job, context: ReachContext, pipe: Pipe): Reach | undefined {
  const { network } = job;
  const rules = job.basis.sewer;
  const { sizesOf, limitsOf, restated, clearRatio, crossings, fixedWaters, siteAt } = context;
  const { link, length, ground, flows, loss } = pipe;
  if (link.kind !== 'sewer' || !flows) return undefined;
  if (link.specialSection) {
    job.findings.push(finding('not_designed', link.key));
    return undefined;
  }
  const fixed = fixedLevels(job, pipe);
  const sizes = sizesOf(link);
  if (!checkLayable(job, pipe, fixed, sizes)) return undefined;

  const { fixedUp, fixedDown, fixedSlope } = fixed;
  const { inlets, lowestOtherInlet } = inletsOf(job, pipe);
  const stepped = context.roundsFlows ? toStep : exact;
  const initial = designFlow(rules, stepped(flows.initial, Math.floor));
  const final = designFlow(rules, stepped(Math.max(flows.initial, flows.final), Math.ceil));
  const paysManhole = pipe.carries && !network.node(link.from).existing;
  const under = crossings.size ? crossings.get(link.key) : undefined;
  const fixedWater = fixedWaters.size ? fixedWaters.get(link.key) : undefined;
  const upSite = siteAt(link.from);
  const downSite = siteAt(link.to);
  // A pipe under a footway may enter a deep manhole above its floor.
  const needsDownDepth =
    takesLeastDepth(network.node(link.to)) && (downSite !== 'road' || !(link.footway || link.branch));
  const needsUpDepth = pipe.carries && isNewManhole(network.node(link.from));
  const from = [
    link,
    upSite,
    downSite,
    needsUpDepth,
    needsDownDepth,
    loss.coefficient,
    fixedWater,
    length,
    ground,
    limitsOf,
    initial,
    final,
    fixedUp,
    fixedDown,
    lowestOtherInlet,
    paysManhole,
    under && JSON.stringify(under),
    ...inlets,
  ];
  return restated(link.key, from, () => {
    const cover = rules[coverSetting(link)] ?? 0;
    // To pass under a water main is to keep the cover under a dip in the ground.
    const dips = (under ?? []).map(({ share, underside }) => ({
      share,
      level: underside - (job.basis.water.sewer_crossing_m ?? 0) + cover,
    }));
    const slopeLimits = limitsOf(link, initial, final);
    const shape = ground && withDips(ground, dips);
    return {
      key: link.key,
      length,
      ground: shape,
      sizes,
      inlets,
      dryStarts: undefined,
      lowestOtherInlet,
      slopeLimits,
      cover,
      fixedUp,
      fixedDown,
      fixedSlope,
      headDepth: (size) =>
        headDepthBound(
          { flow: final, diameter: size.diameter, manningN: manningFor(rules, link, size), length, loss },
          clearRatio,
        ),
      fixedWater,
      paysPipe: !link.existing,
      paysManhole,
      site: upSite,
      branch: link.branch,
      leastDepths: (size) => [
        needsUpDepth ? leastManholeDepth(rules, upSite, size) : 0,
        needsDownDepth ? leastManholeDepth(rules, downSite, size) : 0,
      ],
      softConstraints: undefined,
      optionsAlone: undefined,
      options: undefined,
      choice: undefined,
    };
  });
}
