import { shortestPathForest, type Forest } from './forest';
import { ForestSizer } from './forest-sizer';
import { repair, trim } from './repair';
import { costOf, largestDesign, type Design, type Loading, type SizingProblem } from './problem';
import { Trial } from './trial';

/** Where no diameters give a node its pressure, the design aims this far under the best that they can give. */
const CONCESSION = 1;

/** A solve takes about as long as the network has links, plus this many. */
export const SOLVE_OVERHEAD = 30;
const QUICK_WORK = 150_000;

export interface Sized {
  design: Design;
  cost: number;
}

/** Finds feasible designs quickly. */
export class Sizer {
  readonly trial: Trial;
  readonly forests: ForestSizer;
  readonly firstForest: Forest;
  /** The cases that have decided a size, which a search must keep trying. */
  readonly binding: Set<Loading>;
  /** The best heads that the largest pipes give in each case that they cannot meet. */
  readonly beyondReach = new Map<Loading, Float64Array>();

  constructor(readonly problem: SizingProblem) {
    const trial = (this.trial = new Trial(problem));
    const [main] = problem.loadings;
    trial.shortfall(largestDesign(problem), main, true);
    const heads = trial.heads.slice();
    const demands = problem.cases.solver.demands();
    for (const supply of problem.supplies) demands[supply] = 0;
    this.forests = new ForestSizer(problem, trial.linksAt, heads, demands);
    this.firstForest = shortestPathForest(problem, trial.linksAt, heads);
    this.binding = new Set([main]);
  }

  /** Makes a design meet every case and takes off what it can spare. Undefined if it cannot be made to. */
  settle(start: Design): Sized | undefined {
    const { trial, binding, problem } = this;
    const design = start.slice();
    if (!repair(trial, design, binding)) return undefined;
    const repaired = { design: design.slice(), cost: costOf(problem, design) };
    trim(trial, design, binding, QUICK_WORK / (problem.links.length + SOLVE_OVERHEAD));
    return cheapest([
      repaired,
      repair(trial, design, binding) ? { design, cost: costOf(problem, design) } : undefined,
    ]);
  }

  /** The small pipes that close the loops do carry water, so the forest is sized again for what they carried. */
  realise(forest: Forest, rounds: number): Sized | undefined {
    const { trial, forests, problem } = this;
    const tries: (Sized | undefined)[] = [];
    for (let round = 0, design = forests.size(forest); ; round++) {
      trial.shortfall(design, problem.loadings[0]);
      const next = round < rounds && forests.size(forest, trial.readFlows());
      const mended = design.slice();
      if (repair(trial, mended, new Set(), problem.loadings.slice(0, 1)))
        tries.push({ design: mended, cost: costOf(problem, mended) });
      if (!next) break;
      design = next;
    }
    const best = cheapest(tries);
    return best && this.settle(best.design);
  }

  /** The cheaper of a fresh sizing and the given one mended. What no size can meet is conceded first. */
  quick(given?: Design): Sized {
    const { problem } = this;
    const largest = largestDesign(problem);
    const attempt = () =>
      cheapest([given && this.settle(given), this.realise(this.firstForest, 2)]) ?? this.settle(largest);
    // With one supply the largest pipes give the best heads. With several they may drain one into another.
    const hopeless =
      problem.supplies.length === 1 && this.trial.shortfall(largest, problem.loadings[0], true) > 0;
    const found = hopeless ? undefined : attempt();
    if (found) return found;
    this.concede(largest);
    return attempt() ?? { design: largest, cost: costOf(problem, largest) };
  }

  private concede(largest: Design): void {
    const { trial, problem } = this;
    for (const loading of problem.loadings) {
      if (!trial.shortfall(largest, loading, true)) continue;
      this.beyondReach.set(loading, trial.heads.slice());
      const concession = loading.isPeriod ? Infinity : CONCESSION;
      loading.required = loading.required.map((head, i) =>
        head > trial.heads[i] ? trial.heads[i] - concession : head,
      );
      // A main that cannot clear a crest needs another route, and larger pipe would be wasted on it.
      loading.crests = loading.crests.filter((crest) => crest.head <= trial.headAt(crest));
      if (loading !== problem.loadings[0]) continue;
      trial.readFlows();
      problem.links.forEach((link, i) => {
        if (!trial.excess(largest, i)) return;
        link.mostLoss = Infinity;
        link.choices = link.choices.map((choice, k) =>
          k === largest[i] ? { ...choice, mostFlow: Infinity } : choice,
        );
      });
    }
  }
}

export function cheapest(designs: readonly (Sized | undefined)[]): Sized | undefined {
  return designs.reduce(
    (best, one) => (one && (!best || one.cost < best.cost - 1e-9) ? one : best),
    undefined,
  );
}
