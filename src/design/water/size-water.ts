import { boreArea } from '../../hydraulics/head-loss';
import { PressureCatalogue } from '../../standards/pressure-catalogue';
import type { Job } from '../job';
import { Envelope } from './envelope';
import { buildSizingProblem, type Demands, type SizingSetup } from './build-sizing-problem';
import { starvedNodes } from './read-state';
import type { Solvable } from './run-cases';
import { costOf, freeLinks, largestDesign, type Design } from './sizing/problem';
import { Sizer, type Sized } from './sizing/sizer';
import { Trial } from './sizing/trial';

export interface SizedWater extends SizingSetup, Sized {
  /** Undefined when no pipe has a choice. */
  sizer?: Sizer;
}

const MOST_ROUNDS = 6;
/** Each round adds at most so many periods, the worst first. */
const PERIODS_A_ROUND = 3;
/** A period is asked for this much more head than it lacked, since its tanks and pumps shift with the sizes. */
const PERIOD_MARGIN = 0.01;

/**
 * Sizes the free pipes for the busiest case and the fires. A model with periods is then run through them, and
 * sized again for each one that it fails in (constraint generation).
 */
export function sizeWater(job: Job, solvable: Solvable): SizedWater {
  const catalogue = new PressureCatalogue(job.basis.water);
  const { cases } = solvable;
  const demands = firstDemands(solvable);
  for (let round = 1; ; round++) {
    const setup = buildSizingProblem(job, catalogue, cases, demands);
    const { problem, given } = setup;
    const sizer = freeLinks(problem).length ? new Sizer(problem) : undefined;
    const largest = largestDesign(problem);
    const sized = {
      ...setup,
      sizer,
      ...(sizer?.quick(given) ?? { design: largest, cost: costOf(problem, largest) }),
    };
    if (!sizer || !cases.periods.duration || round === MOST_ROUNDS || !addFailedPeriods(sized, demands))
      return sized;
  }
}

function firstDemands({ cases, requirements, profiles }: Solvable): Demands {
  const { solver } = cases;
  cases.forSizing();
  const solved = (['static', 'main'] as const).flatMap((which) => {
    if (!cases.solve(which, true)) return [];
    const starved = starvedNodes(solver);
    return [solver.heads().map((head, i) => (starved.has(i) ? 0 : head))];
  });
  // No size helps a node that the widest pipes leave cut off, nor a main that they leave shut.
  const starved = starvedNodes(solver);
  const statuses = solver.statuses();
  const isLive = (link: number) => statuses[link] > 0 && !solver.ends[link].some((end) => starved.has(end));
  return {
    requirements: requirements.map((one, i) => (starved.has(i) ? undefined : one)),
    profiles: profiles.map((one, i) =>
      one && !isLive(i) ? { ...one, crests: { main: [], fire: [] } } : one,
    ),
    highestHeads: Float64Array.from(solver.model.nodes, (_, i) =>
      Math.max(0, ...solved.map((heads) => heads[i])),
    ),
    periods: [],
    leastBores: new Map(),
  };
}

/** Runs a design through the model's periods and adds what it lacked to the demands. False if nothing could be added. */
function addFailedPeriods(sized: SizedWater, demands: Demands): boolean {
  const { problem, design } = sized;
  const { cases } = problem;
  new Trial(problem).load(design);
  const envelope = new Envelope(cases.solver, demands.profiles, 'main');
  for (const time of cases.run()) envelope.add(time);
  const grew = [raiseClasses(sized, envelope, demands), raiseBores(sized, envelope, demands)];

  const times = worstTimes(sized, envelope, demands);
  const inRun = new Map<number, Float64Array>();
  for (const time of times.length ? cases.run() : []) {
    if (!times.includes(time)) continue;
    const starved = starvedNodes(cases.solver);
    inRun.set(
      time,
      cases.solver.heads().map((head, i) => (starved.has(i) ? Infinity : head)),
    );
  }
  for (const [time, heads] of inRun) {
    if (!cases.solve({ time }, true)) continue;
    const offsets = cases.solver.heads().map((head, i) => head - heads[i] + PERIOD_MARGIN);
    demands.periods = [...demands.periods.filter((known) => known.time !== time), { time, offsets }];
    grew.push(true);
  }
  return grew.includes(true);
}

/** The times at which pressure falls furthest short, leaving out what no size can meet in the busiest case. */
function worstTimes({ problem, sizer }: SizedWater, envelope: Envelope, { requirements }: Demands): number[] {
  const [busiest] = problem.loadings;
  const conceded = sizer?.beyondReach.get(busiest);
  const reachable = new Set(busiest.crests.map(({ link }) => link));
  const shortfalls = [
    ...requirements.flatMap((one, i) => {
      const lowest = envelope.lowestHeads[i];
      const needed = one ? one.level + one.main : -Infinity;
      return lowest && needed <= (conceded?.[i] ?? Infinity)
        ? { when: lowest.when, lack: needed - lowest.value }
        : [];
    }),
    ...envelope.worstCrests.flatMap((worst, link) =>
      worst && reachable.has(link) ? { when: worst.when, lack: worst.crest.limit - worst.value } : [],
    ),
  ];
  const failing = shortfalls.filter(({ lack }) => lack > 0).sort((a, b) => b.lack - a.lack);
  return [...new Set(failing.map(({ when }) => when))].slice(0, PERIODS_A_ROUND);
}

const canGrow = ({ pipes }: SizingSetup, design: Design, link: number) =>
  design[link] + 1 < pipes[link].length;

/** A pump that runs at night can press harder than anything in the busiest case. */
function raiseClasses({ problem, pipes, design }: SizedWater, envelope: Envelope, demands: Demands): boolean {
  let raised = false;
  problem.links.forEach(({ from, to }, link) => {
    const rating = pipes[link].length > 1 ? (pipes[link][design[link]].rating ?? Infinity) : Infinity;
    for (const end of [from, to]) {
      const head = envelope.highestHeads[end]?.value ?? -Infinity;
      if (
        head <= demands.highestHeads[end] ||
        head - (demands.profiles[link]?.lowest.ground ?? head) <= rating
      )
        continue;
      demands.highestHeads[end] = head;
      raised = true;
    }
  });
  return raised;
}

function raiseBores(sized: SizedWater, envelope: Envelope, { leastBores }: Demands): boolean {
  const { problem, design } = sized;
  let raised = false;
  problem.links.forEach(({ choices, mostLoss }, link) => {
    if (!canGrow(sized, design, link)) return;
    const { diameter, mostFlow } = choices[design[link]];
    const flow = envelope.greatestFlows[link]?.value ?? 0;
    if (flow <= mostFlow && (envelope.greatestLosses[link]?.value ?? 0) <= mostLoss) return;
    const forVelocity = Math.sqrt(((flow / mostFlow) * boreArea(diameter)) / boreArea(1));
    leastBores.set(link, Math.max(forVelocity, choices[design[link] + 1].diameter));
    raised = true;
  });
  return raised;
}
