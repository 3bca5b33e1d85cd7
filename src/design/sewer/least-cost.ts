import { LEVEL_TOLERANCE } from '../../standards/sewer-checks';
import { bestArrival, type Arrival } from './arrival';
import { FLATTENED } from './grade-lines';
import { optionsFor, type Wishes } from './options';
import { unbeaten } from './pruning';
import { ceilMm, compareScores, type Choice, type End, type Option, type Problem, type Reach } from './reach';
import { flattest } from './slope-limits';

export type Layout = Map<Reach, Choice>;
type Keep = (options: Option[], reach: Reach) => Option[];

/**
 * Carries down the tree, for each reach, the few options that no other beats; takes the best at each end; and
 * traces it back. `keep` is the only place where options are given up.
 */
export function layLeastCost(problem: Problem, keep: Keep = unbeaten): Layout {
  const wishes = wishesAtDryStarts(problem);
  const layout = solve(problem, keep, wishes);
  const floors = floorsAboveFixedLevels(problem, layout);
  for (const [reach, levels] of floors) wishes.set(reach, { ...wishes.get(reach), floors: levels });
  return floors.size ? solve(problem, keep, wishes) : layout;
}

/**
 * Dry starts tie the trees together: none may lie below its manhole's channel. Each is given the level that
 * suits it alone; it then keeps above that level and the channel below, so the trees can still be laid apart.
 */
function wishesAtDryStarts(problem: Problem): Map<Reach, Wishes> {
  const wishes = new Map<Reach, Wishes>();
  for (const carrier of problem.reaches) {
    if (!carrier.dryStarts) continue;
    const alone = (dry: Reach) =>
      optionsFor(problem, dry, []).reduce((a, b) => (compareScores(b, a) < 0 ? b : a));
    const step = problem.dryStartStep ?? 0;
    const level = carrier.fixedUp ?? Math.min(...carrier.dryStarts.map((dry) => alone(dry).invertUp)) - step;
    wishes.set(carrier, { highestUp: level });
    for (const dry of carrier.dryStarts) wishes.set(dry, { lowestUp: level + step });
  }
  return wishes;
}

function solve(problem: Problem, keep: Keep, wishes: Map<Reach, Wishes>): Layout {
  const options = new Map<Reach, Option[]>();
  const optionsOf = (reach: Reach) => options.get(reach) ?? [];
  for (const reach of problem.reaches) {
    options.set(
      reach,
      keep(optionsFor(problem, reach, reach.inlets.map(optionsOf), wishes.get(reach)), reach),
    );
  }

  const layout: Layout = new Map();
  const choose = (reach: Reach, { option: { size, invertUp, invertDown: natural }, invertDown }: Arrival) =>
    layout.set(reach, { size, invertUp, invertDown, eased: invertDown !== natural });
  for (const end of problem.ends) {
    bestEnding(problem, end, optionsOf).forEach((arrival, i) => choose(end.inlets[i], arrival));
  }
  for (const reach of problem.reaches.toReversed()) {
    const outlet = layout.get(reach);
    if (!outlet) continue;
    for (const inlet of reach.inlets) {
      choose(inlet, bestArrival(problem, inlet, optionsOf(inlet), outlet.invertUp, outlet.size.diameter));
    }
  }
  return layout;
}

/** The last manhole is as deep as its lowest inlet, so its inlets are chosen together. */
function bestEnding(problem: Problem, end: End, optionsOf: (reach: Reach) => Option[]): Arrival[] {
  const levels =
    end.fixedInvert === undefined
      ? new Set(end.inlets.flatMap(optionsOf).map(({ invertDown }) => invertDown))
      : [end.fixedInvert];
  let best = { arrivals: [] as Arrival[], cost: Infinity, fault: Infinity };
  for (const level of levels) {
    const arrivals = end.inlets.map((inlet) =>
      bestArrival(problem, inlet, optionsOf(inlet), level, undefined),
    );
    const largest = Math.max(...arrivals.map(({ option }) => option.size.diameter));
    const manhole = end.ground === undefined ? 0 : problem.costs.manhole(largest, end.ground - level);
    const ending = {
      arrivals,
      cost: arrivals.reduce((sum, { cost }) => sum + cost, manhole),
      fault: arrivals.reduce((sum, { fault }) => sum + fault, 0),
    };
    if (compareScores(ending, best) < 0) best = ending;
  }
  return best.arrivals;
}

/**
 * Where pipes that obey every rule arrive below a fixed level, works out how high each one upstream would have
 * to stay, at its least slope and flatter. Lines that keep to these floors give up cover or slope, not flow.
 */
function floorsAboveFixedLevels({ reaches, ends }: Problem, layout: Layout): Map<Reach, number[]> {
  const floors = new Map<Reach, number[]>();
  const arrivesBelow = (inlet: Reach, level: number) =>
    (layout.get(inlet)?.invertDown ?? level) < level - LEVEL_TOLERANCE;
  for (const { inlets, fixedInvert } of ends) {
    for (const inlet of inlets) {
      if (fixedInvert !== undefined && arrivesBelow(inlet, fixedInvert))
        floors.set(inlet, [fixedInvert, fixedInvert]);
    }
  }
  for (const reach of reaches.toReversed()) {
    const { fixedUp, fixedDown, fixedSlope, length } = reach;
    const own = fixedDown === undefined ? floors.get(reach) : [fixedDown, fixedDown];
    const size = layout.get(reach)?.size;
    if (!size || !reach.inlets.length || (!own && fixedUp === undefined)) continue;
    const levels = [1, FLATTENED].map(
      (share, i) =>
        fixedUp ??
        ceilMm((own?.[i] ?? 0) + (fixedSlope ?? share * flattest(reach.slopeLimits(size))) * length),
    );
    for (const inlet of reach.inlets) if (arrivesBelow(inlet, levels[0])) floors.set(inlet, levels);
  }
  return floors;
}
