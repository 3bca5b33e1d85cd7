import { area, booleanPointInPolygon, centroid, multiPolygon } from '@turf/turf';
import { distance } from '../../geo/length';
import { PathIndex } from '../../geo/path-index';
import { crossing } from '../../geo/plane';
import { between, type Position } from '../../geo/position';
import type { Key, Link, Load, Polygon } from '../../model/elements';
import { MOST_PEOPLE } from '../../model/settings';
import { systemOf, type System } from '../../model/systems';
import { finding } from '../../standards/findings';
import type { Job } from '../job';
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

/** Gives each pipe its own people, those of nearby buildings and areas, and a share by length of the rest. */
export function placeLoads(
  job: Job,
  system: System,
  pipes: readonly Link[],
  lengthOf: (pipe: Link) => number,
): Placed {
  const { network, basis, findings } = job;
  const flowOf = (element: Link | Load) => (system === 'sewer' ? element.inflow : element.demand) ?? 0;
  const loads: Placed['loads'] = [];
  for (const pipe of pipes)
    loads[pipe.key] = { people: pipe.population ?? 0, inflow: flowOf(pipe), hectares: 0 };
  const collectors = pipes.filter((pipe) => !pipe.carriesOnly && lengthOf(pipe) > 0);

  function spread(load: PipeLoad, weights: [Link, number][]): void {
    const total = weights.reduce((sum, [, weight]) => sum + weight, 0);
    for (const [pipe, weight] of weights) {
      const target = loads[pipe.key];
      if (!target) continue;
      target.people += (load.people * weight) / total;
      target.inflow += (load.inflow * weight) / total;
      target.hectares += (load.hectares * weight) / total;
    }
  }

  const index = new PathIndex(network.loads.length ? collectors : [], (pipe) => network.path(pipe));
  const served = new Map<Key, Key[]>();
  const empty = network.loads.filter(
    ({ population, inflow, demand }) => (population ?? inflow ?? demand) === undefined,
  );
  if (empty.length > MANY && empty.length === network.loads.length)
    findings.push(finding('missing_population'));
  else for (const { key } of empty) findings.push(finding('missing_population', key));
  for (const load of network.loads) {
    const polygons =
      load.kind === 'service_area' && 'polygons' in load.shape ? load.shape.polygons : undefined;
    const bounds = polygons && network.bounds([load]);
    const weights = (bounds ? index.near(bounds) : [])
      .map((pipe): [Link, number] => [pipe, lengthInside(network.path(pipe), polygons ?? [])])
      .filter(([, length]) => length > 0);
    if (!weights.length) {
      const nearest = index.nearest(centreOfLoad(load));
      const limit = basis.demand.max_connection_m ?? Infinity;
      if (nearest) weights.push([nearest.item, 1]);
      else findings.push(finding('load_not_served', network.loads.length > MANY ? undefined : load.key));
      if (nearest && nearest.gap > limit) {
        findings.push(finding('far_from_sewer', load.key, nearest.gap, limit, 'demand.max_connection_m'));
      }
    }
    served.set(
      load.key,
      weights.map(([pipe]) => pipe.key),
    );
    const hectares = polygons ? area(asFeature(polygons)) / 10_000 : 0;
    spread({ people: load.population ?? 0, inflow: flowOf(load), hectares }, weights);
  }

  const { initial, final, projectionFailed, excess } = populationOf(basis.demand);
  if (projectionFailed) findings.push(finding('projection_unusable'));
  if (excess) findings.push(finding('projection_too_large', undefined, excess, MOST_PEOPLE));
  const own = [...network.nodes, ...network.links].filter(
    (element) => element.population && systemOf(network, element) === system,
  );
  const placed = [...own, ...network.loads].reduce((sum, { population }) => sum + (population ?? 0), 0);
  if (final !== undefined && placed > final + 0.5)
    findings.push(finding('population_exceeded', undefined, placed, final));
  const unplaced = Math.max(0, (final ?? 0) - placed);
  if (unplaced > 0 && pipes.length && !collectors.length) findings.push(finding('load_not_served'));
  spread(
    { people: unplaced, inflow: 0, hectares: 0 },
    collectors.map((pipe) => [pipe, lengthOf(pipe)]),
  );
  const finalPopulation = placed + unplaced;
  const ratio = final && initial !== undefined ? initial / final : 1;
  if (ratio > 1) findings.push(finding('population_falls', undefined, initial, final));
  if (
    system === 'sewer' &&
    basis.demand.infiltration_lps_ha &&
    !network.loads.some(({ kind }) => kind === 'service_area')
  )
    findings.push(finding('no_service_areas'));
  // A final total that the features overrule must not inflate the initial one.
  const initialRatio = Math.min(ratio, Math.max(1, (initial ?? 0) / (finalPopulation || 1)));
  return { loads, served, finalPopulation, initialRatio };
}

// Turf asks for mutable arrays but does not change them.
export const asFeature = (polygons: readonly Polygon[]) =>
  multiPolygon(polygons as unknown as number[][][][]);

export function centreOfLoad({ shape }: Load): Position {
  if ('point' in shape) return shape.point;
  const [longitude, latitude] = centroid(asFeature(shape.polygons)).geometry.coordinates;
  return [longitude, latitude];
}

export function lengthInside(path: readonly Position[], polygons: readonly Polygon[]): number {
  const outline = asFeature(polygons);
  let length = 0;
  for (let i = 1; i < path.length; i++) {
    const a = path[i - 1];
    const b = path[i];
    const cuts = polygons
      .flat()
      .flatMap((ring) => ring.slice(1).flatMap((end, j) => crossing(a, b, ring[j], end) ?? []));
    const shares = [0, ...cuts.sort((p, q) => p - q), 1];
    for (let j = 1; j < shares.length; j++) {
      const middle = between(a, b, (shares[j - 1] + shares[j]) / 2);
      if (booleanPointInPolygon([...middle], outline)) length += (shares[j] - shares[j - 1]) * distance(a, b);
    }
  }
  return length;
}
