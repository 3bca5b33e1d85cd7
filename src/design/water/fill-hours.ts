import type { Node } from '../../model/elements';
import type { Job } from '../job';
import { lockedValue } from '../job';

/** The hours a day that a station pumps clean water, where the project gives none. */
export const SUPPLY_HOURS = 16;

/** The hours a day in which a tank is filled: by its well, by its station, or else around the clock. */
export function fillHoursOf({ network, nodes, basis }: Job, tank: Node, peakDay: number): number {
  const byWell = nodes.get(tank.key)?.fillHours;
  const main = network.linksInto(tank.key).find(({ kind }) => kind === 'force_main');
  if (byWell || !main) return byWell ?? 24;
  const flow = lockedValue(network.node(main.from), 'pumpFlow');
  return flow ? Math.min(24, (24 * peakDay) / flow) : (basis.pumping.hours_day ?? SUPPLY_HOURS);
}
