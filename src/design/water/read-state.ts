import { ABSURD_HEAD, type Solver } from '../../hydraulics/epanet/solver';
import { boreArea } from '../../hydraulics/head-loss';
import type { Key } from '../../model/elements';
import type { Job } from '../job';
import type { Built } from './build-model';
import type { WaterState } from './results';

/** A flow this small is the solver's noise. */
const NO_FLOW = 1e-9;

/** The valves and pumps through which EPANET forces a flow that they would not pass. */
export function forcedLinks(solver: Solver): number[] {
  const heads = solver.heads();
  return solver.ends.flatMap(([from, to], i) =>
    solver.model.links[i].type !== 'pipe' && Math.abs(heads[from] - heads[to]) > ABSURD_HEAD ? i : [],
  );
}

/**
 * The nodes that closed or forced links cut off while they ask for water. EPANET forces their demand through
 * the link and reports absurd heads, which must not be shown.
 */
export function starvedNodes(solver: Solver, demands = solver.demands()): Set<number> {
  const { nodes } = solver.model;
  const statuses = solver.statuses();
  for (const link of forcedLinks(solver)) statuses[link] = 0;
  const parts = Int32Array.from(nodes.keys());
  const partOf = (node: number) => {
    while (parts[node] !== node) {
      parts[node] = parts[parts[node]];
      node = parts[node];
    }
    return node;
  };
  solver.ends.forEach(([from, to], i) => statuses[i] && (parts[partOf(from)] = partOf(to)));
  const fed = new Set<number>();
  const thirsty = new Set<number>();
  nodes.forEach(({ type }, i) =>
    type !== 'junction' ? fed.add(partOf(i)) : Math.abs(demands[i]) > NO_FLOW && thirsty.add(partOf(i)),
  );
  return new Set([...nodes.keys()].filter((i) => !fed.has(partOf(i)) && thirsty.has(partOf(i))));
}

/** What the solver now holds, by element. */
export function readState(
  job: Job,
  solver: Solver,
  built: Built,
  diameterOf: (link: Key) => number | undefined,
): WaterState {
  const { model } = solver;
  const heads = solver.heads();
  const demands = solver.demands();
  const flows = solver.flows();
  const starved = starvedNodes(solver, demands);
  const headOf = (node: number) => (starved.has(node) ? undefined : heads[node]);
  const state: WaterState = { nodes: new Map(), links: new Map() };
  model.nodes.forEach(({ key }, i) => {
    if (key === undefined || starved.has(i)) return;
    const ground = job.nodes.get(key)?.ground;
    const inlet = built.tankInlets.get(key) ?? built.chamberInlets.get(key);
    const pressure = ground === undefined ? undefined : heads[i] - ground;
    state.nodes.set(key, {
      head: heads[i],
      pressure,
      demand: demands[i],
      inletHead: inlet && headOf(model.nodes.indexOf(inlet)),
    });
  });
  model.links.forEach(({ key, type, diameter }, i) => {
    const up = headOf(solver.ends[i][0]);
    const down = headOf(solver.ends[i][1]);
    if (key === undefined || up === undefined || down === undefined) return;
    const flow = Math.abs(flows[i]) < NO_FLOW ? 0 : flows[i];
    const velocity = type === 'pump' ? undefined : Math.abs(flow) / boreArea(diameterOf(key) ?? diameter);
    state.links.set(key, {
      flow,
      velocity,
      headloss: !flow ? 0 : type === 'pump' ? up - down : Math.abs(up - down),
    });
  });
  return state;
}
