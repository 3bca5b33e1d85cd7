import { GRAVITY } from '../../hydraulics/part-full';
import { fullPipeShear } from '../../hydraulics/water-surface';
import { finding } from '../../standards/findings';
import { checkBackwater, checkFreeboard, checkJump, WATER_TOLERANCE } from '../../standards/level-checks';
import type { LaidSewer } from '../../standards/sewer-checks';
import { designFlow } from '../../standards/sewer-limits';
import type { Job } from '../job';
import type { SewerResult } from '../results';
import type { Pipe } from './pipe';
import { conduitOf, peakFlow, tailwaterOf, waterLevels, type PipeWater } from './water-levels';

type Sewers = readonly (SewerResult | undefined)[];

/** Puts the water levels into the results of the pipes and their nodes, and reports what they show. */
export function assessLevels(job: Job, order: readonly Pipe[], sewers: Sewers): void {
  const { network, basis, findings } = job;
  const laidAt = ({ link }: Pipe) => sewers[link.key]?.laid;
  const waters = waterLevels(network, basis.sewer, order, laidAt);
  const drowned: Pipe[] = [];
  resetLevels(job, order);
  for (const pipe of order) {
    const { link, next } = pipe;
    const result = sewers[link.key];
    const water = waters[link.key];
    if (!result?.laid || !water) continue;
    const { laid } = result;
    result.waterUp = laid.invertUp + water.upDepth;
    result.waterDown = laid.invertDown + water.downDepth;

    const backwater = checkBackwater(basis.sewer, link.key, laid, water);
    if (backwater) findings.push({ ...backwater, other: link.to });
    if (backwater?.rule === 'drowned') drowned.push(pipe);
    const outlet = next && laidAt(next);
    if (next?.link.kind === 'sewer' && !outlet)
      findings.push({ ...finding('tailwater_unknown', link.key), other: next.link.key });
    if (pipe.carries) setManholeLevel(job, pipe, laid, water);
    if (next?.link.kind !== 'sewer') setEndLevel(job, pipe, result.waterDown);
    reportJump(job, pipe, laid, water, outlet, next && waters[next.link.key]);
  }
  if (drowned.length)
    correctShear(job, drowned, sewers, waterLevels(network, basis.sewer, order, laidAt, 'initial'));
}

/** Clears what an earlier round of the stations' design left. A force main's end keeps its tailwater. */
function resetLevels(job: Job, order: readonly Pipe[]): void {
  for (const node of job.nodes.values()) node.waterLevel = undefined;
  for (const pipe of order) {
    if (pipe.link.kind === 'force_main' && !pipe.next && pipe.tailwater > -Infinity)
      setEndLevel(job, pipe, pipe.tailwater);
  }
}

function setManholeLevel(
  { network, nodes, basis, findings }: Job,
  { link }: Pipe,
  laid: LaidSewer,
  water: PipeWater,
): void {
  const node = nodes.get(link.from);
  if (!node) return;
  node.waterLevel = Math.max(water.headLevel, tailwaterOf(network.node(link.from)));
  if (node.ground === undefined) return;
  const levels = { water: node.waterLevel, ground: node.ground, crown: laid.invertUp + laid.size.diameter };
  const found = checkFreeboard(basis.sewer, link.from, levels);
  if (found) findings.push(found);
}

/** Where sewers end, the water stands at the tailwater, or else as it leaves the lowest of them. */
function setEndLevel({ nodes, network }: Job, { link }: Pipe, leaving: number): void {
  const node = nodes.get(link.to);
  if (!node) return;
  node.waterLevel = Math.max(
    tailwaterOf(network.node(link.to)),
    Math.min(node.waterLevel ?? Infinity, leaving),
  );
}

function reportJump(
  { basis: { sewer: rules }, findings }: Job,
  pipe: Pipe,
  { size: { diameter }, invertDown, hydraulics }: LaidSewer,
  water: PipeWater,
  outlet: LaidSewer | undefined,
  below: PipeWater | undefined,
): void {
  if (!hydraulics || hydraulics.velocity ** 2 / (2 * GRAVITY) <= (rules.max_jump_head_m ?? Infinity)) return;
  // A drop structure is built to take the energy, and a pipe that is backed up to its head never runs fast.
  const depth = hydraulics.depthRatio * diameter;
  const hasDrop = !!outlet && invertDown - outlet.invertUp > (rules.drop_above_m ?? Infinity);
  if ((hasDrop && water.tailLevel < invertDown) || water.upDepth > depth + WATER_TOLERANCE) return;
  const inlet = { flow: peakFlow(rules, pipe), diameter, depth };
  const after =
    pipe.next && outlet && below
      ? { flow: peakFlow(rules, pipe.next), diameter: outlet.size.diameter, depth: below.upDepth }
      : { ...inlet, depth: water.downDepth };
  const found = checkJump(rules, pipe.link.to, inlet, after);
  if (found) findings.push({ ...found, other: pipe.link.key });
}

/** Where a pipe runs full at its initial flow too, its shear follows the friction slope. */
function correctShear(
  { basis: { sewer: rules }, findings }: Job,
  drowned: readonly Pipe[],
  sewers: Sewers,
  initial: readonly (PipeWater | undefined)[],
): void {
  for (const { link, length, flows } of drowned) {
    const result = sewers[link.key];
    const laid = result?.laid;
    if (!laid?.hydraulics || !result || (initial[link.key]?.downDepth ?? 0) < laid.size.diameter) continue;
    const conduit = conduitOf(length, laid, laid.manningN);
    const shear = Math.min(
      laid.hydraulics.shear,
      fullPipeShear(conduit, designFlow(rules, flows?.initial ?? 0)),
    );
    // The laid pipe is shared with the cache, so it is replaced and not changed.
    result.laid = { ...laid, hydraulics: { ...laid.hydraulics, shear } };
    const least = rules.min_shear_pa ?? 0;
    if (shear < least)
      findings.push({
        ...finding('min_shear', link.key, shear, least, 'sewer.min_shear_pa'),
        cause: 'drowned',
      });
  }
}
