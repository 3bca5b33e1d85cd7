import type { Feature, Geometry } from 'geojson';
import { findingsOf, worksAt, type Results } from '../../design/results';
import { isPlainGrid, isPossibleIn, projectionOf, WGS84, type Crs } from '../../geo/crs';
import type { Position } from '../../geo/position';
import { message } from '../../i18n/messages';
import { isLink, isLoad, isNode, type Element, type Link, type Node } from '../../model/elements';
import { FIELD_LIST } from '../../model/fields';
import { familyOf } from '../../model/labels';
import { networkOf, type Network } from '../../model/network';
import type { Project } from '../../model/project';
import { systemOf } from '../../model/systems';
import { basisOf, type Basis } from '../../standards/codes';
import { statusOf, UNCHECKED_RULES } from '../../standards/findings';
import { SPOT_KIND } from '../import/vocabulary';
import { InputError } from '../input-error';
import { workResultName } from '../properties';
import { encodeText } from '../text';
import { GEOJSON_VERSION } from './read';
import { rounded, type Properties } from './rounded';
import { addNodeResults, addSewerResults } from './sewer-results';
import { pumpedLinkResults } from './station-results';
import { waterLinkResults, waterNodeResults } from './water-results';

export type Written = Feature<Geometry, Properties>;

/** Nodes, links and loads with their flat properties. Without results, only the inputs. */
export function* elementFeatures(
  project: Project,
  results: Results | undefined,
  crs: Crs,
): Generator<Written> {
  const network = networkOf(project);
  const basis = basisOf(project.settings);
  const place = placer(crs);
  for (const element of [...network.nodes, ...network.links, ...network.loads]) {
    let properties = inputsOf(network, element);
    if (results) addResults(properties, project, basis, results, element);
    if (element.extra) {
      const unknown = Object.entries(element.extra).filter(([name]) => !Object.hasOwn(properties, name));
      properties = { ...properties, ...Object.fromEntries(unknown) };
    }
    yield { type: 'Feature', properties, geometry: geometryOf(network, element, place) };
  }
}

function* allFeatures(project: Project, results: Results | undefined, crs: Crs): Generator<Written> {
  const place = placer(crs);
  yield* elementFeatures(project, results, crs);
  for (const [longitude, latitude, level] of project.terrain.spots)
    yield {
      type: 'Feature',
      properties: { kind: SPOT_KIND, ground_m: level },
      geometry: { type: 'Point', coordinates: place([longitude, latitude]) },
    };
  for (const { kind, name, path } of project.backdrop)
    yield {
      type: 'Feature',
      properties: { kind, id: name },
      geometry: { type: 'LineString', coordinates: path.map(place) },
    };
}

/** Lines are turned to bytes so many at a time, so that their text is short-lived. */
const LINES_AT_ONCE = 200;

/** One feature a line. */
export function writeGeoJson(project: Project, results: Results | undefined, crs: Crs = WGS84): Uint8Array {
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
        not_checked: [...new Set(results.findings.map(({ rule }) => rule))].filter((rule) =>
          UNCHECKED_RULES.has(rule),
        ),
        not_priced: results.omissions.unpriced.map((key) => project.elements.get(key)?.id),
        findings: results.findings.filter(({ element }) => element === undefined).map(({ rule }) => rule),
      },
    },
  };
  const parts = [encodeText(`${JSON.stringify(head).slice(0, -1)},\n"features":[\n`)];
  let text = '';
  let count = 0;
  for (const feature of allFeatures(project, results, crs)) {
    text += (count++ ? ',\n' : '') + JSON.stringify(feature);
    if (count % LINES_AT_ONCE) continue;
    parts.push(encodeText(text));
    text = '';
  }
  parts.push(encodeText(`${text}\n]}\n`));
  const bytes = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let filled = 0;
  for (const part of parts) {
    bytes.set(part, filled);
    filled += part.length;
  }
  return bytes;
}

function placer(crs: Crs): (position: Position) => number[] {
  const projection = projectionOf(crs);
  const digits = projection.inDegrees ? 11 : 6;
  return (position) => {
    const point = projection.toPoint(position);
    if (!isPossibleIn(crs, point, position))
      throw new InputError(undefined, message('error.outCrs', { name: crs.name }));
    return point.map((value) => rounded(value, digits) ?? NaN);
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

const ORDER = new Map<string, number>(FIELD_LIST.map(({ field }, i) => [field, i]));

/** The few properties that an element has, in the table's order. */
const inputsIn = (element: Element) =>
  Object.keys(element)
    .map((field) => ORDER.get(field))
    .filter((i) => i !== undefined)
    .sort((a, b) => a - b)
    .map((i) => FIELD_LIST[i]);

function inputsOf(network: Network, element: Element): Properties {
  const properties: Properties = { kind: element.kind, id: element.id };
  if (isLink(element)) {
    properties.from = network.node(element.from).id;
    properties.to = network.node(element.to).id;
  }
  const attributes = element as Partial<Omit<Link, 'kind'> & Omit<Node, 'kind'>>;
  const family = familyOf(element);
  for (const input of inputsIn(element)) {
    const value = attributes[input.field as keyof typeof attributes];
    if (value === undefined || !input.on.includes(family)) continue;
    if (input.lock === 'required' && !element.locked?.includes(input.name)) continue;
    properties[input.name] =
      input.type === 'number' ? Number((Number(value) * (input.perSi ?? 1)).toPrecision(14)) : value;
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

function addResults(
  to: Properties,
  project: Project,
  basis: Basis,
  results: Results,
  element: Element,
): void {
  const { key } = element;
  const water =
    results.water && systemOf(networkOf(project), element) === 'water' ? results.water : undefined;
  if (isLink(element)) {
    const sewer = results.sewers.get(key);
    const pumped = results.pumped.get(key);
    if (water) Object.assign(to, waterLinkResults(basis, water, element));
    else if (pumped) Object.assign(to, pumpedLinkResults(pumped, results.stations.get(pumped.station)));
    else if (sewer) addSewerResults(to, sewer, basis.sewer, element);
    else to.cost = null;
  } else if (isNode(element)) {
    const result = results.nodes.get(key) ?? {};
    to.ground_m = result.ground ?? null;
    to.ground_source = result.groundSource ?? null;
    if (water) Object.assign(to, waterNodeResults(project, water, element, result));
    else addNodeResults(to, results, element);
    for (const { kind, steps, cost } of element.works ? worksAt(results, key) : []) {
      for (const { name, value, digits } of steps)
        to[workResultName(kind, name)] = rounded(value, digits + 2);
      to.cost = rounded(Number(to.cost ?? 0) + cost, 2);
    }
  } else to.cost = 0;
  const findings = findingsOf(results, key);
  to.status = statusOf(findings);
  to.findings = findings.length ? [...new Set(findings.map(({ rule }) => rule))] : [];
}
