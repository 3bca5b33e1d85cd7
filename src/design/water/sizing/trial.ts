import { linksAtNodes, type CrestHead, type Design, type Loading, type SizingProblem } from './problem';

/** A velocity 10 % over its limit weighs like a metre of missing head. */
const METRES_PER_EXCESS = 10;
const UNSOLVED = 1e6;

/** Tries designs on EPANET, and counts the solves. */
export class Trial {
  solves = 0;
  readonly heads: Float64Array;
  readonly flows: Float64Array;
  readonly linksAt: number[][];
  private readonly loaded: Int16Array;
  private readonly limitsFlow: boolean;

  constructor(readonly problem: SizingProblem) {
    const { links, loadings } = problem;
    this.heads = new Float64Array(loadings[0].required.length);
    this.flows = new Float64Array(links.length);
    this.linksAt = linksAtNodes(problem);
    this.loaded = new Int16Array(links.length).fill(-1);
    this.limitsFlow = links.some(
      ({ choices, mostLoss }) => Math.min(mostLoss, choices[0]?.mostFlow ?? Infinity) < Infinity,
    );
  }

  load(design: Design): void {
    const { links, cases } = this.problem;
    for (let i = 0; i < design.length; i++) {
      if (design[i] === this.loaded[i]) continue;
      const choice = links[i].choices[design[i]];
      if (choice) cases.solver.setPipe(i, choice.diameter, choice.roughness);
      this.loaded[i] = design[i];
    }
  }

  /** How far a design falls short in one case, in metres of head; 0 if it meets it. Leaves `heads` filled in. */
  shortfall(design: Design, loading: Loading, cold = false): number {
    const { cases, links } = this.problem;
    const { heads } = this;
    const { required } = loading;
    this.load(design);
    this.solves++;
    if (!cases.solve(loading.case, cold)) return UNSOLVED;
    cases.solver.heads(heads);
    let worst = 0;
    let sum = 0;
    for (let i = 0; i < heads.length; i++) {
      const lacking = required[i] - heads[i];
      if (lacking > 0) sum += lacking;
      if (lacking > worst) worst = lacking;
    }
    for (const crest of loading.crests) {
      const lacking = crest.head - this.headAt(crest);
      if (lacking > 0) sum += lacking;
      if (lacking > worst) worst = lacking;
    }
    // The worst node alone would let the others slide; the sum alone would grow with the network.
    let shortfall = worst + (0.1 * sum) / Math.sqrt(heads.length);
    if (this.limitsFlow && loading === this.problem.loadings[0]) {
      this.readFlows();
      for (let i = 0; i < links.length; i++) shortfall += METRES_PER_EXCESS * this.excess(design, i);
    }
    return shortfall;
  }

  /** On the grade line of the last solve. */
  headAt({ link, share }: CrestHead): number {
    const { from, to, closed } = this.problem.links[link];
    return closed ? Infinity : this.heads[from] + (this.heads[to] - this.heads[from]) * share;
  }

  readFlows(): Float64Array {
    return this.problem.cases.solver.flows(this.flows);
  }

  /** By what share a pipe passes its limit on velocity or head loss. */
  excess(design: Design, link: number): number {
    const { choices, from, to, mostLoss } = this.problem.links[link];
    const flow = Math.abs(this.flows[link]);
    if (!choices.length || !flow) return 0;
    return (
      Math.max(
        1,
        flow / choices[design[link]].mostFlow,
        Math.abs(this.heads[from] - this.heads[to]) / mostLoss,
      ) - 1
    );
  }

  /** The first case that a design fails from a cold start, as the final check will run it. */
  failing(design: Design, loadings = this.problem.loadings): Loading | undefined {
    return loadings.find((loading) => this.shortfall(design, loading, true) > 0);
  }
}
