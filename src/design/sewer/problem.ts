import type { PipeSize } from '../../standards/catalogue';
import type { ManholeSite } from '../../standards/manhole-types';
import type { Placement } from '../../standards/sewer-checks';
import type { GroundShape } from './ground-shape';
import type { SlopeLimits } from './slope-limits';

/** The least-cost problem, free of maps, codes and price lists. */

/** A pipe to be laid. */
export interface Reach {
  /** The pipe's key, under which its options are cached. */
  key?: number;
  length: number;
  /** May be unknown only if both inverts are fixed. */
  ground?: GroundShape;
  /** Smallest first. */
  sizes: readonly PipeSize[];
  slopeLimits(size: PipeSize): SlopeLimits;
  cover: number;
  branch?: boolean;
  fixedUp?: number;
  fixedDown?: number;
  fixedSlope?: number;
  /** The reaches whose flow it carries on. */
  inlets: Reach[];
  /** The reaches that start dry from its manhole; it lies no higher, or the flow would take them. */
  dryStarts?: Reach[];
  /** The lowest known level of the inlets that cannot be laid. */
  lowestOtherInlet?: number;
  /** For a size, how high the water can stand over its upstream invert at each fall. Left out, water is ignored. */
  headDepth?(size: PipeSize): (fall: number) => number;
  /** The level in its manhole, where its size and inverts are all fixed. */
  fixedWater?: number;
  paysPipe: boolean;
  /** For the manhole at its head. */
  paysManhole: boolean;
  site?: ManholeSite;
  /** How deep its two manholes need it to lie in a size, where that may be more than its cover asks. */
  leastDepths?(size: PipeSize): readonly [up: number, down: number];
  /** These four are the search's own. */
  softConstraints?: SoftConstraints;
  /** A dry start's options before any soft constraint applies. */
  optionsAlone?: Option[];
  options?: Option[];
  choice?: Choice;
}

/** What the rest of the network asks of a reach. A rule comes before any of these. */
export interface SoftConstraints {
  /** Levels at its downstream end that are worth not sinking below. */
  floors?: readonly number[];
  highestUp?: number;
  /** The water in its manhole must stay under the dry starts there. */
  highestWater?: number;
  lowestUp?: number;
}

/** A manhole from which no laid pipe carries the flow on. */
export interface End {
  inlets: Reach[];
  /** Undefined if the manhole is not to be paid for. */
  ground?: number;
  /** The lowest level at which pipes may arrive. */
  fixedInvert?: number;
  tailwater?: number;
  site?: ManholeSite;
}

export interface Costs {
  /** A larger pipe never costs less, so sizes that bring no hydraulic gain need not be tried. */
  growWithSize: boolean;
  pipe(reach: Pick<Reach, 'length' | 'ground'>, size: PipeSize, up: number, down: number): number;
  manhole(largest: PipeSize, depth: number, site?: ManholeSite): number;
  drop(height: number): number;
}

export interface SewerProblem {
  /** Each after its inlets. */
  reaches: readonly Reach[];
  ends: readonly End[];
  costs: Costs;
  maxDepth: number;
  dropAbove: number;
  /** How far above its manhole's channel a dry start lies, at the least. */
  dryStartStep?: number;
  /** The y/D to which the water below may fill a pipe's outlet. */
  clearRatio?: number;
  maxSpacing(size: PipeSize, reach: Reach): number;
}

/** What takes an inlet's flow: the pipe that carries it on, or the floor of the last manhole. */
export interface Outlet {
  invert: number;
  /** Undefined for a floor. */
  diameter?: number;
  /** The level of the water in the manhole; -Infinity if it is ignored. */
  water: number;
}

/** One way to lay a reach together with all that drains to it. */
export interface Option extends Placement {
  cost: number;
  /** How badly rules are broken; less of it is better at any cost. */
  fault: number;
  /** The steepest that the pipe may be made, to spare a drop structure. */
  steepest: number;
  /** The highest that the water can stand in its manhole. */
  water: number;
}

export interface Choice extends Placement {
  /** Laid steeper to spare a drop structure. */
  eased: boolean;
  water: number;
}

export type Score = Pick<Option, 'cost' | 'fault'>;

export const SAME_FAULT = 1e-9;

export function compareScores(a: Score, b: Score): number {
  return Math.abs(a.fault - b.fault) > SAME_FAULT ? a.fault - b.fault : a.cost - b.cost;
}

/** Inverts are set out to the millimetre; rounding toward the safe side keeps the rules true of the printed levels. */
export const floorMm = (level: number) => Math.floor(level * 1000 + 1e-6) / 1000;
export const ceilMm = (level: number) => Math.ceil(level * 1000 - 1e-6) / 1000;
/** For a level that a locked slope gives, so that its last digits do not cost the next pipe a millimetre. */
export const toMicron = (level: number) => Math.round(level * 1e6) / 1e6;
