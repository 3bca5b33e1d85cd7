import type { Feature, FeatureCollection, Geometry } from 'geojson';
import type { Results } from '../../design/results';
import type { Target } from '../../formats/input-error';
import { isLink, isLoad, type Element, type Load } from '../../model/elements';
import type { Network } from '../../model/network';
import type { BackdropLine } from '../../model/project';
import type { Preview } from '../tools/tool';

/** What the map's sources hold. */

export const feature = (type: Geometry['type'], coordinates: unknown, properties = {}) =>
  ({ type: 'Feature', geometry: { type, coordinates }, properties }) as Feature;
export const collection = (features: Feature[]): FeatureCollection => ({
  type: 'FeatureCollection',
  features,
});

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
