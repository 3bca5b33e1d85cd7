import type { GroundSource } from '../geo/terrain/terrain';
import type { Key, Node } from '../model/elements';
import { append } from '../model/network';
import type { Product } from '../standards/catalogue';
import type { Finding } from '../standards/findings';
import type { ManholeType } from '../standards/manhole-types';
import type { LaidSewer } from '../standards/sewer-checks';
import type { Budget } from './budget/budget';
import type { Omissions } from './omissions';
import type { PumpedLink, Station } from './pumping/results';
import type { Reasons } from './sewer/reasons';
import type { WaterResults } from './water/results';
import type { Work } from './works/work';

/** Everything here is derived from a project, in SI. A value that cannot be known is undefined. */

/** The sewage that reaches an end of the network, in the year when there is most. */
export interface Arriving {
  people: number;
  mean: number;
  peak: number;
  /** The groundwater in it. */
  infiltration: number;
}

export interface NodeResult {
  ground?: number;
  groundSource?: GroundSource;
  /** The floor: the lowest invert of the pipes that meet here. */
  invert?: number;
  depth?: number;
  /** At the final flow, with backwater. In a wet well, its top level. */
  waterLevel?: number;
  manholeType?: ManholeType;
  manholeDiameter?: number;
  /** With its drop structures. */
  cost?: number;
  arriving?: Arriving;
  /** What its works chose, in place of what the node leaves unsaid. */
  sized?: Pick<Node, 'head' | 'tower' | 'levelMax' | 'tankDiameter'>;
  /** The hours a day in which a well fills this tank. */
  fillHours?: number;
}

export interface SewerResult {
  length: number;
  /** Flows at the downstream end, before the code's minimum; undefined inside a cycle. */
  initialFlow?: number;
  finalFlow?: number;
  /** Final population of this pipe and all that drains to it. */
  servedPopulation?: number;
  /** From the furthest head that drains to it, to its own end. */
  longestRun: number;
  startsDry: boolean;
  /** The pipe that carries this one's flow on. */
  next?: Key;
  laid?: LaidSewer;
  reasons?: Reasons;
  /** The levels of the water at its two ends, at the final flow and with backwater. */
  waterUp?: number;
  waterDown?: number;
  /** The height of the drop structure at the downstream end. */
  drop?: number;
  /** Of equal strips along it, to the underside of the bed; undefined if no trench is paid for. */
  trenchDepths?: number[];
  /** Pipe and trench. */
  cost?: number;
}

export interface Totals {
  initialPopulation: number;
  finalPopulation: number;
  /** What reaches the ends of the network. */
  initialFlow: number;
  finalFlow: number;
  length: number;
  greatestDepth?: number;
  drops: number;
  cost: {
    pipes: number;
    trench: number;
    manholes: number;
    drops: number;
    stations: number;
    water: number;
    works: number;
    total: number;
  };
}

export interface Results {
  nodes: Map<Key, NodeResult>;
  sewers: Map<Key, SewerResult>;
  stations: Map<Key, Station>;
  /** The force mains that belong to a station. */
  pumped: Map<Key, PumpedLink>;
  /** Undefined for a project with no water network. */
  water?: WaterResults;
  works: Work[];
  /** For each building or area, the pipes that serve it. */
  served: Map<Key, Key[]>;
  /** Failures first. */
  findings: Finding[];
  totals: Totals;
  budget: Budget;
  omissions: Omissions;
}

const NO_FINDINGS: readonly Finding[] = [];
const indexes = new WeakMap<Results, Map<Key | undefined, Finding[]>>();

export function findingsOf(results: Results, element: Key): readonly Finding[] {
  let index = indexes.get(results);
  if (!index) {
    indexes.set(results, (index = new Map()));
    for (const finding of results.findings) append(index, finding.element, finding);
  }
  return index.get(element) ?? NO_FINDINGS;
}

export const worksAt = ({ works }: Results, node: Key) => works.filter((work) => work.node === node);

/** What sewers, water mains and force mains have in common. */
export interface PipeResult {
  size?: Product;
  length?: number;
  slope?: number;
  startsDry?: boolean;
  pumped?: PumpedLink;
}

/** The result of a pipe of any kind. */
export function pipeResult(results: Results | undefined, key: Key): PipeResult {
  const sewer = results?.sewers.get(key);
  if (sewer)
    return {
      size: sewer.laid?.size,
      length: sewer.length,
      slope: sewer.laid?.slope,
      startsDry: sewer.startsDry,
    };
  const pumped = results?.pumped.get(key);
  const main = results?.water?.pipes.get(key) ?? pumped;
  return { size: main?.size, length: main?.length, pumped };
}
