import { frictionGradient, velocityHead } from '../../../hydraulics/head-loss';
import { append } from '../../../model/network';
import { chordsOf, otherEnd, type Forest } from './forest';
import type { CrestHead, Design, SizingProblem } from './problem';

/** Heads at which each node's cost is tabulated. They crowd toward the least, where the cost climbs fastest. */
const STEPS = 32;
const STEP_SHARES = Float64Array.from({ length: STEPS }, (_, k) => (k / (STEPS - 1)) ** 2);
/** Stands for "any head will do". */
const DEEPEST_DRAW = 500;

/**
 * Sizes a forest for known flows, with no solve. From the leaves up it tabulates what all below a node costs
 * against the head at that node; from the roots down it then picks each pipe.
 */
export class ForestSizer {
  private readonly tables: Float64Array;
  private readonly least: Float64Array;
  private readonly most: Float64Array;
  private readonly flows: Float64Array;
  /** Each link's loss for each choice, at the flow that they were last worked out for. */
  private readonly losses: { flow: number; byChoice: Float64Array }[];
  /** Each link's crests in the busiest case. */
  private crests = new Map<number, CrestHead[]>();
  private crestsOf?: readonly CrestHead[];
  private order: number[] = [];

  /** `heads` and `demands` are of any solve; only the supplies' heads and the pumps' lifts are taken from it. */
  constructor(
    private readonly problem: SizingProblem,
    private readonly linksAt: readonly number[][],
    private readonly heads: Float64Array,
    private readonly demands: Float64Array,
  ) {
    this.tables = new Float64Array(heads.length * STEPS);
    [this.least, this.most, this.flows] = [0, 1, 2].map(() => new Float64Array(heads.length));
    this.losses = problem.links.map(({ choices }) => ({
      flow: NaN,
      byChoice: new Float64Array(Math.max(1, choices.length)),
    }));
  }

  /** Infinite for a size that would be too fast, unless it is the largest. */
  private lossesOf(link: number, flow: number): Float64Array {
    const known = this.losses[link];
    if (Math.abs(known.flow - flow) < 1e-12) return known.byChoice;
    const { choices, length, minorLoss, mostLoss, isPump, from, to } = this.problem.links[link];
    known.flow = flow;
    if (isPump) known.byChoice[0] = this.heads[from] - this.heads[to];
    choices.forEach(({ diameter, roughness, mostFlow }, i) => {
      const loss =
        frictionGradient(this.problem.formula, flow, diameter, roughness) * length +
        minorLoss * velocityHead(flow, diameter);
      const allowed = (Math.abs(flow) <= mostFlow && loss <= mostLoss) || i === choices.length - 1;
      known.byChoice[i] = allowed ? Math.sign(flow) * loss : Infinity;
    });
    return known.byChoice;
  }

  private costAt(node: number, head: number): number {
    const place =
      Math.sqrt(Math.max(0, head - this.least[node]) / (this.most[node] - this.least[node])) * (STEPS - 1);
    const k = Math.min(STEPS - 2, place | 0);
    const at = node * STEPS + k;
    return this.tables[at] + (this.tables[at + 1] - this.tables[at]) * Math.min(1, place - k);
  }

  /** The least head above a node's feed at which the grade line clears that link's crests. */
  private headOverCrests(link: number, node: number, loss: number): number {
    let least = -Infinity;
    for (const { share, head } of this.crests.get(link) ?? [])
      least = Math.max(least, head + loss * (this.problem.links[link].to === node ? share : 1 - share));
    return least;
  }

  private indexCrests(): void {
    const { crests } = this.problem.loadings[0];
    if (crests === this.crestsOf) return;
    this.crestsOf = crests;
    this.crests = new Map();
    for (const crest of crests) append(this.crests, crest.link, crest);
  }

  private chosen = 0;

  /** The least cost of a node's feed and all below it, for a head above the feed. The choice is left in `chosen`. */
  private costFrom(link: number, node: number, losses: Float64Array, head: number): number {
    const { choices, cap } = this.problem.links[link];
    if (!choices.length) return this.costAt(node, Math.min(cap, head - losses[0]));
    let best = Infinity;
    this.chosen = choices.length - 1;
    const floor = this.tables[node * STEPS + STEPS - 1];
    const hasCrests = this.crests.size > 0 && this.crests.has(link);
    for (let i = 0; i < choices.length; i++) {
      if (head - losses[i] < this.least[node] - 1e-9 || choices[i].cost + floor >= best) continue;
      if (hasCrests && head < this.headOverCrests(link, node, losses[i]) - 1e-9) continue;
      const cost = choices[i].cost + this.costAt(node, head - losses[i]);
      if (cost >= best) continue;
      best = cost;
      this.chosen = i;
    }
    return best < Infinity ? best : choices[this.chosen].cost + this.tables[node * STEPS];
  }

  /** Lists the nodes from the supplies down, and sets the greatest head that each can have. */
  private walkDown(forest: Forest): number[] {
    const { problem, linksAt, most, heads } = this;
    const { links, supplies } = problem;
    const order = (this.order = [...supplies]);
    for (const supply of supplies) most[supply] = heads[supply];
    for (let i = 0; i < order.length; i++) {
      for (const link of linksAt[order[i]]) {
        const child = otherEnd(problem, link, order[i]);
        if (forest[child] !== link) continue;
        const { isPump, cap, from, to } = links[link];
        most[child] = Math.min(cap, most[order[i]] + (isPump ? heads[to] - heads[from] : 0));
        order.push(child);
      }
    }
    return order;
  }

  /** About what the forest costs, made dearer by any head that it cannot deliver. The chords carry `linkFlows`, or nothing. */
  estimate(forest: Forest, linkFlows?: Float64Array): number {
    const { problem, linksAt, least, most, flows, tables, heads } = this;
    const { links } = problem;
    const { required } = problem.loadings[0];
    this.indexCrests();
    const order = this.walkDown(forest);

    let cost = 0;
    flows.set(this.demands);
    for (const chord of chordsOf(problem, forest)) {
      cost += links[chord].choices[0]?.cost ?? 0;
      flows[links[chord].from] += linkFlows?.[chord] ?? 0;
      flows[links[chord].to] -= linkFlows?.[chord] ?? 0;
    }
    for (const node of order) least[node] = Math.max(required[node], most[node] - DEEPEST_DRAW);
    let lacking = 0;
    for (let i = order.length - 1; i >= 0; i--) {
      const node = order[i];
      const isRoot = forest[node] < 0;
      if (isRoot) lacking += Math.max(0, least[node] - heads[node]);
      most[node] = Math.max(most[node], least[node] + 0.01);
      tables.fill(0, node * STEPS, (node + 1) * STEPS);
      for (const link of linksAt[node]) {
        const child = otherEnd(problem, link, node);
        if (forest[child] !== link) continue;
        const losses = this.lossesOf(link, flows[child]);
        if (isRoot) cost += this.costFrom(link, child, losses, heads[node]);
        for (let k = 0; k < STEPS && !isRoot; k++) {
          tables[node * STEPS + k] += this.costFrom(
            link,
            child,
            losses,
            least[node] + (most[node] - least[node]) * STEP_SHARES[k],
          );
        }
      }
      if (isRoot) continue;
      const parent = otherEnd(problem, forest[node], node);
      const losses = this.lossesOf(forest[node], flows[node]);
      flows[parent] += flows[node];
      const leastLoss = losses[losses.length - 1];
      least[parent] = Math.max(
        least[parent],
        least[node] + leastLoss,
        this.headOverCrests(forest[node], node, leastLoss),
      );
    }
    return cost * (1 + 0.05 * lacking);
  }

  size(forest: Forest, linkFlows?: Float64Array): Design {
    this.estimate(forest, linkFlows);
    const design = new Uint8Array(this.problem.links.length);
    const heads = this.heads.slice();
    for (const node of this.order) {
      const link = forest[node];
      if (link < 0) continue;
      const { choices, cap } = this.problem.links[link];
      const above = heads[otherEnd(this.problem, link, node)];
      const losses = this.lossesOf(link, this.flows[node]);
      this.costFrom(link, node, losses, above);
      if (choices.length) design[link] = this.chosen;
      heads[node] = Math.min(cap, above - losses[design[link]]);
    }
    return design;
  }
}
