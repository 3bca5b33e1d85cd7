import type { Job } from '../job';
import { sizeWaterWorks } from '../works/water-works';
import { waterSystem } from '../water/system';

/** The water network, with its wells and tanks sized so that every model of it has the same levels. */
export function prepareWater(job: Job) {
  const system = waterSystem(job);
  return { system, finishWorks: sizeWaterWorks(job, system) };
}
