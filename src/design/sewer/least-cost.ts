import { LEVEL_TOLERANCE } from '../../standards/sewer-checks';
import { memoize, type DesignCache } from '../cache';
import { bestArrival, type Arrival } from './arrival';
import { LOW_DRY_START } from './faults';
import { FLATTENED } from './grade-lines';
import { optionsFor } from './options';
import { paretoFront } from './pareto-front';
import {
  ceilMm,
  compareScores,
  type Choice,
  type End,
  type Option,
  type SewerProblem,
  type Reach,
} from './problem';
import { flattest, withoutFormula } from './slope-limits';

type Keep = (options: Option[], reach: Reach) => Option[];

/**
 * Carries down the tree, for each reach, the few options that no other beats; takes the best at each end; and
 * traces it back, leaving each reach its `choice`. `keep` is the only place where options are given up.
 */
export function chooseLeastCost(problem: SewerProblem, keep: Keep = paretoFront, cache?: DesignCache): void {
  constrainDryStarts(problem);
  solve(problem, keep, cache, 'options');
  const floors = floorsAboveFixedLevels(problem);
  for (const [reach, levels] of floors) reach.softConstraints = { ...reach.softConstraints, floors: levels };
  if (floors.size) solve(problem, keep, cache, 'options above floors');
}

/**
 * Dry starts tie the trees together: none may lie below the water in its manhole. Each is given the level that
 * suits it alone; it then keeps above that level and the water below it, so the trees can still be laid apart.
 */
function constrainDryStarts(problem: SewerProblem): void {
  const alone = (dry: Reach) =>
    (dry.optionsAlone ??= optionsFor(problem, dry, [])).reduce((a, b) => (compareScores(b, a) < 0 ? b : a))
      .invertUp;
  const step = problem.dryStartStep ?? 0;
  for (const reach of problem.reaches) reach.softConstraints = undefined;
  for (const carrier of problem.reaches) {
    if (!carrier.dryStarts) continue;
    const { fixedUp = -Infinity, fixedWater } = carrier;
    const level = Math.max(fixedUp + step, fixedWater ?? Math.min(...carrier.dryStarts.map(alone)));
    carrier.softConstraints = { highestUp: level - step, highestWater: level };
    for (const dry of carrier.dryStarts) dry.softConstraints = { lowestUp: level };
  }
}

const optionsOf = ({ options = [] }: Reach) => options;

/** A dry start's options are those that it had alone, with a fault on each that starts too low. */
function constrainedOptions(problem: SewerProblem, reach: Reach, above: readonly Option[][]): Option[] {
  const { softConstraints, optionsAlone } = reach;
  if (!optionsAlone || softConstraints?.lowestUp === undefined || softConstraints.floors)
    return optionsFor(problem, reach, above, softConstraints);
  const lowest = softConstraints.lowestUp - LEVEL_TOLERANCE;
  return optionsAlone.map((one) =>
    one.invertUp < lowest ? { ...one, fault: one.fault + LOW_DRY_START } : one,
  );
}

function choiceOf({ option: { size, invertUp, invertDown: natural, water }, invertDown }: Arrival): Choice {
  return { size, invertUp, invertDown, eased: invertDown !== natural, water };
}

function solve(problem: SewerProblem, keep: Keep, cache: DesignCache | undefined, step: string): void {
  const known = memoize<Option[]>(cache, step);
  const chosen = memoize<Choice>(cache, `choice of ${step}`);
  for (const reach of problem.reaches) {
    const { inlets, softConstraints, key = 0 } = reach;
    const above = inlets.map(optionsOf);
    const from = [
      reach,
      softConstraints?.highestUp,
      softConstraints?.lowestUp,
      softConstraints?.floors?.join(),
      ...above,
    ];
    reach.options = known(key, from, () => keep(constrainedOptions(problem, reach, above), reach));
    reach.choice = undefined;
  }
  for (const end of problem.ends)
    bestEnding(problem, end).forEach((arrival, i) => (end.inlets[i].choice = choiceOf(arrival)));
  for (const { choice, inlets } of problem.reaches.toReversed()) {
    if (!choice) continue;
    const { invertUp, size, water } = choice;
    for (const inlet of inlets) {
      const own = optionsOf(inlet);
      inlet.choice = chosen(inlet.key ?? 0, [own, invertUp, size.diameter, water], () =>
        choiceOf(bestArrival(problem, inlet, own, { invert: invertUp, diameter: size.diameter, water })),
      );
    }
  }
}

/** The last manhole is as deep as its lowest inlet, so its inlets are chosen together. */
function bestEnding(problem: SewerProblem, end: End): Arrival[] {
  const levels =
    end.fixedInvert === undefined
      ? new Set(end.inlets.flatMap(optionsOf).map(({ invertDown }) => invertDown))
      : [end.fixedInvert];
  let best = { arrivals: [] as Arrival[], cost: Infinity, fault: Infinity };
  for (const level of levels) {
    const arrivals = end.inlets.map((inlet) =>
      bestArrival(problem, inlet, optionsOf(inlet), { invert: level, water: end.tailwater ?? -Infinity }),
    );
    const largest = arrivals
      .map(({ option }) => option.size)
      .reduce((a, b) => (b.diameter > a.diameter ? b : a));
    const manhole =
      end.ground === undefined ? 0 : problem.costs.manhole(largest, end.ground - level, end.site);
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
function floorsAboveFixedLevels({ reaches, ends }: SewerProblem): Map<Reach, number[]> {
  const floors = new Map<Reach, number[]>();
  const arrivesBelow = (inlet: Reach, level: number) =>
    (inlet.choice?.invertDown ?? level) < level - LEVEL_TOLERANCE;
  for (const { inlets, fixedInvert } of ends) {
    for (const inlet of inlets) {
      if (fixedInvert !== undefined && arrivesBelow(inlet, fixedInvert))
        floors.set(inlet, [fixedInvert, fixedInvert]);
    }
  }
  for (const reach of reaches.toReversed()) {
    const { fixedUp, fixedDown, fixedSlope, length } = reach;
    const own =
      fixedDown === undefined ? (floors.size ? floors.get(reach) : undefined) : [fixedDown, fixedDown];
    if (!reach.inlets.length || (!own && fixedUp === undefined)) continue;
    const size = reach.choice?.size;
    if (!size) continue;
    const levels = [1, FLATTENED].map(
      (share, i) =>
        fixedUp ??
        ceilMm(
          (own?.[i] ?? 0) +
            (fixedSlope ?? share * flattest(withoutFormula(reach.slopeLimits(size)))) * length,
        ),
    );
    for (const inlet of reach.inlets) if (arrivesBelow(inlet, levels[0])) floors.set(inlet, levels);
  }
  return floors;
}
