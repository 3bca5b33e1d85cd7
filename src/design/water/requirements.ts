import type { Key, Link } from '../../model/elements';
import type { Basis } from '../../standards/codes';
import type { Job } from '../job';
import type { Built } from './build-model';
import { tankOf, type WaterSystem } from './system';

export type Setting = keyof Basis['water'];

/** What one node of the model must have. */
export interface NodeRequirement {
  /** The element that a shortfall is reported on. */
  key: Key;
  /** The level that its pressure is measured from. */
  level: number;
  setting?: Setting;
  /** Least pressures; -Infinity where none is asked. */
  main: number;
  fire: number;
  /** It has house connections, so the limit on static pressure applies. */
  serves: boolean;
  fillsTank: boolean;
}

export const leastPressureSetting = ({ basis: { water } }: Job, { population }: WaterSystem) =>
  water.min_pressure_large_town_m !== null && population > (water.large_town_population ?? Infinity)
    ? 'min_pressure_large_town_m'
    : 'min_pressure_m';

/** Sizing and checking both read their limits here, so they cannot disagree. */
export function nodeRequirements(
  job: Job,
  system: WaterSystem,
  { model, tankInlets, chamberInlets }: Built,
): (NodeRequirement | undefined)[] {
  const { network } = job;
  const rules = job.basis.water;
  const least = leastPressureSetting(job, system);
  const tanks = new Map([...tankInlets].map(([key, inlet]) => [inlet, key]));
  const chambers = new Map([...chamberInlets].map(([key, inlet]) => [inlet, key]));
  return model.nodes.map((modelNode) => {
    const tank = tanks.get(modelNode);
    if (tank !== undefined) {
      const { floor = 0, max } = tankOf(network.node(tank), job.nodes.get(tank));
      return { key: tank, level: floor + max, main: 0, fire: -Infinity, serves: false, fillsTank: true };
    }
    const chamber = chambers.get(modelNode);
    const key = modelNode.key ?? chamber;
    const level = key === undefined ? undefined : job.nodes.get(key)?.ground;
    if (key === undefined || level === undefined || (!chamber && network.node(key).kind !== 'junction'))
      return undefined;
    const isUsed = system.people.has(key) || system.demands.has(key) || network.node(key).hydrant;
    const serves =
      !chamber &&
      (!!isUsed || network.linksAt(key).some(({ kind, carriesOnly }) => kind === 'water' && !carriesOnly));
    const setting = serves ? least : 'min_transmission_pressure_m';
    const main = rules[setting] ?? 0;
    const fire = serves ? (rules.min_fire_pressure_m ?? 0) : main;
    return { key, level, setting, main, fire, serves, fillsTank: false };
  });
}

export const velocitySetting = ({ carriesOnly }: Link) =>
  carriesOnly ? 'max_transmission_velocity_ms' : 'max_velocity_ms';

export const maxGradient = (rules: Basis['water'], { carriesOnly }: Link) =>
  carriesOnly ? Infinity : (rules.max_headloss_m_km ?? Infinity) / 1000;
