import type { Engine } from '../../hydraulics/epanet/engine';
import { Solver } from '../../hydraulics/epanet/solver';
import type { Project } from '../../model/project';
import { jobOf } from '../job';
import { buildModel } from '../water/build-model';
import { waterScope } from '../water/design-water';
import { readState } from '../water/read-state';
import type { WaterResults, WaterState } from '../water/results';
import { prepareWater } from './prepare';

export const DAY_HOURS = 24;

/** The network on each hour of the peak day, from 0 to 24; fewer if the run cannot go on. */
export function runDay(project: Project, { pipes, states }: WaterResults, engine: Engine): WaterState[] {
  if (!states.main) return [];
  const job = jobOf(project);
  const { system } = prepareWater(job);
  const built = buildModel(job, system, waterScope(job, system), 'day', ({ key }) => pipes.get(key)?.size);
  const solver = new Solver(engine, built.model);
  try {
    return Array.from(solver.hours(DAY_HOURS), () => readState(job, solver, built, () => undefined));
  } finally {
    solver.close();
  }
}
