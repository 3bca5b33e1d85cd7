import type { Solver } from '../../hydraulics/epanet/solver';
import { finding } from '../../standards/findings';
import type { Job } from '../job';
import { forcedLinks } from './read-state';
import type { WaterResults } from './results';
import type { Solvable } from './run-cases';
import { reachableNodes } from './system';

const LEAST_FLOW = 1e-5;
/** Water this far above an open chamber's level spills. */
const FREEBOARD = 0.05;

/** Whether the case now in the solver gives the water that is asked of it. */
export function checkDelivery({ findings }: Job, solver: Solver, time?: number): void {
  const { nodes, links } = solver.model;
  const statuses = solver.statuses();
  for (const i of forcedLinks(solver)) {
    const { key, type } = links[i];
    if (key !== undefined && statuses[i])
      findings.push({ ...finding(type === 'valve' ? 'valve_limits' : 'pump_runs_away', key), time });
  }
  if (!solver.pressureDriven) return;
  solver.deficits().forEach((deficit, i) => {
    if (deficit > LEAST_FLOW) findings.push({ ...finding('demand_unmet', nodes[i].key, deficit), time });
  });
}

/** The steady cases take a tank for an endless supply and a chamber for a valve; here both are called to account. */
export function checkSupply(job: Job, { built, cases }: Solvable, { states }: WaterResults): void {
  const { network, findings } = job;
  const { nodes, links, file } = built.model;
  for (const key of built.chamberInlets.keys()) {
    const pressure = Math.max(...Object.values(states).map((state) => state.nodes.get(key)?.pressure ?? 0));
    if (pressure > FREEBOARD) findings.push(finding('chamber_overflows', key, pressure));
  }

  // An imported model's tanks rise and fall by its own controls.
  const floating = new Map(
    nodes.flatMap(({ key, tank }, i) =>
      !file && tank && key && !built.tankInlets.has(key) ? [[key, i]] : [],
    ),
  );
  if (!floating.size) return;
  const open = new Set(links.flatMap(({ key, status }) => (status === 'CLOSED' ? [] : key)));
  for (const first of floating.keys()) {
    const part = [...reachableNodes(job, [first], ({ key }) => open.has(key))];
    const tanks = part.flatMap((key) => floating.get(key) ?? []);
    for (const key of part) floating.delete(key);
    const isPumped = part.some((key) => network.linksInto(key).some(({ kind }) => kind === 'force_main'));
    // With no source drawn, the tanks stand for a supply that is not in the project.
    if (isPumped || !part.some((key) => network.node(key).kind === 'source') || !cases.solve('day', true))
      continue;
    const demands = cases.solver.demands();
    const lost = -tanks.reduce((sum, tank) => sum + demands[tank], 0);
    const worst = tanks.reduce((a, b) => (demands[b] < demands[a] ? b : a));
    if (lost > LEAST_FLOW) findings.push(finding('tank_drains', nodes[worst].key, lost));
  }
}
