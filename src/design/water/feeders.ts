import type { Key, Link } from '../../model/elements';
import type { Job } from '../job';
import type { Scope } from './scope';
import { peakDayUse, reachableNodes, tankOf, type WaterSystem } from './system';

/** A tank that is filled through some of its links and feeds a district through the others. */
export interface Feeder {
  inlets: Set<Link>;
  /** The peak day's flow of all that lies beyond it, within the hours that a well pumps. */
  flow: number;
}

/** The mains between tanks. */
interface District {
  /** The flow of the peak day. */
  use: number;
  hasSource: boolean;
  tanks: Key[];
  /** How many tanks the water passes on its way here. */
  depth?: number;
}

/**
 * Tanks cut the network into districts. Going out from the sources, or from the highest tank where there are none,
 * a tank that leads on to a district with no other supply must be filled at that district's peak-day rate.
 */
export function findFeeders(job: Job, system: WaterSystem, { nodes, links }: Scope): Map<Key, Feeder> {
  const { network } = job;
  const feeders = new Map<Key, Feeder>();
  const floor = (key: Key) => tankOf(network.node(key), job.nodes.get(key)).floor ?? -Infinity;
  const tanks = nodes
    .filter(({ kind }) => kind === 'tank')
    .map(({ key }) => key)
    .sort((a, b) => floor(b) - floor(a));
  if (job.project.modelFile || !tanks.length) return feeders;

  const open = new Set(links.filter(({ closed }) => !closed));
  const districtOf = findDistricts(job, system, open, new Set(tanks));
  const around = (tank: Key) => [
    ...new Set(network.linksAt(tank).flatMap((link) => districtOf.get(link) ?? [])),
  ];
  const depths = rankFromSources(tanks, new Set(districtOf.values()), around);

  for (const [tank, depth] of [...depths].reverse()) {
    const isBeyond = (district?: District) => (district?.depth ?? 0) > depth;
    const inlets = network.linksAt(tank).filter((link) => open.has(link) && !isBeyond(districtOf.get(link)));
    const beyond = around(tank).filter(isBeyond);
    if (!inlets.length || !beyond.length) continue;
    let flow = 0;
    for (const district of beyond) {
      const suppliers = district.tanks.filter((other) => (depths.get(other) ?? 0) <= depth).length;
      const onward = district.tanks.reduce(
        (sum, other) => sum + ((depths.get(other) ?? 0) > depth ? (feeders.get(other)?.flow ?? 0) : 0),
        0,
      );
      flow += (district.use + onward) / suppliers;
    }
    feeders.set(tank, { inlets: new Set(inlets), flow: Math.max(0, flow) });
  }
  for (const [tank, feeder] of feeders) feeder.flow *= 24 / (job.nodes.get(tank)?.fillHours ?? 24);
  return feeders;
}

function findDistricts(
  job: Job,
  system: WaterSystem,
  open: Set<Link>,
  isTank: Set<Key>,
): Map<Link, District> {
  const { network } = job;
  const districtOf = new Map<Link, District>();
  for (const first of open) {
    if (districtOf.has(first)) continue;
    const inner = (link: Link) => open.has(link) && !isTank.has(link.from) && !isTank.has(link.to);
    const members = [
      ...reachableNodes(
        job,
        [first.from, first.to].filter((key) => !isTank.has(key)),
        inner,
      ),
    ];
    const own = [first, ...members.flatMap((key) => network.linksAt(key)).filter((link) => open.has(link))];
    const district = {
      use: members.reduce((sum, key) => sum + peakDayUse(job, system, key), 0),
      hasSource: members.some((key) => network.node(key).kind === 'source'),
      tanks: [...new Set(own.flatMap(({ from, to }) => [from, to]))].filter((key) => isTank.has(key)),
    };
    for (const link of own) districtOf.set(link, district);
  }
  return districtOf;
}

/** A breadth-first search from the sources, which sets each district's depth and returns each tank's. */
function rankFromSources(
  tanks: readonly Key[],
  districts: Set<District>,
  around: (tank: Key) => District[],
): Map<Key, number> {
  const depths = new Map<Key, number>();
  const queue = [...districts].filter(({ hasSource }) => hasSource);
  for (const district of queue) district.depth = 0;
  const pass = (tank: Key, depth: number) => {
    depths.set(tank, depth);
    for (const district of around(tank))
      if (district.depth === undefined) queue.push(Object.assign(district, { depth: depth + 1 }));
  };
  for (let next = 0; depths.size < tanks.length;) {
    const district = queue[next];
    if (district) next++;
    const fresh = (district?.tanks ?? tanks).filter((tank) => !depths.has(tank));
    for (const tank of district ? fresh : fresh.slice(0, 1)) pass(tank, district?.depth ?? 0);
  }
  return depths;
}
