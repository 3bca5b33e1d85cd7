import type { Feature, FeatureCollection, Geometry } from 'geojson';
import { findingsOf, type Results } from '../../design/results';
import { planeAt } from '../../geo/plane';
import type { Position } from '../../geo/position';
import type { Words } from '../../i18n/words';
import { isLink, isLoad, type Element, type Load } from '../../model/elements';
import type { Network } from '../../model/network';
import { figure, quantity, UNITS } from '../../report/units';
import { statusOf } from '../../standards/findings';
import type { Preview } from '../tools/tool';
import { sizeLabel, type Colouring } from './colouring';

/** What the map's sources hold. */

const feature = (type: Geometry['type'], coordinates: unknown, properties = {}) =>
  ({ type: 'Feature', geometry: { type, coordinates }, properties }) as Feature;
export const collection = (features: Feature[]): FeatureCollection => ({
  type: 'FeatureCollection',
  features,
});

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

export function networkFeatures(
  network: Network,
  results: Results | undefined,
  colouring: Colouring,
  words: Words,
) {
  const status = ({ key }: Element) => statusOf(results && findingsOf(results, key));
  const dryStarts: Feature[] = [];
  const links = network.links.map((link) => {
    const result = results?.sewers.get(link.key);
    const { laid } = result ?? {};
    const length = result && quantity(words, result.length, { ...UNITS.length, ...ONE_PLACE });
    const slope = laid && quantity(words, laid.slope, { ...UNITS.slope, ...ONE_PLACE });
    const size = laid && sizeLabel(laid.size, words);
    if (result?.startsDry) {
      const [start, next] = network.path(link);
      dryStarts.push(feature('Point', start, { mark: 'dry', bearing: bearing(start, next) }));
    }
    return shapeOf(network, link, {
      id: short(link.id),
      status: status(link),
      existing: !!link.existing,
      colour: colouring.colourOf(result, status(link)),
      weight: Math.min(2.4, ((laid?.size.diameter ?? 0.15) / 0.15) ** 0.8),
      size: size ?? '',
      label: [size, length, slope].filter(Boolean).join('  '),
    });
  });
  const nodes = network.nodes.map((node) => {
    const { ground, invert } = results?.nodes.get(node.key) ?? {};
    const level = (value?: number) => figure(words, value, { ...UNITS.level, ...TWO_PLACES });
    return shapeOf(network, node, {
      id: short(node.id),
      kind: node.kind,
      status: status(node),
      levels: `${words.t('map.ground')} ${level(ground)}\n${words.t('map.invert')} ${level(invert)}`,
    });
  });
  const flagged = network.loads.filter((load) => status(load) !== 'pass');
  const marks = flagged.map((load) =>
    feature('Point', network.path(load)[0], { mark: 'load', status: status(load) }),
  );
  return collection([...links, ...nodes, ...dryStarts, ...marks]);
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
