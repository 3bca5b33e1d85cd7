import type { Key, Link, Node } from '../../model/elements';
import { otherEnd } from '../../model/network';
import { averageSupply } from '../demand/flows';
import type { Job } from '../job';
import { shortestPaths, byDistance } from '../shortest-paths';
import type { Feeder } from './feeders';
import { isSupply, peakDayUse, reachableNodes, type WaterSystem } from './system';

/** The length of main from a supply to each node that it reaches before another supply. */
export function distancesFrom(
  { network }: Job,
  system: WaterSystem,
  { key }: Node,
  first: readonly Link[],
  passes: (link: Link) => boolean = () => true,
): Map<Key, number> {
  const linksFrom = (node: Key) => {
    if (node === key) return first;
    return isSupply(network.node(node)) ? [] : network.linksAt(node);
  };
  const onward = ({ node, distance }: { node: Key; distance: number }) =>
    linksFrom(node)
      .filter((link) => !link.closed && link.kind !== 'force_main' && passes(link))
      .map((link) => ({
        node: otherEnd(link, node),
        distance: distance + (system.lengths.get(link.key) ?? 0),
      }));
  const steps = shortestPaths([{ node: key, distance: 0 }], onward, byDistance);
  return new Map(Array.from(steps, ({ node, distance }) => [node, distance]));
}

export type Feeders = ReadonlyMap<Key, Feeder>;

export const outletsOf = ({ network }: Job, feeders: Feeders, { key }: Node) =>
  network.linksAt(key).filter((link) => !feeders.get(key)?.inlets.has(link));

/** The junctions whose pressure a tank's level sets: those before any pump or chamber. */
export const zoneOf = (job: Job, system: WaterSystem, tank: Node, outlets: readonly Link[]) =>
  distancesFrom(
    job,
    system,
    tank,
    outlets,
    ({ kind, from }) => kind !== 'pump' && job.network.node(from).kind !== 'break_chamber',
  );

/** Its people and its mean use in m³/s. Tanks that serve one junction share it equally. */
export function useOf(
  job: Job,
  system: WaterSystem,
  own: Map<Key, number>,
  all: readonly Map<Key, number>[],
) {
  let people = 0;
  let given = 0;
  for (const key of own.keys()) {
    const sharing = all.filter((district) => district.has(key)).length;
    people += (system.people.get(key) ?? 0) / sharing;
    given += (system.demands.get(key) ?? 0) / sharing;
  }
  return { people, given, mean: averageSupply(job.basis.demand, people) + given };
}

/**
 * A source's share of its network's people and given demands. Alone in filling its tanks, it has all that they serve;
 * otherwise the sources share by yield where all have one, or else equally.
 */
export function shareOf(job: Job, system: WaterSystem, feeders: Feeders, source: Node) {
  const { network } = job;
  const keys = [...reachableNodes(job, [source.key], ({ closed, kind }) => !closed && kind !== 'force_main')];
  const total = (some: readonly Key[], amount: (key: Key) => number | undefined) =>
    some.reduce((sum, key) => sum + (amount(key) ?? 0), 0);
  const sources = keys.map((key) => network.node(key)).filter(({ kind }) => kind === 'source');
  const near = [...distancesFrom(job, system, source, network.linksAt(source.key)).keys()];
  const isAlone = near.every((key) => key === source.key || feeders.has(key) || !isSupply(network.node(key)));
  const yieldOf = ({ works }: Node) => works?.supply?.yield_lps ?? NaN;
  const use = (key: Key) => peakDayUse(job, system, key);
  const share = isAlone
    ? Math.min(1, total(near, (key) => feeders.get(key)?.flow ?? use(key)) / total(keys, use)) || 0
    : yieldOf(source) / sources.reduce((sum, one) => sum + yieldOf(one), 0) || 1 / sources.length;
  return {
    people: share * total(keys, (key) => system.people.get(key)),
    given: share * total(keys, (key) => system.demands.get(key)),
  };
}

export type Share = ReturnType<typeof shareOf>;
