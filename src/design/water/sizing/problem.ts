import type { HeadLossFormula } from '../../../hydraulics/head-loss';
import type { Case, Cases } from '../cases';

/** The sizing problem, by the model's numbering. A design is one choice for each link. */

export interface Choice {
  diameter: number;
  roughness: number;
  cost: number;
  /** The flow at the velocity limit. */
  mostFlow: number;
}

export interface SizedLink {
  from: number;
  to: number;
  length: number;
  minorLoss: number;
  /** Smallest first; one if the pipe is kept, and none for a pump or a valve. */
  choices: readonly Choice[];
  mostLoss: number;
  oneWay: boolean;
  closed: boolean;
  isPump: boolean;
  /** The head that a reducing valve holds. */
  cap: number;
}

/** The least head at a point inside a link, at a share of its length. */
export interface CrestHead {
  link: number;
  share: number;
  head: number;
}

export interface Loading {
  case: Case;
  /** The least head at each node. */
  required: Float64Array;
  crests: CrestHead[];
  /** A period that was added because a run failed in it. No size is spent on what it cannot be made to meet. */
  isPeriod?: boolean;
}

export type Design = Uint8Array;

export interface SizingProblem {
  cases: Cases;
  formula: HeadLossFormula;
  links: SizedLink[];
  /** The nodes of fixed head. */
  supplies: number[];
  /** The busiest case first; only it limits the flows. */
  loadings: Loading[];
}

export function costOf({ links }: SizingProblem, design: Design): number {
  let cost = 0;
  for (let i = 0; i < links.length; i++) cost += links[i].choices[design[i]]?.cost ?? 0;
  return cost;
}

export const largestDesign = ({ links }: SizingProblem): Design =>
  Uint8Array.from(links, ({ choices }) => Math.max(0, choices.length - 1));

export const freeLinks = ({ links }: SizingProblem) =>
  links.flatMap(({ choices }, i) => (choices.length > 1 ? i : []));

/** For each node, its links. */
export function linksAtNodes({ links, loadings }: SizingProblem): number[][] {
  const at = Array.from(loadings[0].required, (): number[] => []);
  links.forEach(({ from, to }, i) => {
    at[from].push(i);
    at[to].push(i);
  });
  return at;
}
