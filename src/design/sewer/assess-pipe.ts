import { pathLength } from '../../geo/length';
import type { Link } from '../../model/elements';
import { deflections } from '../../geo/plane';
import { SPACING_TOLERANCE } from '../../model/tolerances';
import { finding, type Finding } from '../../standards/findings';
import {
  checkJoint,
  checkJunction,
  checkSewer,
  LEVEL_TOLERANCE,
  sewerHydraulics,
} from '../../standards/sewer-checks';
import type { LaidSewer, Placement } from '../../standards/sewer-checks';
import { designFlow, manningFor } from '../../standards/sewer-limits';
import { keepsSize, keptAs, type Job } from '../job';
import type { Memoized } from '../cache';
import { lockedInvert } from './fixed-levels';
import { greatestDepth, leastDepth } from './ground-shape';
import type { Pipe } from './pipe';
import type { Choice, SewerProblem, Reach } from './problem';
import { reasonsFor, type Reasons } from './reasons';

/** A pipe as laid, with its hydraulics. */
export function analyse({ basis }: Job, pipe: Pipe, { size, invertUp, invertDown }: Placement): LaidSewer {
  const { ground, flows } = pipe;
  const laid: LaidSewer = {
    size,
    invertUp,
    invertDown,
    slope: (invertUp - invertDown) / pipe.length,
    manningN: manningFor(basis.sewer, pipe.link, size),
    leastCover: ground && leastDepth(ground, invertUp, invertDown) - size.diameter - size.wall,
    greatestDepth: ground && greatestDepth(ground, invertUp, invertDown),
    hydraulics: undefined,
  };
  if (flows && laid.slope > 0)
    laid.hydraulics = sewerHydraulics(basis.sewer, laid, flows.initial, flows.final);
  return laid;
}

export interface Solved {
  problem: SewerProblem;
  townPopulation: number;
}

export interface Assessed {
  laid: LaidSewer;
  reasons: Reasons;
  findings: Finding[];
}

/** Checks a laid pipe, trusting nothing of how it was chosen, and says why it lies as it does. */
export function assessPipe(
  job: Job,
  solved: Solved,
  pipe: Pipe,
  reach: Reach,
  choice: Choice,
  known: Memoized<Assessed>,
): Assessed {
  const { link, flows, next, carries } = pipe;
  const { network, basis } = job;
  const inlets = reach.inlets.map((inlet) => inlet.choice).filter((inlet) => !!inlet);
  const initial = designFlow(basis.sewer, flows?.initial ?? 0);
  const final = designFlow(basis.sewer, flows?.final ?? 0);
  const from = [
    reach,
    choice,
    initial,
    final,
    carries,
    next?.link.kind,
    network.node(link.from),
    network.node(link.to),
    !reach.dryStarts,
    reach.softConstraints?.highestWater,
    ...inlets,
  ];
  const assessed = known(link.key, from, () => assess(job, solved, pipe, reach, choice, inlets));
  // The design's list is added to and sorted, and must not change what is cached.
  for (const found of assessed.findings) job.findings.push({ ...found });
  const trunk = next?.link.existing && !link.existing ? next.reach?.choice : undefined;
  const joint = trunk && checkJoint(link.key, choice, trunk);
  if (joint) job.findings.push({ ...joint, other: next?.link.key });
  const isTwin = (other: Link) =>
    other.key < link.key &&
    other.to === link.to &&
    other.kind === link.kind &&
    other.bends.length === link.bends.length;
  if (network.linksOutOf(link.from).some(isTwin)) job.findings.push(finding('doubled_pipe', link.key));
  return assessed;
}

function assess(
  job: Job,
  solved: Solved,
  pipe: Pipe,
  reach: Reach,
  choice: Choice,
  inlets: Choice[],
): Assessed {
  const { link, length } = pipe;
  const laid = analyse(job, pipe, choice);
  const kept = keptAs(job, link);
  const reasons = reasonsFor(solved.problem, reach, choice, inlets, kept, keepsSize(job, link));

  if (reach.ground !== pipe.ground && (laid.leastCover ?? 0) > reach.cover + 0.003) {
    if (reasons.slope === 'min_cover') reasons.slope = 'water_crossing';
    if (reasons.up === 'ground_ahead') reasons.up = 'water_crossing';
  }

  const facts = {
    length,
    initialFlow: pipe.flows?.initial ?? 0,
    flow: pipe.flows?.final ?? 0,
    townPopulation: solved.townPopulation,
  };
  const builtInlets = link.existing
    ? pipe.inlets.flatMap((inlet) => (inlet.link.existing && inlet.reach?.choice) || [])
    : inlets;
  const broken = [
    ...checkSewer(job.basis.sewer, link, laid, facts),
    ...checkJunction(link, laid, inlets, builtInlets),
    ...checkEndLevels(job, pipe, reach, laid),
  ];
  const designed = reasons.size !== kept || reasons.up !== kept || reasons.down !== kept;
  for (const found of broken)
    found.gaveWay = designed && found.severity === 'fail' && found.rule !== 'max_spacing';

  const findings = broken.concat(
    checkLocks(job, pipe, reach, laid),
    cautions(job, solved, pipe, reach, choice, reasons),
  );
  return { laid, reasons, findings };
}

/** A pipe must end above its outfall, and start below inlets that could not be laid. */
function checkEndLevels(job: Job, pipe: Pipe, reach: Reach, laid: LaidSewer): Finding[] {
  const { link } = pipe;
  const broken: Finding[] = [];
  const outfallLevel = pipe.next?.link.kind === 'sewer' ? undefined : lockedInvert(job.network.node(link.to));
  if (outfallLevel !== undefined && laid.invertDown < outfallLevel - LEVEL_TOLERANCE) {
    broken.push(finding('below_outfall', link.key, laid.invertDown, outfallLevel));
  }
  if (laid.invertUp > (reach.lowestOtherInlet ?? Infinity) + LEVEL_TOLERANCE) {
    broken.push(finding('outlet_above_inlet', link.key, laid.invertUp, reach.lowestOtherInlet));
  }
  return broken;
}

/** Reports the locked values that could not be kept together with the others. */
function checkLocks(job: Job, pipe: Pipe, reach: Reach, laid: LaidSewer): Finding[] {
  const { link, length } = pipe;
  const broken: Finding[] = [];
  if (
    reach.fixedSlope !== undefined &&
    Math.abs(laid.slope - reach.fixedSlope) * length > 2 * LEVEL_TOLERANCE
  ) {
    broken.push(finding('lock_conflict', link.key, laid.slope, reach.fixedSlope));
  }
  const manhole = job.network.node(link.from);
  const floor = pipe.carries && !manhole.existing ? lockedInvert(manhole) : undefined;
  if (floor !== undefined && Math.abs(laid.invertUp - floor) > LEVEL_TOLERANCE) {
    broken.push(finding('invert_conflict', link.key, laid.invertUp, floor));
  }
  return broken;
}

function cautions(
  job: Job,
  { problem }: Solved,
  pipe: Pipe,
  reach: Reach,
  { size }: Choice,
  reasons: Reasons,
): Finding[] {
  const { link, length } = pipe;
  const findings: Finding[] = [];
  if (pipe.groundHasGap) findings.push(finding('ground_gap', link.key));
  const drawn = link.surveyedLength && pathLength(job.network.path(link));
  if (drawn && (length > 2 * drawn || drawn > 2 * length))
    findings.push(finding('length_mismatch', link.key, length, drawn));
  const limit = job.basis.sewer.max_bend_deg ?? Infinity;
  const turn = link.bends.length ? deflections(job.network.path(link)).reduce((a, b) => Math.max(a, b)) : 0;
  if (turn > limit)
    findings.push(finding('bend_without_manhole', link.key, turn, limit, 'sewer.max_bend_deg'));
  // One size up to span a block is everyday practice; more than that, a manhole does better.
  if (reasons.size === 'max_spacing') {
    const twoSmaller = reach.sizes[reach.sizes.indexOf(size) - 2];
    const wouldDo =
      twoSmaller && reach.slopeLimits(twoSmaller).capacity < reach.slopeLimits(twoSmaller).cleansing;
    const spacing = twoSmaller && problem.maxSpacing(twoSmaller, reach);
    if (wouldDo && length > spacing + SPACING_TOLERANCE)
      findings.push(finding('enlarged_for_spacing', link.key, length, spacing));
  }
  return findings;
}
