import type { Key } from '../../model/elements';
import { finding } from '../../standards/findings';
import type { Job } from '../job';
import type { Built } from './build-model';
import type { Cases } from './cases';
import { checkDelivery } from './check-supply';
import { Envelope } from './envelope';
import type { MainProfile } from './main-profiles';
import { readState } from './read-state';
import type { NodeRequirement } from './requirements';
import type { WaterResults } from './results';

/** A model that is open in the engine, with what its nodes and mains must have. */
export interface Solvable {
  built: Built;
  cases: Cases;
  requirements: readonly (NodeRequirement | undefined)[];
  profiles: readonly (MainProfile | undefined)[];
}

/** What the design cases showed. */
export interface Outcome {
  /** The main case, and every period of a model that has them. Its cases are times. */
  demand: Envelope;
  /** Its cases are the keys of hydrants. */
  fire: Envelope;
  /** The nodes that are cut off in the main case. */
  starved: ReadonlySet<number>;
  /** The highest head at each node, under demand or with none. */
  highestHeads: Float64Array;
  /** The time to name in a finding; undefined where the model has no periods. */
  timeOf(extreme: { when: number }): number | undefined;
}

/** Runs every case from a cold start, and fills in the states. Undefined if the main case has no solution. */
export function runCases(job: Job, solvable: Solvable, results: WaterResults): Outcome | undefined {
  const { built, cases, profiles } = solvable;
  const { solver } = cases;
  const state = () => readState(job, solver, built, (key) => results.pipes.get(key)?.size?.diameter);
  if (!cases.solve('main', true)) return undefined;
  results.states.main = state();
  const demand = new Envelope(solver, profiles, 'main');
  const starved = demand.add(0);
  checkDelivery(job, solver);
  if (cases.periods.duration) runPeriods(job, cases, demand);
  const fire = runFires(job, solvable, starved, results, state);

  const still = new Envelope(solver, [], 'main');
  if (cases.solve('static', true)) {
    results.states.static = state();
    still.add(0);
  }
  const highestHeads = Float64Array.from(solver.model.nodes, (_, i) =>
    Math.max(demand.highestHeads[i]?.value ?? -Infinity, still.highestHeads[i]?.value ?? -Infinity),
  );
  return {
    demand,
    fire,
    starved,
    highestHeads,
    timeOf: ({ when }) => (cases.periods.duration ? when : undefined),
  };
}

function runPeriods(job: Job, cases: Cases, demand: Envelope): void {
  let reached = 0;
  for (reached of cases.run()) {
    // Time zero is the main case, which has been solved with more care.
    if (!reached) continue;
    demand.add(reached);
    checkDelivery(job, cases.solver, reached);
  }
  const { duration } = cases.periods;
  if (reached < duration) job.findings.push(finding('run_cut_short', undefined, reached, duration));
}

function runFires(
  job: Job,
  { cases, requirements, profiles }: Solvable,
  starved: ReadonlySet<number>,
  results: WaterResults,
  state: () => WaterResults['states']['fire'],
): Envelope {
  const { solver } = cases;
  const fire = new Envelope(solver, profiles, 'fire');
  for (const index of cases.hydrants) {
    const hydrant: Key = solver.model.nodes[index].key ?? NaN;
    if (starved.has(index)) continue;
    if (!cases.solve(index, true)) {
      job.findings.push(finding('not_converged', hydrant));
      continue;
    }
    const before = results.worstFire;
    const dry = fire.add(hydrant);
    checkDelivery(job, solver);
    solver.heads().forEach((head, i) => {
      const one = requirements[i];
      if (!one?.serves || starved.has(i)) return;
      const pressure = dry.has(i) ? 0 : head - one.level;
      if (pressure < (results.worstFire?.pressure ?? Infinity))
        results.worstFire = { hydrant, node: one.key, pressure };
    });
    if (results.worstFire !== before) results.states.fire = state();
  }
  return fire;
}
