import { area } from '@turf/turf';
import { PathIndex } from '../../geo/path-index';
import type { Key, Link, Load } from '../../model/elements';
import { MOST_PEOPLE } from '../../model/settings';
import { systemOf, type System } from '../../model/systems';
import { finding } from '../../standards/findings';
import type { Job } from '../job';
import { asFeature, centreOfLoad, lengthInside } from './load-geometry';
import { populationOf } from './population';

/** What enters or leaves the network along one pipe; `inflow` is the flow given as such. */
export interface PipeLoad {
  people: number;
  inflow: number;
  hectares: number;
}

export interface Placed {
  /** By the pipe's key. */
  loads: (PipeLoad | undefined)[];
  /** For each building or area, the pipes that take it. */
  served: Map<Key, Key[]>;
  finalPopulation: number;
  /** Initial over final population, the same everywhere. */
  initialRatio: number;
}

/** What is true of a whole layer of buildings is one fact, not hundreds. */
const MANY = 20;

const SQUARE_METRES_PER_HECTARE = 10_000;

/** A pipe, with its weight in the sharing of a load. */
type Weighted = [pipe: Link, weight: number];

/** Gives each pipe its own people, those of nearby buildings and areas, and a share by length of the rest. */
export function placeLoads(
  job: Job,
  system: System,
  pipes: readonly Link[],
  lengthOf: (pipe: Link) => number,
): Placed {
  const { network, findings } = job;
  const flowOf = (element: Link | Load) => (system === 'sewer' ? element.inflow : element.demand) ?? 0;
  const loads: Placed['loads'] = [];
  for (const pipe of pipes)
    loads[pipe.key] = { people: pipe.population ?? 0, inflow: flowOf(pipe), hectares: 0 };
  const collectors = pipes.filter((pipe) => !pipe.carriesOnly && lengthOf(pipe) > 0);

  reportEmptyLoads(job);
  const index = new PathIndex(network.loads.length ? collectors : [], (pipe) => network.path(pipe));
  const served = new Map<Key, Key[]>();
  for (const load of network.loads) {
    const takers = takersOf(job, index, load);
    served.set(
      load.key,
      takers.map(([pipe]) => pipe.key),
    );
    spread(loads, { people: load.population ?? 0, inflow: flowOf(load), hectares: hectaresOf(load) }, takers);
  }

  const { placed, unplaced, initial, final } = countPeople(job, system);
  if (unplaced > 0 && pipes.length && !collectors.length) findings.push(finding('load_not_served'));
  spread(
    loads,
    { people: unplaced, inflow: 0, hectares: 0 },
    collectors.map((pipe) => [pipe, lengthOf(pipe)]),
  );
  const finalPopulation = placed + unplaced;
  const initialRatio = initialRatioOf(job, finalPopulation, initial, final);
  if (system === 'sewer') reportMissingAreas(job);
  return { loads, served, finalPopulation, initialRatio };
}

function spread(loads: Placed['loads'], load: PipeLoad, takers: readonly Weighted[]): void {
  const total = takers.reduce((sum, [, weight]) => sum + weight, 0);
  for (const [pipe, weight] of takers) {
    const target = loads[pipe.key];
    if (!target) continue;
    target.people += (load.people * weight) / total;
    target.inflow += (load.inflow * weight) / total;
    target.hectares += (load.hectares * weight) / total;
  }
}

const polygonsOf = ({ kind, shape }: Load) =>
  kind === 'service_area' && 'polygons' in shape ? shape.polygons : undefined;

function hectaresOf(load: Load): number {
  const polygons = polygonsOf(load);
  return polygons ? area(asFeature(polygons)) / SQUARE_METRES_PER_HECTARE : 0;
}

/** An area is shared by the pipes inside it, by length. Any other load goes to the nearest pipe. */
function takersOf({ network, basis, findings }: Job, index: PathIndex<Link>, load: Load): Weighted[] {
  const polygons = polygonsOf(load);
  const bounds = polygons && network.bounds([load]);
  const inside = (bounds ? index.near(bounds) : [])
    .map((pipe): Weighted => [pipe, lengthInside(network.path(pipe), polygons ?? [])])
    .filter(([, length]) => length > 0);
  if (inside.length) return inside;

  const nearest = index.nearest(centreOfLoad(load));
  if (!nearest) {
    findings.push(finding('load_not_served', network.loads.length > MANY ? undefined : load.key));
    return [];
  }
  const limit = basis.demand.max_connection_m ?? Infinity;
  if (nearest.gap > limit)
    findings.push(finding('far_from_sewer', load.key, nearest.gap, limit, 'demand.max_connection_m'));
  return [[nearest.item, 1]];
}

/** The town's people, and how many of them are already given on its elements. */
function countPeople({ network, basis, findings }: Job, system: System) {
  const { initial, final, projectionFailed, excess } = populationOf(basis.demand);
  if (projectionFailed) findings.push(finding('projection_unusable'));
  if (excess) findings.push(finding('projection_too_large', undefined, excess, MOST_PEOPLE));
  const own = [...network.nodes, ...network.links].filter(
    (element) => element.population && systemOf(network, element) === system,
  );
  const placed = [...own, ...network.loads].reduce((sum, { population }) => sum + (population ?? 0), 0);
  if (final !== undefined && placed > final + 0.5)
    findings.push(finding('population_exceeded', undefined, placed, final));
  return { initial, final, placed, unplaced: Math.max(0, (final ?? 0) - placed) };
}

function initialRatioOf({ findings }: Job, served: number, initial?: number, final?: number): number {
  const ratio = final && initial !== undefined ? initial / final : 1;
  if (ratio > 1) findings.push(finding('population_falls', undefined, initial, final));
  // A final total that the features overrule must not inflate the initial one.
  return Math.min(ratio, Math.max(1, (initial ?? 0) / (served || 1)));
}

function reportEmptyLoads({ network, findings }: Job): void {
  const empty = network.loads.filter(
    ({ population, inflow, demand }) => (population ?? inflow ?? demand) === undefined,
  );
  if (empty.length > MANY && empty.length === network.loads.length)
    findings.push(finding('missing_population'));
  else for (const { key } of empty) findings.push(finding('missing_population', key));
}

function reportMissingAreas({ network, basis, findings }: Job): void {
  if (basis.demand.infiltration_lps_ha && !network.loads.some(({ kind }) => kind === 'service_area'))
    findings.push(finding('no_service_areas'));
}
