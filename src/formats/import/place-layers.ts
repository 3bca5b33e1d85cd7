import { isPlainGrid, isPossibleIn, projectionOf, WGS84, type Crs } from '../../geo/crs';
import { findCrs } from '../../geo/crs-lookup';
import { distance } from '../../geo/length';
import type { Point, Position } from '../../geo/position';
import { message } from '../../i18n/messages';
import { drawnLength } from '../geojson/shapes';
import { excerpt, InputError } from '../input-error';
import {
  inputCrs,
  isLikelyIn,
  isLocalChoice,
  lookLikeDegrees,
  needsCrs,
  noteDatum,
  outsideCrs,
  requireCrs,
  type LocalGrid,
} from './georeference';
import type { Reading } from './guess';
import { mapShape, medianOf, placeOf, pointsOf, sampleOf, type RawFeature } from './layer';
import { roughNumber } from './numbers';
import type { ImportOptions } from './options';
import { extentOf, type Report } from './report';
import { layerChoice } from './roles';
import { tableShapes } from './table-shapes';

/** A layer's features in WGS84, and the system that they came in. */
export interface Placed {
  reading: Reading;
  crs?: Crs;
  features: RawFeature[];
}

/** Things further apart than this, in metres, are hardly one project. */
const FAR = 100_000;

const swap = ([x, y]: Point): Point => [y, x];
const middleOf = (points: readonly Point[]): Point =>
  [0, 1].map((axis) => medianOf(points.map((point) => point[axis])) ?? 0) as [number, number];

interface Survey {
  reading: Reading;
  features: RawFeature[];
  sample: Point[];
  /** Stated over drawn length, in the file's units. */
  scale?: number;
}

function survey(reading: Reading): Survey {
  const { layer, statedLength = '' } = reading;
  const read = layer.origin === 'table' ? tableShapes(reading) : layer.features;
  const isOrigin = ({ shape }: RawFeature) => shape?.type === 'point' && !shape.point[0] && !shape.point[1];
  const extent = Math.hypot(...middleOf(sampleOf(read).flatMap(({ shape }) => pointsOf(shape).slice(0, 1))));
  // (0, 0) is how a missing position is often written, unless the others lie round it.
  const isMissing =
    !layer.header &&
    (extent > 20_000 ||
      (extent > 5 && lookLikeDegrees(sampleOf(read).flatMap(({ shape }) => pointsOf(shape).slice(0, 1)))));
  const features = isMissing
    ? read.map((feature) => (isOrigin(feature) ? { ...feature, shape: undefined } : feature))
    : read;
  const drawn = sampleOf(features.filter(({ shape }) => shape));
  const ratios = drawn.map(
    ({ shape, attributes }) => roughNumber(attributes[statedLength]) / drawnLength(shape),
  );
  const sample = drawn.flatMap(({ shape }) => sampleOf(pointsOf(shape), 2));
  return {
    reading,
    features,
    sample,
    scale: medianOf(ratios.filter((ratio) => ratio > 0 && ratio < Infinity)),
  };
}

/** Settles each layer's system and axis order. `anchor` is where the project and its terrain already are. */
export async function placeLayers(
  readings: readonly Reading[],
  options: ImportOptions,
  local: LocalGrid,
  anchor: Position | undefined,
  report: Report,
): Promise<Placed[]> {
  const surveys = readings.map(survey);
  const placed = new Map<Survey, Placed>();
  // The surest go first, and show the others where to be.
  const doubt = ({ reading: { layer }, features }: Survey) =>
    (layer.positions?.unordered ? 2 : layer.crsName ? 0 : 1) - features.length / 1e8;
  for (const one of surveys.toSorted((a, b) => doubt(a) - doubt(b))) {
    const { reading, features, sample } = one;
    const { file } = reading.layer;
    options.onProgress?.({ step: 'placing', file, done: placed.size / surveys.length });
    if (!sample.length) {
      placed.set(one, { reading, features });
      continue;
    }
    const middle = middleOf(sample);
    const crs = local.settle(await systemOf(one, surveys, options, report), middle);
    const swapped = isSwapped(one, crs, middle, anchor, report);
    noteDatum(file, crs, report.notes);
    const { toPosition } = projectionOf(crs);
    const centre = toPosition(swapped ? swap(middle) : middle);
    const moved = move(one, crs, swapped, centre, report);
    const gap = anchor ? distance(anchor, centre) : 0;
    if (gap > FAR)
      report.add('caution', file, 'note.farLayer', { km: Math.round(gap / 1000) }, extentOf([centre]));
    anchor ??= centre;
    placed.set(one, { reading, crs, features: moved });
  }
  return surveys.flatMap((one) => placed.get(one) ?? []);
}

function refusal(
  { reading: { layer, columns }, features }: Survey,
  feature = features.find(({ shape }) => shape) ?? features[0],
) {
  const id = feature.attributes[columns.get('id')?.[0] ?? 'id'] ?? feature.ownId;
  return { point: pointsOf(feature.shape)[0], place: placeOf(feature.number, id, layer.origin) };
}

/** Whether a layer's coordinates, either way round, are possible in a system. */
function holds({ sample }: Survey, crs: Crs): boolean {
  const middle = middleOf(sample);
  if (isPlainGrid(crs)) return true;
  const { toPosition, inDegrees: wantsDegrees } = projectionOf(crs);
  return (
    (wantsDegrees || !lookLikeDegrees(sample)) &&
    [middle, swap(middle)].some((point) => isPossibleIn(crs, point, toPosition(point)))
  );
}

function undeclaredSystem(one: Survey, options: ImportOptions): Crs {
  const { layer } = one.reading;
  const { file } = layer;
  const { point, place } = refusal(one);
  const middle = middleOf(one.sample);
  const span = Math.max(...one.sample.map(([x, y]) => Math.hypot(x - middle[0], y - middle[1])));
  // What fits longitude and latitude is in them, whatever the other inputs need, unless it spans too many.
  const isSmallGrid = span > 2 && (isLocalChoice(options.crs) || !!layer.origin);
  if (lookLikeDegrees(one.sample) && !isSmallGrid)
    return options.crs && projectionOf(options.crs).inDegrees ? options.crs : WGS84;
  if (!options.crs) throw needsCrs(file, point, place);
  if (!holds(one, options.crs)) throw outsideCrs(file, options.crs, point, place);
  return options.crs;
}

async function systemOf(
  one: Survey,
  all: readonly Survey[],
  options: ImportOptions,
  report: Report,
): Promise<Crs> {
  const { layer } = one.reading;
  const { file, crsName } = layer;
  const { point, place } = refusal(one);
  const chosen = layerChoice(layer, options)?.crs;
  if (chosen && !holds(one, chosen)) throw outsideCrs(file, chosen, point, place);
  if (chosen) return chosen;

  if (crsName === undefined) return undeclaredSystem(one, options);

  const declared = options.crs ? await findCrs(crsName) : await requireCrs(file, crsName);
  if (declared && holds(one, declared)) return declared;
  const name = excerpt(declared?.name ?? crsName);
  if (options.crs && holds(one, options.crs)) {
    report.add('caution', file, 'note.otherCrs', { name, crs: excerpt(options.crs.name) });
    return options.crs;
  }
  // Its place is lost, but where its own lengths bear out its scale the network is still good.
  const isTrueToScale = all.some(
    ({ reading, scale = 0 }) => reading.layer.crsName === crsName && Math.abs(scale - 1) < 0.02,
  );
  if (
    !declared ||
    lookLikeDegrees(one.sample) ||
    !isTrueToScale ||
    projectionOf(declared).metresPerUnit !== 1
  )
    throw outsideCrs(file, declared ?? (await requireCrs(file, crsName)), point, place);
  report.add('caution', file, 'note.impossibleCrs', {
    x: String(Math.round(point[0])),
    y: String(Math.round(point[1])),
    name,
  });
  return inputCrs(file, 'local');
}

function isSwapped(
  { reading }: Survey,
  crs: Crs,
  middle: Point,
  anchor: Position | undefined,
  report: Report,
): boolean {
  const { layer, chosen, columns } = reading;
  if (isPlainGrid(crs) && !layer.positions?.unordered) return false;
  const { toPosition } = projectionOf(crs);
  const [asGiven, swapped] = [middle, swap(middle)].map((point) => {
    const position = toPosition(point);
    if (!isPossibleIn(crs, point, position)) return 0;
    return 1 + (isLikelyIn(crs, point) ? 1 : 0) + (anchor && distance(anchor, position) < FAR / 5 ? 2 : 0);
  });
  const isGuess = !!layer.positions?.unordered && !chosen.has('x') && !chosen.has('y');
  const [x, y] = ['x', 'y'].map((name) => excerpt(columns.get(name)?.[0]));
  if (isGuess && asGiven === swapped && !isPlainGrid(crs))
    throw new InputError(layer.file, message('error.axisOrder', { x, y }));
  // A project of our own may truly lie where no town does.
  const swaps = swapped > asGiven && !isPlainGrid(crs) && !(asGiven && (layer.header || chosen.has('x')));
  if (isGuess)
    report.add(
      isPlainGrid(crs) ? 'caution' : 'note',
      layer.file,
      'note.axisOrder',
      swaps ? { x: y, y: x } : { x, y },
    );
  else if (swaps) report.add('caution', layer.file, 'note.swapped');
  return swaps;
}

/** A drawing's title block or a survey's slip may lie anywhere, and is left out. A stray part of a network is refused. */
function move(one: Survey, crs: Crs, swapped: boolean, centre: Position, report: Report): RawFeature[] {
  const { layer, role } = one.reading;
  const { toPosition } = projectionOf(crs);
  const dropsStrays = !layer.header && (layer.origin === 'drawing' || role === 'terrain');
  const degreesAway = (position: Position) => Math.hypot(position[0] - centre[0], position[1] - centre[1]);
  const gaps = new Float64Array(
    one.sample.map((point) => degreesAway(toPosition(swapped ? swap(point) : point)) || 0),
  ).sort();
  const extent = Math.max(0.1, 10 * gaps[Math.floor((gaps.length - 1) * 0.8)]);

  return one.features.flatMap((feature) => {
    let isStray = false;
    let impossible: Point | undefined;
    const shape =
      feature.shape &&
      mapShape(feature.shape, (given) => {
        const point = swapped ? swap(given) : given;
        const position = toPosition(point);
        const isNear = degreesAway(position) < extent;
        if (!isPossibleIn(crs, point, position)) impossible = given;
        isStray ||= !isNear;
        return position;
      });
    const item = () => ({
      name: `#${feature.number}`,
      target: impossible ? undefined : extentOf(pointsOf(shape))[0],
    });
    if (dropsStrays && (impossible || isStray)) {
      report.count('caution', layer.file, 'note.strays', item());
      return [];
    }
    if (impossible) {
      const { place } = refusal(one, feature);
      throw crs === WGS84 && !layer.crsName
        ? needsCrs(layer.file, impossible, place)
        : outsideCrs(layer.file, crs, impossible, place);
    }
    if (isStray && !layer.header) report.count('caution', layer.file, 'note.farFeatures', item());
    return { ...feature, shape };
  });
}
