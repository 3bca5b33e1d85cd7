import { isLocked, type Key, type Link, type Node } from '../../model/elements';
import { append } from '../../model/network';
import { SHORTEST_PIPE } from '../../model/tolerances';
import { Catalogue, type PipeSize } from '../../standards/catalogue';
import { finding, type Rule } from '../../standards/findings';
import { leastManholeDepth, siteOf } from '../../standards/manhole-types';
import {
  coverSetting,
  designFlow,
  manningFor,
  maxSpacing,
  undersize,
  type SewerRules,
} from '../../standards/sewer-limits';
import { keeps, keepsSize, type Job } from '../job';
import type { Crossing } from '../clearance';
import { memoize } from '../cache';
import { withDips } from './ground-shape';
import type { Pipe } from './pipe';
import { toMicron, type Costs, type End, type SewerProblem, type Reach } from './problem';
import { slopeLimits, type SlopeLimits } from './slope-limits';
import { clearRatioOf, headDepthBound } from './water-bounds';
import { conduitOf, peakFlow, pipeWater } from './water-levels';

/**
 * In a large network, slopes are chosen for flows rounded by up to a thousandth toward the safe side; otherwise every
 * change of length would reach every pipe, through the people who are spread by length. The checks use exact flows.
 */
const MANY_PIPES = 2000;
const STEPS_PER_FOLD = 1000;
const toStep = (flow: number, round: (steps: number) => number) =>
  flow > 0 ? Math.exp(round(Math.log(flow) * STEPS_PER_FOLD) / STEPS_PER_FOLD) : flow;

interface SizeRules {
  sizesOf: ReturnType<typeof sizeChooser>;
  limitsOf: ReturnType<typeof limitsCache>;
}

export const lockedInvert = (node: Node) => (isLocked(node, 'invert') ? node.invert : undefined);

export const isNewManhole = ({ kind, existing }: Node) => kind === 'manhole' && !existing;

/** An outfall is built as a manhole too, unless the water that it meets sets its level. */
const takesLeastDepth = (node: Node) =>
  isNewManhole(node) ||
  (node.kind === 'outfall' && !node.existing && (lockedInvert(node) ?? node.tailwater) === undefined);

/** Restates the sewers as reaches. A sewer that cannot be laid gets a finding, and the rest go on without it. */
export function buildSewerProblem(
  job: Job,
  order: readonly Pipe[],
  costs: Costs,
  townPopulation: number,
  crossings: Map<Key, Crossing[]>,
): SewerProblem {
  const { network, findings } = job;
  const rules = job.basis.sewer;
  const isSmallTown = townPopulation > 0 && townPopulation < (rules.small_town_population ?? 0);
  const { sizesOf, limitsOf } = memoize<SizeRules>(job.cache, 'choosers')(
    0,
    [job.basis, job.mode, isSmallTown],
    () => ({
      sizesOf: sizeChooser(job, townPopulation),
      limitsOf: limitsCache(rules),
    }),
  );
  const restated = memoize<Reach>(job.cache, 'reach');
  const stepped = order.length >= MANY_PIPES ? toStep : (flow: number) => flow;
  const clearRatio = clearRatioOf(rules);
  const fixedWaters = job.mode === 'design' ? fixedWaterLevels(job, order, sizesOf) : undefined;
  const isAllRoad = !network.links.some(({ branch, footway }) => branch || footway);
  const siteAt = (node: Key) =>
    isAllRoad ? 'road' : siteOf(network.linksInto(node), network.linksOutOf(node));
  const laid: Pipe[] = [];
  const reaches: Reach[] = [];

  for (const pipe of order) {
    const { link, length, ground, flows, loss } = pipe;
    pipe.reach = undefined;
    if (link.kind !== 'sewer' || !flows) continue;
    if (link.specialSection) {
      findings.push(finding('not_designed', link.key));
      continue;
    }
    const { fixedUp, fixedDown, fixedSlope } = fixedLevels(job, pipe);
    const sizes = sizesOf(link);
    const settled = fixedUp !== undefined && fixedDown !== undefined;
    const obstacles: Rule[] = [];
    if (length < SHORTEST_PIPE) obstacles.push('zero_length');
    if (!sizes.length) obstacles.push('missing_diameter');
    if (!settled && (job.mode === 'check' || link.existing)) obstacles.push('missing_invert');
    const layable = !obstacles.length && (ground || settled);
    if (!ground) obstacles.push('missing_ground');
    for (const rule of obstacles) findings.push(finding(rule, link.key));
    if (!layable) continue;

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
    if (lacksInlet) findings.push(finding('inlet_not_laid', link.key));
    const initial = designFlow(rules, stepped(flows.initial, Math.floor));
    const final = designFlow(rules, stepped(Math.max(flows.initial, flows.final), Math.ceil));
    const paysManhole = pipe.carries && !network.node(link.from).existing;
    const under = crossings.size ? crossings.get(link.key) : undefined;
    const fixedWater = fixedWaters?.size ? fixedWaters.get(link.key) : undefined;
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
    const reach = restated(link.key, from, () => {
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
    reach.dryStarts = undefined;
    reaches.push((pipe.reach = reach));
    laid.push(pipe);
  }

  const channels = network.listByKey<Reach>();
  for (const { inlets, link, reach } of laid) if (inlets.length) channels[link.from] = reach;
  const ending = new Map<Key, Pipe[]>();
  for (const pipe of laid) {
    const channel = pipe.carries ? undefined : channels[pipe.link.from];
    if (channel && pipe.reach) (channel.dryStarts ??= []).push(pipe.reach);
    if (!pipe.next?.reach) append(ending, pipe.link.to, pipe);
  }
  const ends = [...ending].map(([key, pipes]): End => {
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

  return {
    reaches,
    ends,
    costs,
    maxDepth: rules.max_depth_m ?? Infinity,
    dryStartStep: rules.dry_start_step_m,
    clearRatio,
    dropAbove: rules.drop_above_m ?? Infinity,
    maxSpacing: (size, reach) => maxSpacing(rules, size, reach),
  };
}

/**
 * The water in the manholes of pipes that are fixed whole, such as an existing trunk, with the backwater of the
 * fixed pipes and the outfall below them. Where a designed pipe follows, it is taken to keep them just clear.
 */
function fixedWaterLevels(job: Job, order: readonly Pipe[], sizesOf: SizeRules['sizesOf']): Map<Key, number> {
  const rules = job.basis.sewer;
  const levels = new Map<Key, number>();
  for (const pipe of order.toReversed()) {
    const { link, length, next } = pipe;
    if (link.kind !== 'sewer' || !keepsSize(job, link) || length < SHORTEST_PIPE) continue;
    const { fixedUp: invertUp, fixedDown: invertDown } = fixedLevels(job, pipe);
    const [size] = link.specialSection ? [] : sizesOf(link);
    if (!size || invertUp === undefined || invertDown === undefined) continue;
    const justClear =
      next?.link.kind === 'sewer' ? invertDown + clearRatioOf(rules) * size.diameter : -Infinity;
    const tail = Math.max(levels.get(next?.link.key ?? NaN) ?? justClear, pipe.tailwater);
    const conduit = conduitOf(length, { size, invertUp, invertDown }, manningFor(rules, link, size));
    levels.set(link.key, pipeWater(conduit, peakFlow(rules, pipe), pipe.loss, tail).headLevel);
  }
  return levels;
}

function fixedLevels(
  job: Job,
  { link, carries, length }: Pipe,
): Pick<Reach, 'fixedUp' | 'fixedDown' | 'fixedSlope'> {
  const fixedSlope = isLocked(link, 'slope') ? link.slope : undefined;
  const own = keeps(job, link, 'invertUp') ? link.invertUp : undefined;
  const up = own ?? (carries ? lockedInvert(job.network.node(link.from)) : undefined);
  const down = keeps(job, link, 'invertDown') ? link.invertDown : undefined;
  if (fixedSlope === undefined) return { fixedUp: up, fixedDown: down, fixedSlope };
  return {
    fixedUp: up ?? (down === undefined ? undefined : toMicron(down + fixedSlope * length)),
    fixedDown: down ?? (up === undefined ? undefined : toMicron(up - fixedSlope * length)),
    fixedSlope,
  };
}

/** The sizes that a link may take; none if it must keep one that it does not state. */
function sizeChooser(
  { basis: { sewer: rules }, mode }: Job,
  townPopulation: number,
): (link: Link) => readonly PipeSize[] {
  const job = { mode };
  const catalogue = new Catalogue(rules);
  const largeEnough = (sizes: readonly PipeSize[], branch?: boolean) => {
    const allowed = sizes.filter((size) => !undersize(rules, { branch }, size, townPopulation));
    return allowed.length ? allowed : sizes.slice(-1);
  };
  const mains = largeEnough(catalogue.sizes);
  const branches = largeEnough(catalogue.sizes, true);
  return (link) => {
    if (keepsSize(job, link)) {
      // A locked name beats a bore that is left over from an earlier design.
      const byName = !keeps(job, link, 'diameter') && catalogue.given({ ...link, diameter: undefined });
      const stale =
        byName && link.diameter !== undefined && Math.abs(link.diameter / byName.diameter - 1) > 0.08;
      const size = stale ? byName : catalogue.given(link);
      return size ? [size] : [];
    }
    if (link.material === undefined || !isLocked(link, 'material')) return link.branch ? branches : mains;
    return largeEnough(catalogue.ofMaterial(link.material) ?? [], link.branch);
  };
}

/** Most pipes of a town run at the code's minimum flow, and share their limits. */
function limitsCache(rules: SewerRules) {
  const atMinimumFlow = new Map<PipeSize, SlopeLimits>();
  const minimum = designFlow(rules, 0);
  return (link: Link, initial: number, final: number) => (size: PipeSize) => {
    const shared = final === minimum && link.manningN === undefined ? atMinimumFlow : undefined;
    const limits =
      shared?.get(size) ?? slopeLimits(rules, size.diameter, manningFor(rules, link, size), initial, final);
    shared?.set(size, limits);
    return limits;
  };
}
