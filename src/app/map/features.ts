import type { Feature, FeatureCollection, Geometry } from 'geojson';
import { findingsOf, type Results } from '../../design/results';
import type { WaterState } from '../../design/water/results';
import type { Target } from '../../formats/input-error';
import { along } from '../../geo/length';
import { isPlainNode, systemOf, systemOfKind, type System } from '../../model/systems';
import { planeAt } from '../../geo/plane';
import type { Position } from '../../geo/position';
import type { Words } from '../../i18n/words';
import { isLink, isLoad, type Element, type Load } from '../../model/elements';
import type { Network } from '../../model/network';
import type { BackdropLine } from '../../model/project';
import { figure, quantity, UNITS, type Unit } from '../../report/units';
import { sizeLabel } from '../../report/wording';
import { statusOf } from '../../standards/findings';
import type { Preview } from '../tools/tool';
import { FORCE_MAIN, NO_VALUE, type Colouring } from './colouring';

/** What the map's sources hold. */

const feature = (type: Geometry['type'], coordinates: unknown, properties = {}) =>
  ({ type: 'Feature', geometry: { type, coordinates }, properties }) as Feature;
export const collection = (features: Feature[]): FeatureCollection => ({
  type: 'FeatureCollection',
  features,
});

/** A pipe with less flow than this gets no arrow. */
const LEAST_FLOW = 5e-6;
const LONGEST_LABEL = 24;
const short = (id: string) => (id.length > LONGEST_LABEL ? `${id.slice(0, LONGEST_LABEL)}…` : id);
const [ONE_PLACE, TWO_PLACES] = [{ digits: 1 }, { digits: 2 }];

export function shapeOf(network: Network, element: Element, properties = {}): Feature {
  if (isLink(element)) return feature('LineString', network.path(element), properties);
  return isLoad(element) ? loadShape(element, properties) : feature('Point', element.position, properties);
}

export function loadShape({ shape }: Load, properties = {}): Feature {
  return 'point' in shape
    ? feature('Point', shape.point, properties)
    : feature('MultiPolygon', shape.polygons, properties);
}

export const backdropFeatures = (lines: readonly BackdropLine[]) =>
  collection(lines.map(({ kind, name = '', path }) => feature('LineString', path, { kind, name })));

/** The single places among a report's targets; a whole extent needs no mark. */
export const placeMarks = (targets: readonly Target[]) =>
  targets.flatMap((target) =>
    typeof target !== 'number' && target[2] - target[0] + target[3] - target[1] < 1e-5
      ? feature('Point', target.slice(0, 2))
      : [],
  );

export interface Scene {
  network: Network;
  results?: Results;
  /** The network in front. The other is drawn faint, with its findings and nothing else. */
  system: System;
  state?: WaterState;
  colouring: Colouring;
  words: Words;
}

const UNDESIGNED = { sewer: '#8a6a42', water: '#2f83c0' };
const FAINT = { sewer: '#b9a58c', water: '#8fc3e6' };

export function networkFeatures({ network, results, system, state, colouring, words }: Scene) {
  const status = ({ key }: Element) => statusOf(results && findingsOf(results, key));
  const marks: Feature[] = [];
  const bar = ([start, next]: readonly Position[], mark: string) =>
    marks.push(feature('Point', start, { mark, bearing: bearing(start, next) }));
  const rough = (value: number | undefined, unit: Unit) =>
    value !== undefined && quantity(words, value, { ...unit, ...ONE_PLACE });

  const links = network.links.map((link) => {
    const own = systemOf(network, link) ?? system;
    const path = network.path(link);
    if (link.kind === 'pump' || link.kind === 'valve')
      marks.push(
        feature('Point', along(path, 0.5), {
          mark: 'device',
          kind: link.kind,
          bearing: bearing(path[0], path[1]),
        }),
      );
    const pumped = results?.pumped.get(link.key);
    pumped?.valves?.forEach(({ kind, chainage }) =>
      marks.push(
        feature('Point', along(path, (chainage - pumped.start) / pumped.length), { mark: 'device', kind }),
      ),
    );
    if (own !== system && !pumped)
      return feature('LineString', path, {
        behind: true,
        status: status(link),
        colour: FAINT[own],
        weight: 0.6,
      });
    const [sewer, main] = [results?.sewers.get(link.key), results?.water?.pipes.get(link.key) ?? pumped];
    const size = sewer?.laid?.size ?? main?.size;
    const flow = own === 'water' ? state?.links.get(link.key)?.flow : pumped?.flow;
    if (sewer?.startsDry) bar(path, 'dry');
    if (link.gateAtFrom) bar(path, 'gate');
    if (link.gateAtTo) bar(path.toReversed(), 'gate');
    const sizeText = size ? sizeLabel(size, words) : short(link.specialSection ?? '');
    const last = rough(sewer?.laid?.slope, UNITS.slope) || rough(flow && Math.abs(flow), UNITS.flow);
    return feature('LineString', path, {
      id: short(link.id),
      status: status(link),
      existing: !!link.existing || !!link.closed,
      colour:
        link.kind === 'force_main'
          ? FORCE_MAIN
          : results
            ? (colouring.colourOf(link, status(link)) ?? NO_VALUE)
            : UNDESIGNED[own],
      weight: Math.min(2.4, Math.max(0.75, ((size?.diameter ?? 0.15) / 0.15) ** 0.8)),
      ...((own === 'sewer' || (main && Math.abs(flow ?? 0) > LEAST_FLOW)) && {
        turn: (flow ?? 0) < 0 ? 180 : 0,
      }),
      size: sizeText,
      label: [sizeText, rough((sewer ?? main)?.length, UNITS.length), last].filter(Boolean).join('  '),
    });
  });

  const nodes = network.nodes.map((node) => {
    const kind = node.hydrant ? 'hydrant' : isPlainNode(node.kind) ? 'plain' : node.kind;
    if (systemOfKind(node.kind) !== system && !results?.stations.has(node.key))
      return feature('Point', node.position, { behind: true, kind, status: status(node) });
    const { ground, invert } = results?.nodes.get(node.key) ?? node;
    const level = (value?: number) => figure(words, value, { ...UNITS.level, ...TWO_PLACES });
    const second =
      systemOfKind(node.kind) === 'water'
        ? `P ${quantity(words, state?.nodes.get(node.key)?.pressure, UNITS.head)}`
        : `${words.t('map.invert')} ${level(invert)}`;
    return feature('Point', node.position, {
      id: short(node.id),
      kind,
      status: status(node),
      colour: (results && colouring.colourOf(node, status(node))) ?? '#fff',
      levels: `${words.t('map.ground')} ${level(ground)}\n${second}`,
    });
  });
  for (const load of network.loads) {
    if (status(load) !== 'pass')
      marks.push(feature('Point', network.path(load)[0], { mark: 'load', status: status(load) }));
  }
  return collection([...links, ...nodes, ...marks]);
}

function bearing(from: Position, to: Position): number {
  const [x, y] = planeAt(from).toPoint(to);
  return (Math.atan2(x, y) * 180) / Math.PI;
}

export function previewFeatures({ lines = [], points = [], snapped }: Preview): FeatureCollection {
  return collection([
    ...lines.map((line) => feature('LineString', line)),
    ...points.map((point) => feature('Point', point, { snapped: false })),
    ...(snapped ? [feature('Point', snapped, { snapped: true })] : []),
  ]);
}

export const workFeatures = (works: Results['works'] = []) =>
  collection(
    works.flatMap(({ footprint }) =>
      footprint
        ? [
            ...footprint.rings.map((ring) => feature('Polygon', [ring])),
            feature('LineString', [footprint.anchor, footprint.handle]),
            feature('Point', footprint.handle),
          ]
        : [],
    ),
  );
