import { seeded } from '../../seeded';
import { chordsOf, swapped, type Forest } from './forest';
import { costOf, freeLinks } from './problem';
import { cheapest, SOLVE_OVERHEAD, type Sized, type Sizer } from './sizer';

/** At an effort of 1: evaluations for each pipe to be sized, a floor, and a ceiling on evaluations times network size. */
const EVALUATIONS_PER_PIPE = 6000;
const LEAST_EVALUATIONS = 200_000;
const MOST_WORK = 1.1e8;
/** Estimating a forest takes about as long as this many solves. */
const SOLVES_PER_ESTIMATE = 8;
const FOREST_SHARE = 0.3;
/** An annealing run shorter than this many evaluations a pipe does not settle. */
const RUN_PER_PIPE = 700;
const MOST_RUNS = 24;
const REPORT_WORK = 1e6;

export interface Progress extends Sized {
  /** From 0 to 1. */
  done: number;
}

/**
 * Improves a feasible design, yielding the best so far as it goes. Each run first anneals the forest that carries
 * the water, which decides most of the cost, and then the sizes themselves on EPANET.
 */
export function* search(sizer: Sizer, start: Sized, effort: number, seed: number): Generator<Progress> {
  const { problem } = sizer;
  const free = freeLinks(problem).length;
  const size = problem.links.length + SOLVE_OVERHEAD;
  const budget =
    effort * Math.min(Math.max(LEAST_EVALUATIONS, EVALUATIONS_PER_PIPE * free), MOST_WORK / size);
  const runs = Math.max(
    1,
    Math.min(MOST_RUNS * Math.ceil(effort), Math.floor(budget / (RUN_PER_PIPE * free))),
  );
  const random = seeded(seed);
  let best = start;
  let spent = 0;
  let reported = 0;
  function* follow<Result>(
    steps: Generator<{ spent: number; found?: Sized }, Result>,
  ): Generator<Progress, Result> {
    for (let step = steps.next(); ; step = steps.next()) {
      if (step.done) return step.value;
      spent += step.value.spent;
      best = cheapest([best, step.value.found]) ?? best;
      if ((spent - reported) * size < REPORT_WORK) continue;
      reported = spent;
      yield { ...best, done: Math.min(1, spent / budget) };
    }
  }

  for (let run = 0; run < runs && budget; run++) {
    const share = budget / runs;
    const forest = yield* follow(annealForest(sizer, (share * FOREST_SHARE) / SOLVES_PER_ESTIMATE, random));
    const realised = sizer.realise(forest, 4);
    best = cheapest([best, realised]) ?? best;
    // The last run polishes the best of all.
    yield* follow(
      annealSizes(sizer, run === runs - 1 ? best : (realised ?? best), share * (1 - FOREST_SHARE), random),
    );
  }
  yield { ...best, done: 1 };
}

function* annealForest({ problem, forests, firstForest }: Sizer, steps: number, random: () => number) {
  let forest: Forest = firstForest;
  let best: Forest = firstForest;
  let cost = forests.estimate(forest);
  let bestCost = cost;
  const chordCount = chordsOf(problem, forest).length;
  // A few loops have few forests.
  const count = Math.min(steps, 40 * chordCount ** 2);
  for (let step = 0; step < count; step++) {
    const chords = chordsOf(problem, forest);
    const next = swapped(problem, forest, chords[Math.floor(random() * chords.length)], random);
    const temperature = ((0.1 * bestCost) / chordCount) * 0.01 ** (step / count);
    const nextCost = next ? forests.estimate(next) : Infinity;
    if (next && nextCost - cost < -temperature * Math.log(random())) [forest, cost] = [next, nextCost];
    if (cost < bestCost) [best, bestCost] = [forest, cost];
    yield { spent: SOLVES_PER_ESTIMATE };
  }
  return best;
}

/** A shortfall is priced, and its price is steered so that the search stays near the edge of what is feasible. */
function* annealSizes(
  { problem, trial, binding }: Sizer,
  start: Sized,
  solves: number,
  random: () => number,
) {
  const { links } = problem;
  const free = freeLinks(problem);
  const pick = <Item>(items: readonly Item[]) => items[Math.floor(random() * items.length)];
  const design = start.design.slice();
  const stepCosts = free.map((link) => {
    const { choices } = links[link];
    const at = Math.max(1, design[link]);
    return Math.abs(choices[at].cost - choices[at - 1].cost);
  });
  const typicalStep = stepCosts.reduce((sum, one) => sum + one) / free.length || 1;
  const hottest = typicalStep * Math.min(0.5, (0.5 * solves) / (RUN_PER_PIPE * free.length * 2));

  let cost = start.cost;
  let bestCost = start.cost;
  let shortfall = 0;
  let price = typicalStep * 2;
  const moved: [link: number, was: number][] = [];
  const move = (link: number, by: number) => {
    const { choices } = links[link];
    const to = Math.max(0, Math.min(choices.length - 1, design[link] + by));
    if (to === design[link] || !choices.length) return 0;
    moved.push([link, design[link]]);
    const change = choices[to].cost - choices[design[link]].cost;
    design[link] = to;
    return change;
  };
  /** Resizes one or two pipes at random, and returns the change of cost. */
  const randomMove = () => {
    const link = pick(free);
    const way = random() < 0.5 ? -1 : 1;
    let change = move(link, random() < 0.1 ? 2 * way : way);
    // A second pipe, next to the first or anywhere, mostly trades size the other way.
    const kind = random();
    if (kind < 0.3)
      change += move(
        pick(trial.linksAt[random() < 0.5 ? links[link].from : links[link].to]),
        random() < 0.5 ? way : -way,
      );
    else if (kind < 0.6) change += move(pick(free), -way);
    return change;
  };

  const first = trial.solves;
  for (let tries = 0; trial.solves - first < solves && tries < 20 * solves; tries++) {
    const before = trial.solves;
    const temperature = hottest * 0.03 ** ((before - first) / solves);
    moved.length = 0;
    const change = randomMove();

    // Drawing the threshold first spares the solve of a move that its cost alone rules out.
    const allowance = -temperature * Math.log(random()) + price * shortfall - change;
    let next = 0;
    for (const loading of binding)
      if (moved.length && price * next < allowance) next += trial.shortfall(design, loading);
    let found: Sized | undefined;
    if (moved.length && price * next < allowance) {
      cost += change;
      shortfall = next;
      if (!shortfall && cost < bestCost - 1e-6) {
        const failing = trial.failing(design);
        if (failing) {
          binding.add(failing);
          shortfall = trial.shortfall(design, failing, true);
        } else {
          found = { design: design.slice(), cost: (bestCost = cost = costOf(problem, design)) };
        }
      }
    } else {
      for (const [undone, was] of moved.reverse()) design[undone] = was;
    }
    if (trial.solves === before) continue;
    price = Math.max(typicalStep / 100, Math.min(typicalStep * 1000, price * (shortfall ? 1.001 : 0.998)));
    yield { spent: trial.solves - before, found };
  }
}
