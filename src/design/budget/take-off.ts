import type { Key } from '../../model/elements';
import { pumpedBasis } from '../../standards/pumped-pipes';
import type { Job } from '../job';
import type { Bill, Heading } from './bill';
import type { Designed } from './budget';
import { sewerCosts } from '../sewer/sewer-costs';
import { pumpCost, wellVolume } from '../pumping/station-costs';
import { mainDepth, fittingsOf } from '../cost/water-costs';

/** Measures what a design builds. Nothing that exists already is counted. */

/** Manholes and trenches are classed by depth: to 1.5 m, then by half metres. */
export function depthClass(depth: number): [top: number, bottom: number] {
  const bottom = Math.max(1.5, Math.ceil(depth * 2 - 0.01) / 2);
  return [bottom > 1.5 ? bottom - 0.5 : 0, bottom];
}

export function takeOffSewers(bill: Bill, job: Job, results: Designed): void {
  const { network, basis } = job;
  const costs = sewerCosts(basis);
  const dropCosts = new Map<Key, number>();
  for (const link of network.links) {
    const { laid, length = 0, trenchDepths, drop } = results.sewers.get(link.key) ?? {};
    if (laid && !link.existing)
      bill.addPipe('sewer', laid.size, length, trenchDepths, !!basis.sewer.catalogue?.length);
    if (!drop || (link.existing && network.node(link.to).existing)) continue;
    bill.add(
      {
        chapter: 'sewer',
        name: 'drop',
        unit: 'each',
        illustrative: bill.isIllustrative('drop', 'drop_per_m'),
      },
      1,
      costs.drop(drop),
    );
    dropCosts.set(link.to, (dropCosts.get(link.to) ?? 0) + costs.drop(drop));
  }
  takeOffManholes(bill, job, results, dropCosts);
  const { initialPopulation } = results.totals;
  bill.count('sewer', 'sewer_connection', connections(job, results, results.sewers, initialPopulation));
}

const MANHOLE_ITEMS = {
  box: 'inspection_box',
  shallow: 'shallow_manhole',
  standard: 'manhole',
  reinforced: 'reinforced_manhole',
} as const;

function takeOffManholes(
  bill: Bill,
  { network }: Job,
  { nodes }: Designed,
  dropCosts: Map<Key, number>,
): void {
  const illustrative = bill.isIllustrative('manhole', 'manhole_per_m');
  // A city has many manholes and few classes of them, so they are counted before the bill sees them.
  const classes = new Map<number, { heading: Heading; count: number; amount: number }>();
  const types = Object.keys(MANHOLE_ITEMS);
  for (const { key, existing } of network.nodes) {
    const { manholeType: type, manholeDiameter: size, depth, cost = 0 } = nodes.get(key) ?? {};
    if (existing || !type || !size || depth === undefined) continue;
    const band = depthClass(depth);
    const order = Math.round(size * 1e3) * 1e3 + 2 * band[0];
    const id = order * types.length + types.indexOf(type);
    const alike = classes.get(id) ?? {
      heading: { chapter: 'sewer', name: MANHOLE_ITEMS[type], unit: 'each', size, band, order, illustrative },
      count: 0,
      amount: 0,
    };
    if (!alike.count++) classes.set(id, alike);
    alike.amount += cost - (dropCosts.get(key) ?? 0);
  }
  for (const { heading, count, amount } of classes.values()) bill.add(heading, count, amount);
}

export function takeOffStations(
  bill: Bill,
  { project, basis }: Job,
  { stations, pumped, nodes }: Designed,
): void {
  for (const [key, { well, pumping, duty, standby, cost }] of stations) {
    const { id: label, existing } = project.elements.get(key) ?? {};
    if (existing || cost === undefined) continue;
    const volume = well ? wellVolume(well, nodes.get(key)?.ground ?? well.levels.inlet) : 0;
    bill.add(
      {
        chapter: 'stations',
        name: 'wet_well',
        label,
        unit: 'm3',
        illustrative: bill.isIllustrative('wet_well_per_m3'),
      },
      volume,
      volume * basis.prices.wet_well_per_m3,
    );
    if (!pumping) continue;
    const { motor, motorNeed } = pumping.pumps;
    bill.add(
      {
        chapter: 'stations',
        name: 'pump',
        label,
        size: motor ?? motorNeed,
        unit: 'each',
        illustrative: bill.isIllustrative('pump_first_hp'),
      },
      duty + standby,
      (duty + standby) * pumpCost(basis, motor ?? motorNeed),
    );
  }
  for (const [key, { segments, valves = [] }] of pumped) {
    if (project.elements.get(key)?.existing) continue;
    for (const { from, to, pipe } of segments)
      bill.addPipe(
        'stations',
        pipe,
        to - from,
        [mainDepth(pumpedBasis(basis), pipe)],
        !!basis.pumping.catalogue?.length,
      );
    for (const { kind } of valves) bill.count('stations', kind, 1);
  }
}

export function takeOffWater(bill: Bill, job: Job, results: Designed): void {
  const { project, basis } = job;
  const { water, totals } = results;
  if (!water) return;
  for (const key of water.costs.keys()) {
    const element = project.elements.get(key);
    if (!element || element.existing) continue;
    const { size, length = 0 } = water.pipes.get(key) ?? {};
    if (size) bill.addPipe('water', size, length, [mainDepth(basis, size)], !!basis.water.catalogue?.length);
    const fittings = fittingsOf(element);
    if (fittings) bill.count('water', fittings.name, fittings.count);
  }
  const today = totals.finalPopulation ? totals.initialPopulation / totals.finalPopulation : 1;
  bill.count('water', 'water_connection', connections(job, results, water.pipes, water.population * today));
}

/** One for each building on a new pipe, and one for each household of today's other people, by the share of pipe that is new. */
function connections(
  { project, network, basis }: Job,
  { served, totals }: Designed,
  pipes: ReadonlyMap<Key, { length: number }>,
  people: number,
): number {
  const isNew = (key: Key) => pipes.has(key) && !project.elements.get(key)?.existing;
  const buildings = network.loads.filter(({ kind }) => kind === 'building');
  const own = buildings.filter(({ key }) => served.get(key)?.some(isNew)).length;
  const today = totals.finalPopulation ? totals.initialPopulation / totals.finalPopulation : 1;
  const perHouse = basis.prices.people_per_connection;
  const housed = buildings.reduce(
    (sum, { population }) => sum + (population === undefined ? perHouse : population * today),
    0,
  );
  let all = 0;
  let fresh = 0;
  for (const { key, carriesOnly, existing } of network.links) {
    const length = carriesOnly ? 0 : (pipes.get(key)?.length ?? 0);
    all += length;
    if (!existing) fresh += length;
  }
  return own + (all && Math.round((Math.max(0, people - housed) * fresh) / all / perHouse));
}
