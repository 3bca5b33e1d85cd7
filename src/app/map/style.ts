import type {
  ExpressionSpecification as Expression,
  LayerSpecification,
  StyleSpecification,
  SymbolLayerSpecification,
} from 'maplibre-gl';
import { STATUS_COLOURS } from './colouring';
import { collection } from './features';
import { INK } from './icons';

/** With no glyph server named, MapLibre draws labels in the page's own font. */
export const FONT = ['Inter Variable'];
export const PAPER = '#f3f0e8';
const HIGHLIGHT = '#ffd83d';
const SKETCH = '#b0288c';

const SOURCES = ['backdrop', 'loads', 'works', 'network', 'route', 'selection', 'preview'] as const;
export type SourceName = (typeof SOURCES)[number];

/** The base map goes under the first of these, and the terrain under the second. */
export const ABOVE_BASE_MAP = 'above-base-map';
export const ABOVE_TERRAIN = 'areas';
export const LABEL_LAYERS = ['pipe-labels', 'pipe-ids', 'node-labels'];

const is = (name: string, value: string | boolean): Expression => ['==', ['get', name], value];
const all = (...tests: Expression[]): Expression => ['all', ...tests];
const shaped = (type: string): Expression => ['==', ['geometry-type'], type];
const lines = shaped('LineString');
const points = shaped('Point');
const polygons = shaped('Polygon');
const nodes: Expression = ['has', 'levels'];
const behind: Expression = ['has', 'behind'];
const front: Expression = all(lines, ['!', behind]);
const flowing: Expression = ['has', 'turn'];
const flagged: Expression = ['in', ['get', 'status'], ['literal', ['warn', 'fail']]];

const byZoom = (far: number | Expression, near: number | Expression): Expression => [
  'interpolate',
  ['linear'],
  ['zoom'],
  13,
  far,
  18,
  near,
];
const pipeWidth = (extra = 0) => {
  const width = (base: number): Expression => ['+', ['*', base, ['coalesce', ['get', 'weight'], 1]], extra];
  return byZoom(width(0.8), width(3.6));
};
const nodeRadius = (extra = 0) => byZoom(0.5 + extra, 4.5 + extra);
const lettering = { 'text-color': INK, 'text-halo-color': '#fff', 'text-halo-width': 1.6 };
const round = { 'line-cap': 'round', 'line-join': 'round' } as const;
const always = { 'icon-allow-overlap': true, 'icon-ignore-placement': true };
const arrow: SymbolLayerSpecification['layout'] = {
  ...always,
  'symbol-placement': 'line-center',
  'icon-image': 'arrow',
  'icon-rotate': ['get', 'turn'],
  'icon-size': byZoom(0.3, 0.95),
};

const LAYERS: LayerSpecification[] = [
  { id: 'paper', type: 'background', paint: { 'background-color': PAPER } },
  { id: ABOVE_BASE_MAP, type: 'background', paint: { 'background-opacity': 0 } },
  {
    id: 'areas',
    type: 'fill',
    source: 'loads',
    filter: all(polygons, is('kind', 'service_area')),
    paint: { 'fill-color': '#cc79a7', 'fill-opacity': 0.14 },
  },
  {
    id: 'lots',
    type: 'line',
    source: 'backdrop',
    filter: is('kind', 'lot'),
    paint: { 'line-color': '#9c927f', 'line-width': 0.8 },
  },
  {
    id: 'street-edges',
    type: 'line',
    source: 'backdrop',
    filter: is('kind', 'street'),
    layout: round,
    paint: { 'line-color': '#9c927f', 'line-width': byZoom(2.6, 14) },
  },
  {
    id: 'streets',
    type: 'line',
    source: 'backdrop',
    filter: is('kind', 'street'),
    layout: round,
    paint: { 'line-color': '#fff', 'line-width': byZoom(1.2, 12.5) },
  },
  {
    id: 'area-edges',
    type: 'line',
    source: 'loads',
    filter: is('kind', 'service_area'),
    paint: { 'line-color': '#a9528a', 'line-dasharray': [4, 2] },
  },
  {
    id: 'buildings',
    type: 'fill',
    source: 'loads',
    filter: all(polygons, is('kind', 'building')),
    paint: { 'fill-color': '#d3c9b8', 'fill-outline-color': '#b9ad98', 'fill-opacity': 0.85 },
  },
  {
    id: 'point-loads',
    type: 'circle',
    source: 'loads',
    filter: points,
    paint: {
      'circle-radius': nodeRadius(1),
      'circle-color': '#a8977a',
      'circle-stroke-color': '#fff',
      'circle-stroke-width': 1,
    },
  },
  {
    id: 'ponds',
    type: 'fill',
    source: 'works',
    filter: polygons,
    paint: { 'fill-color': '#5fb7a5', 'fill-opacity': 0.55 },
  },
  { id: 'pond-rims', type: 'line', source: 'works', paint: { 'line-color': '#00795a', 'line-width': 1.2 } },
  {
    id: 'pond-handles',
    type: 'circle',
    source: 'works',
    filter: points,
    paint: {
      'circle-radius': 4.5,
      'circle-color': '#fff',
      'circle-stroke-color': '#00795a',
      'circle-stroke-width': 2,
    },
  },
  {
    id: 'pipes-behind',
    type: 'line',
    source: 'network',
    filter: all(lines, behind),
    layout: round,
    paint: { 'line-color': ['get', 'colour'], 'line-width': pipeWidth() },
  },
  {
    id: 'route',
    type: 'line',
    source: 'route',
    layout: round,
    paint: { 'line-color': '#56b4e9', 'line-opacity': 0.4, 'line-width': pipeWidth(12) },
  },
  {
    id: 'selected-lines',
    type: 'line',
    source: 'selection',
    filter: ['!', points],
    layout: round,
    paint: { 'line-color': HIGHLIGHT, 'line-width': ['case', lines, 14, 4] },
  },
  {
    id: 'selected-points',
    type: 'circle',
    source: 'selection',
    filter: points,
    paint: { 'circle-color': HIGHLIGHT, 'circle-radius': nodeRadius(8) },
  },
  {
    id: 'pipe-casings',
    type: 'line',
    source: 'network',
    filter: front,
    layout: round,
    paint: { 'line-color': '#fff', 'line-width': pipeWidth(2) },
  },
  {
    id: 'failing-pipes',
    type: 'line',
    source: 'network',
    filter: all(front, is('status', 'fail')),
    paint: { 'line-color': STATUS_COLOURS.fail, 'line-width': pipeWidth(7), 'line-dasharray': [0.3, 0.35] },
  },
  {
    id: 'pipes',
    type: 'line',
    source: 'network',
    filter: front,
    layout: round,
    paint: { 'line-color': ['get', 'colour'], 'line-width': pipeWidth() },
  },
  {
    id: 'existing-pipes',
    type: 'line',
    source: 'network',
    filter: is('existing', true),
    paint: { 'line-color': '#fff', 'line-width': 1.4, 'line-dasharray': [3, 3] },
  },
  {
    id: 'arrows',
    type: 'symbol',
    source: 'network',
    minzoom: 14.5,
    filter: all(flowing, is('status', 'pass')),
    layout: arrow,
  },
  {
    id: 'flagged-arrows',
    type: 'symbol',
    source: 'network',
    minzoom: 15,
    filter: all(flowing, flagged),
    layout: { ...arrow, 'icon-offset': [22, 0] },
  },
  {
    id: 'pipe-ends',
    type: 'symbol',
    source: 'network',
    minzoom: 16.3,
    filter: ['any', is('mark', 'dry'), is('mark', 'gate')],
    layout: {
      ...always,
      'icon-image': ['get', 'mark'],
      'icon-size': byZoom(0.3, 0.9),
      'icon-rotate': ['get', 'bearing'],
      'icon-rotation-alignment': 'map',
      'icon-offset': [0, -14],
    },
  },
  {
    id: 'plain-nodes',
    type: 'circle',
    source: 'network',
    filter: all(nodes, is('kind', 'plain')),
    paint: {
      'circle-radius': nodeRadius(),
      'circle-color': ['get', 'colour'],
      'circle-stroke-color': INK,
      'circle-stroke-width': byZoom(0.4, 1.6),
    },
  },
  {
    id: 'other-nodes',
    type: 'symbol',
    source: 'network',
    filter: all(['has', 'kind'], ['!', is('kind', 'plain')], ['!', all(behind, is('kind', 'hydrant'))]),
    layout: {
      ...always,
      'icon-image': ['get', 'kind'],
      'icon-size': byZoom(0.6, 1),
      'icon-rotate': ['coalesce', ['get', 'bearing'], 0],
    },
    paint: { 'icon-opacity': ['case', behind, 0.55, 1] },
  },
  {
    id: 'pipe-ids',
    type: 'symbol',
    source: 'network',
    minzoom: 17.4,
    filter: front,
    layout: {
      'symbol-placement': 'line-center',
      'text-field': ['get', 'id'],
      'text-font': FONT,
      'text-size': 11,
      'text-offset': [0, 1.5],
      'text-padding': 0,
    },
    paint: { ...lettering, 'text-color': '#55626f' },
  },
  {
    id: 'node-labels',
    type: 'symbol',
    source: 'network',
    minzoom: 16.7,
    filter: nodes,
    layout: {
      'text-field': [
        'step',
        ['zoom'],
        ['get', 'id'],
        17.7,
        [
          'format',
          ['get', 'id'],
          {},
          '\n',
          {},
          ['get', 'levels'],
          { 'font-scale': 0.9, 'text-color': '#55626f' },
        ],
      ],
      'text-font': FONT,
      'text-size': 11,
      'text-variable-anchor': ['top-left', 'bottom-left', 'top-right', 'bottom-right'],
      'text-radial-offset': 0.9,
      'text-justify': 'left',
    },
    paint: lettering,
  },
  {
    id: 'pipe-labels',
    type: 'symbol',
    source: 'network',
    minzoom: 16.4,
    filter: front,
    layout: {
      'symbol-placement': 'line-center',
      'text-field': ['step', ['zoom'], ['get', 'size'], 17.4, ['get', 'label']],
      'text-font': FONT,
      'text-size': 11,
      'text-offset': [0, -1.3],
      'text-padding': 0,
    },
    paint: lettering,
  },
  {
    id: 'flagged-pipes',
    type: 'symbol',
    source: 'network',
    filter: all(lines, flagged, ['!', is('isSpotted', true)]),
    layout: {
      ...always,
      'symbol-placement': 'line-center',
      'icon-image': ['get', 'status'],
      'icon-size': byZoom(0.6, 0.95),
      'icon-rotation-alignment': 'viewport',
    },
  },
  {
    id: 'flagged-spots',
    type: 'symbol',
    source: 'network',
    filter: is('mark', 'spot'),
    layout: {
      ...always,
      'icon-image': ['get', 'status'],
      'icon-size': byZoom(0.6, 0.95),
      'text-field': ['get', 'pressure'],
      'text-font': FONT,
      'text-size': 11,
      'text-offset': [0, 1.5],
      'text-optional': true,
    },
    paint: lettering,
  },
  {
    id: 'flagged-points',
    type: 'symbol',
    source: 'network',
    filter: all(points, flagged, ['!', is('mark', 'spot')]),
    layout: {
      ...always,
      'icon-image': ['get', 'status'],
      'icon-size': byZoom(0.5, 0.8),
      'icon-offset': [-12, -12],
    },
  },
  {
    id: 'sketch-lines',
    type: 'line',
    source: 'preview',
    filter: lines,
    paint: { 'line-color': SKETCH, 'line-width': 2.5, 'line-dasharray': [2, 1.2] },
  },
  {
    id: 'sketch-points',
    type: 'circle',
    source: 'preview',
    filter: points,
    paint: {
      'circle-radius': ['case', is('snapped', true), 10, 4],
      'circle-color': '#fff',
      'circle-opacity': ['case', is('snapped', true), 0, 1],
      'circle-stroke-color': SKETCH,
      'circle-stroke-width': 2,
    },
  },
];

export function mapStyle(): StyleSpecification {
  const sources = SOURCES.map((name) => [
    name,
    { type: 'geojson', data: collection([]), maxzoom: 20, tolerance: 0.1 },
  ]);
  return { version: 8, sources: Object.fromEntries(sources), layers: LAYERS };
}
