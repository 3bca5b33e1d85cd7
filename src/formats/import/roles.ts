import { LINK_KINDS } from '../../model/kinds';
import { PLAIN_KINDS, type System } from '../../model/systems';
import { wordsIn } from './column-names';
import { samplesOf, type ColumnMap } from './columns';
import { hasHeight, isWithin, sampleOf, shapesOf, titlesOf, type Layer, type Shape } from './layer';
import { roughNumber } from './numbers';
import { isAmong, type ImportOptions, type Role } from './options';
import { looseId } from './vocabulary';

/** What each layer is, from its name, its columns and how it lies against the others. */

export interface Mapped {
  layer: Layer;
  columns: ColumnMap;
}

type Form = Shape['type'];

const starts = (words: string) => new RegExp(`(^| )(${words})`);
const SEWER = starts(
  'alcant|desag|sewer|sswr|sanit|colect|colet|esgot|residual|servida|wastew|drain|emis[oa]r|intercept|trecho|buzon|bz|manhole|mh\\b|pv\\b',
);
const WATER = starts('agua\\b|wate?r|potable|abastec|aducc|conducc|adutora');
const PIPES = starts('tub[eou]|pipe|red\\b|redes?\\b|network|tramo|conduit|mains?\\b|arcs?\\b|links?\\b');
const NODES = starts('buzon|bz|manhole|mh\\b|pvs?\\b|pozo|poco|camara|nod[eo]|nudo|nos\\b|junction');
const PUMPED = starts('impuls|recalque|force ?main|rising|pressuri');
const TERRAIN = starts(
  'curva|contour|isolin|isohip|nivel|topo\\b|topog|levantam|survey|terreno|terrain|reliev|relevo|spot|cn\\b|tin\\b|p(ne|en)zd',
);
const STREETS = starts('calle|street|road|vias?\\b|vial|ruas?\\b|ejes?\\b|eixo|logradouro|highway|avenida');
const LOTS = starts(
  'lot(es?|s|iz\\w*)?\\b|parcel|manzan|mz|quadra|predio|catastr|cadast|vereda|sardinel|kerb|curb',
);
const HOUSES = starts(
  'building|edific|vivienda|casas?\\b|house|connecs?\\b|connection|conex|acometida|ligac|domicil',
);
const LETTERING = starts(
  'text|txt|anno|label|rotul|flecha|arrow|marco|membrete|cajetin|leyenda|legend|defpoints|grilla|cuadricula|perfil|profile',
);
const OTHER_SERVICES = starts(
  'gas\\b|ngas|el[eé]c?tr|powr|energ|telef|telec|comm\\b|fibra|alumbr|strm|storm|pluvia|riego|irrig',
);
const SINGLE_KINDS: readonly (readonly [Role, RegExp])[] = [
  ['outfall', starts('outfall|descarga')],
  [
    'lift_station',
    starts('lift station|pump(ing)? station|(camara|estacion)e?s? (de )?bombeo|ebar|elevatoria'),
  ],
  ['tank', starts('tanks?\\b|tanque|reservorio|reservatorio')],
];

const titlesAsWords = (layer: Layer) => titlesOf(layer.file).map((title) => wordsIn(title).join(' '));

export function formOf({ layer, columns }: Mapped): Form {
  const shapes = shapesOf(layer);
  const wkt = String(samplesOf(layer).get(columns.get('wkt')?.[0] ?? '')?.[0]);
  if (
    shapes.has('line') ||
    columns.has('x_up') ||
    (columns.has('from') && columns.has('to')) ||
    /LINE/i.test(wkt)
  )
    return 'line';
  return (shapes.has('area') && !shapes.has('point')) || /POLYGON/i.test(wkt) ? 'area' : 'point';
}

const hasLevels = ({ layer, columns }: Mapped) =>
  columns.has('z') ||
  columns.has('ground_m') ||
  /Z/.test(String(samplesOf(layer).get(columns.get('wkt')?.[0] ?? '')?.[0] ?? '')) ||
  layer.features.some(({ shape }) => hasHeight(shape));

function systemShown({ layer, columns }: Mapped): System | undefined {
  if (['invert_up_m', 'invert_m', 'manning_n'].some((name) => columns.has(name))) return 'sewer';
  if (['hazen_c', 'demand_lps', 'head_m', 'depth_max_m', 'pump_power_kw'].some((name) => columns.has(name)))
    return 'water';
  const title = titlesAsWords(layer).find((one) => SEWER.test(one) || WATER.test(one));
  return title === undefined ? undefined : SEWER.test(title) ? 'sewer' : 'water';
}

/** Contours are long, level lines at many levels. */
function looksLikeContours({ layer }: Mapped): boolean {
  const lines = sampleOf(layer.features).flatMap(({ shape }) => (shape?.type === 'line' ? shape : []));
  const level = lines.filter(
    ({ heights }) => heights?.[0] && heights.every((height) => height === heights[0]),
  );
  const vertices = level.reduce((sum, { points }) => sum + points.length, 0);
  return (
    level.length > 0.8 * lines.length &&
    vertices > 4 * level.length &&
    new Set(level.map(({ heights }) => heights?.[0])).size > 2
  );
}

/** `pipes` and `nodes` stand for the plain kinds of a system still to be settled. */
function roleShown(one: Mapped): Role | 'pipes' | 'nodes' | undefined {
  const { layer, columns } = one;
  const form = formOf(one);
  const has = (...names: string[]) => names.some((name) => columns.has(name));
  const plain = ({ line: 'pipes', point: 'nodes', area: 'service_area' } as const)[form];
  const titles = titlesAsWords(layer);
  if (layer.header || (columns.get('kind')?.[0] === 'kind' && !titles.some((title) => STREETS.test(title))))
    return plain;
  if (form === 'line' && has('pump_power_kw') && !has('diameter_mm')) return 'pump';
  if (form === 'point' && has('depth_max_m', 'head_m')) return has('depth_max_m') ? 'tank' : 'source';
  const isPipe = has('diameter_mm', 'invert_up_m') || (layer.origin === 'table' && has('from'));

  // A drawing's file name says nothing of each of its layers.
  for (const title of layer.origin === 'drawing' ? titles.slice(0, 1) : titles) {
    const is = (words: RegExp) => words.test(title);
    if (layer.origin === 'drawing' && is(LETTERING)) return 'skip';
    if (layer.origin === 'drawing' && is(OTHER_SERVICES)) return form === 'line' ? 'lot' : 'skip';
    if (form === 'line' && is(PUMPED)) return 'force_main';
    const single = form === 'point' && SINGLE_KINDS.find(([, words]) => is(words));
    if (single) return single[0];
    if (is(HOUSES) && !isPipe) return form === 'line' ? 'lot' : 'building';
    if (form === 'line' && layer.origin === 'drawing' && is(NODES) && !is(PIPES)) return 'skip';
    if (form === 'line' ? isPipe || is(PIPES) || is(SEWER) || is(WATER) : form === 'point' && is(NODES))
      return plain;
    if (form === 'line' && is(TERRAIN)) return hasLevels(one) ? 'terrain' : 'lot';
    if (form === 'line' && is(STREETS)) return 'street';
    if (form !== 'point' && (is(LOTS) || is(STREETS)) && !has('population')) return 'lot';
  }
  if (form === 'line') return looksLikeContours(one) ? 'terrain' : undefined;
  return form === 'area' || has('invert_m', 'depth_m', 'demand_lps', 'inflow_lps', 'population')
    ? plain
    : undefined;
}

/** Do the pipes name these points, or pass through them? */
function areOnPipes(points: Mapped, pipes: readonly Mapped[]): boolean {
  const cell = (x: number, y: number) =>
    Math.abs(x) <= 180 && Math.abs(y) <= 90
      ? `${x.toFixed(5)} ${y.toFixed(5)}`
      : `${Math.round(x / 3)} ${Math.round(y / 3)}`;
  const marks = new Set<string>();
  for (const { layer, columns } of pipes) {
    const ends = [...(columns.get('from') ?? []), ...(columns.get('to') ?? [])];
    for (const { shape, attributes } of layer.features) {
      for (const column of ends) marks.add(looseId(String(attributes[column])));
      for (const [x, y] of shape?.type === 'line' ? shape.points : []) marks.add(cell(x, y));
    }
  }
  const [id, x, y] = ['id', 'x', 'y'].map((name) => points.columns.get(name)?.[0] ?? '');
  const sample = sampleOf(points.layer.features);
  const hits = sample.filter(({ shape, attributes }) => {
    const [a, b] = shape?.type === 'point' ? shape.point : [attributes[x], attributes[y]].map(roughNumber);
    return (
      (id && marks.has(looseId(String(attributes[id])))) || marks.has(cell(a, b)) || marks.has(cell(b, a))
    );
  });
  return hits.length > 0.4 * sample.length;
}

export const layerChoice = ({ file }: Layer, { layers = {} }: ImportOptions) =>
  Object.entries(layers).findLast(([name]) => isNamed(file, name))?.[1];

export const isNamed = (file: string, name: string) =>
  file === name ||
  isWithin(file, name) ||
  file
    .replace(/ [•╱▱]$/, '')
    .split(/ › |[/\\]/)
    .some((part) => [part, ...titlesOf(part)].some((one) => one.toLowerCase() === name.toLowerCase()));

export function guessRoles(all: readonly Mapped[], options: ImportOptions): Role[] {
  const from = (files: readonly string[] | undefined) =>
    all.filter(({ layer }) => files?.some((file) => isWithin(layer.file, file)));
  const roles = new Map(all.map((one) => [one, roleShown(one)]));

  for (const one of from(options.backdropFiles))
    if (roles.get(one) !== 'skip' && roles.get(one) !== 'lot')
      roles.set(
        one,
        formOf(one) === 'line'
          ? roles.get(one) === 'street' || !one.layer.origin
            ? 'street'
            : 'lot'
          : formOf(one) === 'area'
            ? 'lot'
            : 'skip',
      );
  // A project that brings its own pipes brings its own streets.
  const lines = from(options.streetFiles).filter(
    (one) => formOf(one) === 'line' && !one.layer.header && roles.get(one) !== 'terrain',
  );
  if (!lines.some((one) => roles.get(one) === 'street')) {
    const unknown = lines.filter((one) => !roles.get(one));
    for (const one of unknown.length ? unknown : lines) roles.set(one, 'street');
  }
  for (const one of from(options.buildingFiles)) roles.set(one, formOf(one) === 'line' ? 'skip' : 'building');
  for (const file of options.terrainFiles ?? []) {
    const layers = from([file]);
    const levelled = layers.filter(
      (one) => hasLevels(one) && (roles.get(one) === 'terrain' || formOf(one) === 'point'),
    );
    const used = levelled.length ? levelled : layers.some(hasLevels) ? layers.filter(hasLevels) : layers;
    for (const one of layers) roles.set(one, used.includes(one) ? 'terrain' : 'skip');
  }
  for (const one of all) roles.set(one, layerChoice(one.layer, options)?.role ?? roles.get(one));

  const isPipes = (one: Mapped) => roles.get(one) === 'pipes' || isAmong(LINK_KINDS, roles.get(one));
  const unnamed = all.filter((one) => !roles.get(one) && formOf(one) === 'line');
  const named = all.filter((one) => isPipes(one) || roles.get(one) === 'street');
  for (const one of unnamed) {
    const sameDrawing = named.some(({ layer }) => titlesOf(layer.file)[1] === titlesOf(one.layer.file)[1]);
    roles.set(one, one.layer.origin === 'drawing' && sameDrawing ? 'lot' : 'pipes');
  }
  if (options.needsPipes && !all.some(isPipes)) {
    const meant = new Set([
      ...from(options.backdropFiles),
      ...all.filter(({ layer }) => layerChoice(layer, options)?.role),
    ]);
    for (const one of all) if (roles.get(one) === 'street' && !meant.has(one)) roles.set(one, 'pipes');
  }
  const pipes = all.filter(isPipes);
  for (const one of all.filter((other) => !roles.get(other))) {
    const { origin, file } = one.layer;
    const isSurvey =
      hasLevels(one) &&
      (origin
        ? !/tap|tamp|rim/i.test(one.columns.get('ground_m')?.[0] ?? '')
        : TERRAIN.test(wordsIn(titlesOf(file)[0]).join(' ')));
    const areNodes = (!isSurvey && origin !== 'drawing') || areOnPipes(one, pipes);
    roles.set(one, areNodes ? 'nodes' : isSurvey ? 'terrain' : 'skip');
  }

  const shown = new Set(
    all.flatMap((one) => (isPipes(one) || roles.get(one) === 'nodes' ? (systemShown(one) ?? []) : [])),
  );
  const usual = shown.has('water') && !shown.has('sewer') ? 'water' : 'sewer';
  return all.map((one) => {
    const role = roles.get(one) ?? 'skip';
    const kinds = PLAIN_KINDS[options.network ?? (one.layer.header ? 'sewer' : (systemShown(one) ?? usual))];
    return role === 'pipes' ? kinds.link : role === 'nodes' ? kinds.node : role;
  });
}
