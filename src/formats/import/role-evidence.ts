import { type System } from '../../model/systems';
import { wordsIn } from './column-names';
import { samplesOf, type ColumnMap } from './column-samples';
import { hasHeight, sampleOf, shapesOf, titlesOf, type Layer, type Shape } from './layer';
import { type Role } from './options';

/** What a layer's own name, columns and shapes say that it is. */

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
export const TERRAIN = starts(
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

export const hasLevels = ({ layer, columns }: Mapped) =>
  columns.has('z') ||
  columns.has('ground_m') ||
  /Z/.test(String(samplesOf(layer).get(columns.get('wkt')?.[0] ?? '')?.[0] ?? '')) ||
  layer.features.some(({ shape }) => hasHeight(shape));

export function systemShown({ layer, columns }: Mapped): System | undefined {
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
export type Guess = Role | 'pipes' | 'nodes' | undefined;

const PLAIN_ROLES = { line: 'pipes', point: 'nodes', area: 'service_area' } as const;

const hasAny = ({ columns }: Mapped, ...names: string[]) => names.some((name) => columns.has(name));
const hasPipeColumns = (one: Mapped) =>
  hasAny(one, 'diameter_mm', 'invert_up_m') || (one.layer.origin === 'table' && hasAny(one, 'from'));

export function roleShown(one: Mapped): Guess {
  const { layer, columns } = one;
  const form = formOf(one);
  const titles = titlesAsWords(layer);
  const statesKinds = columns.get('kind')?.[0] === 'kind' && !titles.some((title) => STREETS.test(title));
  if (layer.header || statesKinds) return PLAIN_ROLES[form];
  const device = deviceShown(one, form);
  if (device) return device;
  // A drawing's file name says nothing of each of its layers.
  for (const title of layer.origin === 'drawing' ? titles.slice(0, 1) : titles) {
    const role = roleInTitle(one, form, title);
    if (role) return role;
  }
  if (form === 'line') return looksLikeContours(one) ? 'terrain' : undefined;
  const hasValues = hasAny(one, 'invert_m', 'depth_m', 'demand_lps', 'inflow_lps', 'population');
  return form === 'area' || hasValues ? PLAIN_ROLES[form] : undefined;
}

function deviceShown(one: Mapped, form: Form): Guess {
  if (form === 'line')
    return hasAny(one, 'pump_power_kw') && !hasAny(one, 'diameter_mm') ? 'pump' : undefined;
  if (form === 'point' && hasAny(one, 'depth_max_m')) return 'tank';
  return form === 'point' && hasAny(one, 'head_m') ? 'source' : undefined;
}

function roleInTitle(one: Mapped, form: Form, title: string): Guess {
  const isDrawing = one.layer.origin === 'drawing';
  if (isDrawing && LETTERING.test(title)) return 'skip';
  if (isDrawing && OTHER_SERVICES.test(title)) return form === 'line' ? 'lot' : 'skip';
  if (form === 'line') return roleOfLines(one, title);
  const single = form === 'point' && SINGLE_KINDS.find(([, pattern]) => pattern.test(title));
  if (single) return single[0];
  if (HOUSES.test(title) && !hasPipeColumns(one)) return 'building';
  if (form === 'point') return NODES.test(title) ? 'nodes' : undefined;
  return (LOTS.test(title) || STREETS.test(title)) && !hasAny(one, 'population') ? 'lot' : undefined;
}

function roleOfLines(one: Mapped, title: string): Guess {
  const is = (pattern: RegExp) => pattern.test(title);
  if (is(PUMPED)) return 'force_main';
  if (is(HOUSES) && !hasPipeColumns(one)) return 'lot';
  if (one.layer.origin === 'drawing' && is(NODES) && !is(PIPES)) return 'skip';
  if (hasPipeColumns(one) || [PIPES, SEWER, WATER].some(is)) return 'pipes';
  if (is(TERRAIN)) return hasLevels(one) ? 'terrain' : 'lot';
  if (is(STREETS)) return 'street';
  return is(LOTS) && !hasAny(one, 'population') ? 'lot' : undefined;
}
