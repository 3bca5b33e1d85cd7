import type { Key, Link } from '../../model/elements';
import type { PressurePipe } from '../../standards/pressure-catalogue';
import type { Kept } from '../job';

export interface NodeState {
  head: number;
  /** Above the ground; undefined where that is unknown. */
  pressure?: number;
  /** What leaves the network here; negative at a supply. */
  demand: number;
  /** At a tank or a chamber, the head at which water arrives. */
  inletHead?: number;
}

export interface LinkState {
  /** From `from` to `to`. */
  flow: number;
  velocity?: number;
  /** Negative across a pump. */
  headloss: number;
}

/** The network at one moment. What is cut off has no entry. */
export interface WaterState {
  nodes: Map<Key, NodeState>;
  links: Map<Key, LinkState>;
}

/** The head in a link at one of its nodes. Water that enters a tank or a chamber has its own, above the surface. */
export function headAtEnd(state: WaterState | undefined, link: Link, node: Key): number | undefined {
  const { head, inletHead } = state?.nodes.get(node) ?? {};
  const inflow = (state?.links.get(link.key)?.flow ?? 0) * (node === link.to ? 1 : -1);
  return (inflow > 0 ? inletHead : undefined) ?? head;
}

/** A pressure, with the node or the place on a main that has it, and the time in a model's run. */
export interface PressureAt {
  element: Key;
  pressure: number;
  chainage?: number;
  time?: number;
}

export type SizeReason = Kept | 'min_diameter' | 'hydrant' | 'max_velocity' | 'pressure';

export interface WaterPipeResult {
  length: number;
  size?: PressurePipe;
  /** C, metres or n, as the project's formula takes. */
  roughness?: number;
  reason?: SizeReason;
  /** At its lowest point, in the worst case. */
  maxPressure?: number;
  /** The least anywhere along it, in the main case or any period. */
  minPressure?: number;
  /** Where those two are, in metres from its first node. */
  maxPressureAt?: number;
  minPressureAt?: number;
}

export interface WaterResults {
  pipes: Map<Key, WaterPipeResult>;
  costs: Map<Key, number>;
  /** `fire` is the fire that leaves the lowest pressure. */
  states: { main?: WaterState; static?: WaterState; fire?: WaterState };
  /** Each node's lowest pressure in any fire, and the hydrant that causes it. */
  fires: Map<Key, { pressure: number; hydrant: Key }>;
  /** For a model with periods, each junction's lowest pressure in them. */
  worstPeriods: Map<Key, { pressure: number; time: number }>;
  /** Of all the pressures that are checked, fires apart. */
  extremes: { lowest?: PressureAt; highest?: PressureAt };
  worstFire?: { hydrant: Key; node: Key; pressure: number };
  /** For a supply that serves a district alone: the lowest water level that would do, with these diameters. */
  lowestLevels: Map<Key, number>;
  /** Ground below this has too much static pressure, and needs a zone of its own. */
  zoneBelow?: number;
  hydrantSpacing?: number;
  /** The most main that closing valves takes out of service. */
  longestSegment?: number;
  population: number;
  length: number;
}
