import { GRAVITY } from '../hydraulics/part-full';
import { froudeNumber, wettedArea, type Surface } from '../hydraulics/water-surface';
import type { Key } from '../model/elements';
import { finding, type Finding } from './findings';
import type { LaidSewer } from './sewer-checks';
import type { SewerRules } from './sewer-limits';

/** The rules on where the water stands in a sewer. */

/** Water levels are not known more closely than this. */
export const WATER_TOLERANCE = 0.003;
/** Below this Froude number a jump is only a ripple. */
const JUMP_FROUDE = 1.7;
/** Flow this fast is still shooting, and no jump forms. */
const SHOOTING_FROUDE = 2;

/** A pipe is drowned if backwater covers its outlet or overfills all of it, and backed up if it overfills a part. */
export function checkBackwater(
  rules: SewerRules,
  key: Key,
  { size: { diameter }, invertDown, hydraulics }: LaidSewer,
  { upDepth, downDepth }: Surface,
): Finding | undefined {
  // A pipe that cannot carry its flow fails on its own account.
  if (!hydraulics || hydraulics.surcharged) return undefined;
  const limit = rules.max_depth_ratio ?? 1;
  const allowed = Math.max(limit, hydraulics.depthRatio) * diameter;
  if (downDepth > diameter + WATER_TOLERANCE)
    return finding('drowned', key, invertDown + downDepth, invertDown + diameter);
  if (downDepth <= allowed + WATER_TOLERANCE) return undefined;
  return upDepth > allowed + WATER_TOLERANCE
    ? finding('backed_up', key, upDepth / diameter, limit, 'sewer.max_depth_ratio')
    : finding('backwater', key, downDepth / diameter, limit, 'sewer.max_depth_ratio');
}

/** Freeboard is asked only of a surcharged manhole, since a shallow pipe's own flow is always near the rim. */
export function checkFreeboard(
  { min_freeboard_m: least }: SewerRules,
  key: Key,
  levels: { water: number; ground: number; crown: number },
): Finding | undefined {
  const { water, ground, crown } = levels;
  // A pipe that lies above the ground has a finding of its own.
  if (water <= crown + WATER_TOLERANCE) return undefined;
  if (water > ground) return finding('manhole_overflows', key, water, ground);
  if (least === null || ground - water >= least) return undefined;
  return finding('min_freeboard', key, ground - water, least, 'sewer.min_freeboard_m');
}

/** The flow on one side of a manhole. */
export interface Stream {
  flow: number;
  diameter: number;
  depth: number;
}

const velocityOf = ({ flow, diameter, depth }: Stream) => flow / wettedArea(diameter, depth) || 0;
const froudeOf = ({ flow, diameter, depth }: Stream) => froudeNumber(flow, diameter, depth);

/** A jump that matters forms where shooting flow is slowed enough to give up the head that the setting allows. */
export function checkJump(rules: SewerRules, key: Key, inlet: Stream, outlet: Stream): Finding | undefined {
  const fast = velocityOf(inlet);
  const slow = velocityOf(outlet);
  if ((fast ** 2 - slow ** 2) / (2 * GRAVITY) <= (rules.max_jump_head_m ?? Infinity)) return undefined;
  if (froudeOf(inlet) < JUMP_FROUDE || froudeOf(outlet) > SHOOTING_FROUDE) return undefined;
  return finding('hydraulic_jump', key, fast, slow);
}
