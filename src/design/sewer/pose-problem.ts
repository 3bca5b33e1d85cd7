import { isLocked, type Key, type Link, type Node } from '../../model/elements';
import { append } from '../../model/network';
import { SHORTEST_PIPE } from '../../model/ranges';
import { Catalogue, type PipeSize } from '../../standards/catalogue';
import { finding, type Rule } from '../../standards/findings';
import { coverSetting, designFlow, manningFor, maxSpacing, undersize } from '../../standards/sewer-limits';
import { keeps, keepsSize, type Job } from '../job';
import type { Crossing } from '../clearance';
import { withDips } from './ground-shape';
import type { Pipe } from './pipe';
import { toMicron, type Costs, type End, type Problem, type Reach } from './reach';
import { slopeLimits, type SlopeLimits } from './slope-limits';

export const lockedInvert = (node: Node) => (isLocked(node, 'invert') ? node.invert : undefined);

/** Restates the sewers as reaches. A sewer that cannot be laid gets a finding, and the rest go on without it. */
export function poseProblem(
  job: Job,
  order: readonly Pipe[],
  costs: Costs,
  townPopulation: number,
  crossings: Map<Key, Crossing[]>,
) {
  const { network, findings } = job;
  const rules = job.basis.sewer;
  const sizesOf = sizeChooser(job, townPopulation);
  const limitsOf = limitsCache(job);
  const reaches = new Map<Pipe, Reach>();

  for (const pipe of order) {
    const { link, length, ground, flows } = pipe;
    if (link.kind !== 'sewer' || !flows) continue;
    if (link.specialSection) {
      findings.push(finding('not_designed', link.key));
      continue;
    }
    const fixed = fixedLevels(job, pipe);
    const sizes = sizesOf(link);
    const settled = fixed.fixedUp !== undefined && fixed.fixedDown !== undefined;
    const obstacles: Rule[] = [];
    if (length < SHORTEST_PIPE) obstacles.push('zero_length');
    if (!sizes.length) obstacles.push('missing_diameter');
    if (!settled && (job.mode === 'check' || link.existing)) obstacles.push('missing_invert');
    const layable = !obstacles.length && (ground || settled);
    if (!ground) obstacles.push('missing_ground');
    for (const rule of obstacles) findings.push(finding(rule, link.key));
    if (!layable) continue;

    const sewersIn = pipe.inlets.filter((inlet) => inlet.link.kind === 'sewer');
    const inlets = sewersIn.flatMap((inlet) => reaches.get(inlet) ?? []);
    if (inlets.length < sewersIn.length) findings.push(finding('inlet_not_laid', link.key));
    const arrivals = sewersIn.map((inlet) =>
      reaches.has(inlet) ? undefined : fixedLevels(job, inlet).fixedDown,
    );
    const initial = designFlow(rules, flows.initial);
    const final = Math.max(initial, designFlow(rules, flows.final));
    const cover = rules[coverSetting(link)] ?? 0;
    reaches.set(pipe, {
      // To pass under a water main is to keep the cover under a dip in the ground.
      length,
      ground:
        ground &&
        withDips(
          ground,
          (crossings.get(link.key) ?? []).map(({ share, underside }) => ({
            share,
            level: underside - (job.basis.water.sewer_crossing_m ?? 0) + cover,
          })),
        ),
      sizes,
      inlets,
      dryStarts: undefined,
      lowestOtherInlet: Math.min(...arrivals.map((level) => level ?? Infinity)),
      slopeLimits: limitsOf(link, initial, final),
      cover,
      ...fixed,
      paysPipe: !link.existing,
      paysManhole: pipe.carries && !network.node(link.from).existing,
    });
  }

  const channels = new Map<Key, Reach>();
  for (const [pipe, reach] of reaches) if (pipe.inlets.length) channels.set(pipe.link.from, reach);
  for (const [{ carries, link }, reach] of reaches) {
    const channel = carries ? undefined : channels.get(link.from);
    if (channel) (channel.dryStarts ??= []).push(reach);
  }

  const ending = new Map<Key, Pipe[]>();
  for (const pipe of reaches.keys())
    if (!pipe.next || !reaches.has(pipe.next)) append(ending, pipe.link.to, pipe);
  const ends = [...ending].map(([key, pipes]): End => {
    const node = network.node(key);
    const { next } = pipes[0];
    return {
      inlets: pipes.flatMap((pipe) => reaches.get(pipe) ?? []),
      ground: node.existing ? undefined : job.nodes.get(key)?.ground,
      fixedInvert: next?.link.kind === 'sewer' ? fixedLevels(job, next).fixedUp : lockedInvert(node),
    };
  });

  const problem: Problem = {
    reaches: [...reaches.values()],
    ends,
    costs,
    maxDepth: rules.max_depth_m ?? Infinity,
    dryStartStep: rules.dry_start_step_m,
    dropAbove: rules.drop_above_m ?? Infinity,
    maxSpacing: (size) => maxSpacing(rules, size),
  };
  return { problem, reaches };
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
function sizeChooser(job: Job, townPopulation: number): (link: Link) => readonly PipeSize[] {
  const rules = job.basis.sewer;
  const catalogue = new Catalogue(rules);
  const largeEnough = (sizes: readonly PipeSize[], branch?: boolean) => {
    const allowed = sizes.filter((size) => !undersize(rules, { branch }, size, townPopulation));
    return allowed.length ? allowed : sizes.slice(-1);
  };
  const [mains, branches] = [largeEnough(catalogue.sizes), largeEnough(catalogue.sizes, true)];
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
function limitsCache({ basis: { sewer: rules } }: Job) {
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
