import type { Feature, Geometry } from 'geojson';
import { findingsOf, worksAt, type Results } from '../../design/results';
import { formulaSlope } from '../../hydraulics/part-full';
import { isPlainGrid, isPossibleIn, projectionOf, WGS84, type Crs } from '../../geo/crs';
import type { Position } from '../../geo/position';
import { message } from '../../i18n/words';
import { isLink, isLoad, isNode, type Element, type Link, type Node } from '../../model/elements';
import { familyOf } from '../../model/labels';
import { networkOf, type Network } from '../../model/network';
import type { Project } from '../../model/project';
import { systemOf } from '../../model/systems';
import { basisOf, type Basis } from '../../standards/codes';
import { statusOf } from '../../standards/findings';
import { designFlow, type SewerRules } from '../../standards/sewer-limits';
import { SPOT_KIND } from '../import/vocabulary';
import { InputError } from '../input-error';
import { INPUTS, workResultName } from '../properties';
import { encodeText } from '../text';
import { GEOJSON_VERSION } from './read';
import { rounded, type Properties } from './rounded';
import { pumpedLinkResults, stationResults } from './station-results';
import { waterLinkResults, waterNodeResults } from './water-results';

export type Written = Feature<Geometry, Properties>;

/** Nodes, links and loads with their flat properties. Without results, only the inputs. */
export function elementFeatures(project: Project, results: Results | undefined, crs: Crs): Written[] {
  const network = networkOf(project);
  const basis = basisOf(project.settings);
  const place = placer(crs);
  return [...network.nodes, ...network.links, ...network.loads].map((element): Written => {
    let properties = Object.assign(
      inputsOf(network, element),
      results && resultsOf(project, basis, results, element),
    );
    if (element.extra) {
      const unknown = Object.entries(element.extra).filter(([name]) => !Object.hasOwn(properties, name));
      properties = { ...properties, ...Object.fromEntries(unknown) };
    }
    return { type: 'Feature', properties, geometry: geometryOf(network, element, place) };
  });
}

/** One feature a line. */
export function writeGeoJson(project: Project, results: Results | undefined, crs: Crs = WGS84): Uint8Array {
  const [features, place] = [elementFeatures(project, results, crs), placer(crs)];
  for (const [longitude, latitude, level] of project.terrain.spots) {
    const geometry: Geometry = { type: 'Point', coordinates: place([longitude, latitude]) };
    features.push({ type: 'Feature', properties: { kind: SPOT_KIND, ground_m: level }, geometry });
  }
  for (const { kind, name, path } of project.backdrop) {
    const geometry: Geometry = { type: 'LineString', coordinates: path.map(place) };
    features.push({ type: 'Feature', properties: { kind, id: name }, geometry });
  }
  const code = /^EPSG:(\d+)$/.exec(crs.name)?.[1];
  const head = {
    type: 'FeatureCollection',
    crs:
      crs.name === WGS84.name
        ? undefined
        : { type: 'name', properties: { name: code ? `urn:ogc:def:crs:EPSG::${code}` : crs.definition } },
    rasante: {
      version: GEOJSON_VERSION,
      name: project.name || undefined,
      credit: project.credit || undefined,
      settings: project.settings,
      plain_grid: isPlainGrid(project.crs) ? project.crs?.definition : undefined,
      epanet: project.modelFile ?? undefined,
      results: results && {
        cost: rounded(results.totals.cost.total, 2),
        budget_total: results.budget.total,
        currency: basisOf(project.settings).prices.currency,
        prices: results.budget.illustrative ? 'illustrative' : 'own',
        findings: results.findings.filter(({ element }) => element === undefined).map(({ rule }) => rule),
      },
    },
  };
  const lines = features.map((feature) => JSON.stringify(feature)).join(',\n');
  return encodeText(`${JSON.stringify(head).slice(0, -1)},\n"features":[\n${lines}\n]}\n`);
}

function placer(crs: Crs): (position: Position) => number[] {
  const projection = projectionOf(crs);
  const digits = projection.inDegrees ? 11 : 6;
  return (position) => {
    const point = projection.toPoint(position);
    if (!isPossibleIn(crs, point, position))
      throw new InputError(undefined, message('error.outCrs', { name: crs.name }));
    return point.map((value) => Number(value.toFixed(digits)));
  };
}

function geometryOf(network: Network, element: Element, place: (position: Position) => number[]): Geometry {
  if (isLink(element)) return { type: 'LineString', coordinates: network.path(element).map(place) };
  if (!isLoad(element) || 'point' in element.shape)
    return { type: 'Point', coordinates: place(network.path(element)[0]) };
  const polygons = element.shape.polygons.map((rings) => rings.map((ring) => ring.map(place)));
  return polygons.length === 1
    ? { type: 'Polygon', coordinates: polygons[0] }
    : { type: 'MultiPolygon', coordinates: polygons };
}

function inputsOf(network: Network, element: Element): Properties {
  const properties: Properties = { kind: element.kind, id: element.id };
  if (isLink(element))
    Object.assign(properties, { from: network.node(element.from).id, to: network.node(element.to).id });
  const attributes = element as Partial<Omit<Link, 'kind'> & Omit<Node, 'kind'>>;
  const family = familyOf(element);
  for (const input of INPUTS) {
    const value = attributes[input.field as keyof typeof attributes];
    if (value === undefined || !input.families.includes(family)) continue;
    if (input.onlyLocked && !element.locked?.includes(input.name)) continue;
    properties[input.name] =
      input.type === 'number' ? Number((Number(value) * input.perUnit).toPrecision(14)) : value;
  }
  if (attributes.curve)
    properties.curve_lps_m = attributes.curve.map(([flow, head]) => [
      Number((flow * 1000).toPrecision(14)),
      head,
    ]);
  if (isNode(element) && element.ground === undefined && element.lastGround) {
    Object.assign(properties, {
      ground_m: element.lastGround.level,
      ground_source: element.lastGround.source,
    });
  }
  if (element.locked?.length) properties.locked = element.locked;
  return properties;
}

function resultsOf(project: Project, basis: Basis, results: Results, element: Element): Properties {
  const findings = findingsOf(results, element.key);
  const water = systemOf(networkOf(project), element) === 'water' ? results.water : undefined;
  let own: Properties = { cost: 0 };
  if (isLink(element))
    own = water ? waterLinkResults(basis, water, element) : sewerResults(results, basis.sewer, element);
  if (isNode(element)) {
    const { ground, groundSource } = results.nodes.get(element.key) ?? {};
    const rest = water
      ? waterNodeResults(project, water, element, results.nodes.get(element.key) ?? {})
      : nodeResults(results, element);
    own = { ground_m: ground ?? null, ground_source: groundSource ?? null, ...rest };
    for (const { kind, steps, cost } of element.works ? worksAt(results, element.key) : []) {
      for (const { name, value, digits } of steps)
        own[workResultName(kind, name)] = rounded(value, digits + 2);
      own.cost = rounded(Number(own.cost ?? 0) + cost, 2);
    }
  }
  return Object.assign(own, {
    status: statusOf(findings),
    findings: [...new Set(findings.map(({ rule }) => rule))],
  });
}

function nodeResults(results: Results, node: Node): Properties {
  const { invert, depth, manholeDiameter, cost } = results.nodes.get(node.key) ?? {};
  const station = results.stations.get(node.key);
  return {
    ...(station && stationResults(node, station)),
    // A locked level is an input, and must come back as it went.
    ...(node.locked?.includes('invert_m') ? {} : { invert_m: rounded(invert, 4) }),
    depth_m: rounded(depth, 4),
    manhole_diameter_m: rounded(manholeDiameter, 2),
    cost: rounded(cost, 2),
  };
}

function sewerResults(results: Results, rules: SewerRules, link: Link): Properties {
  const result = results.sewers.get(link.key);
  const pumped = results.pumped.get(link.key);
  if (pumped) return pumpedLinkResults(pumped, results.stations.get(pumped.station));
  if (!result) return { cost: null };
  const { laid, initialFlow } = result;
  return {
    ...(laid && {
      diameter_mm: rounded(laid.size.diameter, 6, 1000),
      nominal: laid.size.nominal ?? null,
      material: laid.size.material ?? null,
      invert_up_m: rounded(laid.invertUp, 9),
      invert_down_m: rounded(laid.invertDown, 9),
    }),
    starts_dry: result.startsDry,
    length_m: rounded(result.length, 4),
    ...(link.locked?.includes('slope') ? {} : { slope: rounded(laid?.slope, 8) }),
    slope_formula: rounded(
      initialFlow === undefined ? undefined : formulaSlope(designFlow(rules, initialFlow)),
      6,
    ),
    population_served: rounded(result.servedPopulation, 2),
    flow_initial_lps: rounded(initialFlow, 6, 1000),
    flow_lps: rounded(result.finalFlow, 6, 1000),
    manning_n_used: laid?.manningN ?? null,
    depth_ratio: rounded(laid?.hydraulics?.depthRatio, 5),
    velocity_ms: rounded(laid?.hydraulics?.velocity, 5),
    velocity_critical_ms: rounded(laid?.hydraulics?.criticalVelocity, 4),
    shear_pa: rounded(laid?.hydraulics?.shear, 5),
    cover_min_m: rounded(laid?.leastCover, 4),
    drop_m: laid ? rounded(result.drop ?? 0, 3) : null,
    governed_by: result.reasons?.slope ?? null,
    cost: rounded(result.cost, 2),
  };
}
