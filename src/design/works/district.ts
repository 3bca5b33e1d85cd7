import TinyQueue from 'tinyqueue';
import type { Key, Link, Node } from '../../model/elements';
import { averageFlow } from '../demand/flows';
import type { Job } from '../job';
import { isSupply, peakDayUse, reach, type WaterSystem } from '../water/system';

/** The length of main from a supply to each node that it reaches before another supply. */
export function distancesFrom(
  { network }: Job,
  system: WaterSystem,
  { key }: Node,
  first: readonly Link[],
): Map<Key, number> {
  const far = new Map<Key, number>([[key, 0]]);
  const queue = new TinyQueue<[Key, number]>([], (a, b) => a[1] - b[1]);
  const leave = (node: Key, links: readonly Link[], distance: number) => {
    for (const link of links)
      if (!link.closed && link.kind !== 'force_main')
        queue.push([
          link.from === node ? link.to : link.from,
          distance + (system.lengths.get(link.key) ?? 0),
        ]);
  };
  leave(key, first, 0);
  for (let step = queue.pop(); step; step = queue.pop()) {
    const [node, distance] = step;
    if (far.has(node)) continue;
    far.set(node, distance);
    if (!isSupply(network.node(node))) leave(node, network.linksAt(node), distance);
  }
  return far;
}

/** What a tank serves: all that its outgoing pipes reach, or all around it if those reach no one. */
export function districtOf(job: Job, system: WaterSystem, tank: Node): Map<Key, number> {
  const beyond = distancesFrom(job, system, tank, job.network.linksOutOf(tank.key));
  const isUsed = [...beyond.keys()].some((key) => peakDayUse(job, system, key));
  return isUsed ? beyond : distancesFrom(job, system, tank, job.network.linksAt(tank.key));
}

/** Its people and its mean use in m³/s. Tanks that serve one junction share it equally. */
export function useOf(
  job: Job,
  system: WaterSystem,
  own: Map<Key, number>,
  all: readonly Map<Key, number>[],
) {
  let [people, given] = [0, 0];
  for (const key of own.keys()) {
    const sharing = all.filter((district) => district.has(key)).length;
    people += (system.people.get(key) ?? 0) / sharing;
    given += (system.demands.get(key) ?? 0) / sharing;
  }
  return { people, given, mean: averageFlow(job.basis.demand, people) + given };
}

/** A source's share of its network's people and given demands: by yield where all have one, or else equal. */
export function shareOf(job: Job, system: WaterSystem, source: Node) {
  const keys = [...reach(job, [source.key], ({ closed, kind }) => !closed && kind !== 'force_main')];
  const yields = keys
    .map((key) => job.network.node(key))
    .filter(({ kind }) => kind === 'source')
    .map(({ works }) => works?.supply?.yield_lps ?? NaN);
  const share =
    (source.works?.supply?.yield_lps ?? NaN) / yields.reduce((a, b) => a + b) || 1 / yields.length;
  const sum = (values: Map<Key, number>) =>
    share * keys.reduce((total, key) => total + (values.get(key) ?? 0), 0);
  return { people: sum(system.people), given: sum(system.demands) };
}
