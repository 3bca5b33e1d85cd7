import { boreArea } from '../../hydraulics/head-loss';
import type { Key, Node } from '../../model/elements';
import { finding } from '../../standards/findings';
import { averageSupply } from '../demand/flows';
import type { Job } from '../job';
import type { WaterResults } from './results';
import type { Scope } from './scope';
import { tankOf } from './system';

/** The code's volume, asked of all tanks together where their sizes are given. */
export function checkStorage(job: Job, { nodes }: Scope, { population }: WaterResults): void {
  const { water: rules, demand } = job.basis;
  const tanks = nodes.filter(({ kind }) => kind === 'tank');
  if (rules.storage_ratio === null || !population || !tanks.length || !tanks.every(hasGivenVolume)) return;
  const volume = tanks.reduce((sum, tank) => sum + capacityOf(job, tank), 0);
  const forFire = nodes.some(({ hydrant }) => hydrant) ? (rules.fire_storage_m3 ?? 0) : 0;
  const needed = rules.storage_ratio * averageSupply(demand, population) * 86_400 + forFire;
  const key: Key | undefined = tanks.length === 1 ? tanks[0].key : undefined;
  if (volume < needed)
    job.findings.push(finding('storage_short', key, volume, needed, 'water.storage_ratio'));
}

/** A tank with a storage work is checked by that work. */
const hasGivenVolume = ({ tankDiameter, works }: Node) => !!(tankDiameter || works?.intze) && !works?.storage;

function capacityOf({ nodes }: Job, tank: Node): number {
  const { min, max, diameter } = tankOf(tank, nodes.get(tank.key));
  return (max - min) * boreArea(diameter);
}
