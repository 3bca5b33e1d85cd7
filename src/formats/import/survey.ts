import Flatbush from 'flatbush';
import { apart, planeAt } from '../../geo/plane';
import { between, type Position } from '../../geo/position';
import type { Spot } from '../../geo/terrain/triangulation';
import { areZerosUnknown } from './cells';
import { medianOf, pointsOf } from './layer';
import { heightOf } from './levels';
import type { FeatureRecord } from './record';
import { extentOf, type Report } from './report';

/** Contours are taken at points this far apart, in metres: no closer, for speed, and no further, lest a triangle cut across one. */
const CLOSEST = 1;
const FURTHEST = 10;
const NEIGHBOURS = 8;
/** A level is a blunder if it stands out from its neighbours by all of: these metres, this many times their own spread, and this slope. */
const BLUNDER = { metres: 3, spreads: 3, slope: 0.15 };

/** A shot on a manhole's floor or on a pipe is no ground. */
const UNDERGROUND =
  /^(c\.?f\.?|inv(ert)?|batea)\b|\b(fondo|fundo|inv(ert)?)\W*(del? |do )?(bz|buz[oó]n|mh|pv|tub)/i;

/** The levels of a layer of surveyed points or contours, without its blunders. */
export function spotsOf(records: readonly FeatureRecord[], report: Report, trusts: boolean): Spot[] {
  const zs = records.flatMap(({ feature: { shape } }) =>
    shape?.type === 'line' ? (shape.heights?.slice(0, 1) ?? []) : (shape?.height ?? []),
  );
  const dropsZeros = !trusts && areZerosUnknown(zs);
  const surveyed: { spot: Spot; record: FeatureRecord }[] = [];
  const spots: Spot[] = [];
  const contours: { line: Spot[]; record: FeatureRecord }[] = [];
  for (const record of records) {
    const { shape } = record.feature;
    const stated = record.number('ground_m', 'ground') ?? record.number('z', 'ground');
    const levelAt = (i: number) => {
      const z = shape?.type === 'line' ? shape.heights?.[i] : shape?.height;
      return stated ?? (z === 0 && dropsZeros ? undefined : heightOf(record.reading, z));
    };
    const path = pointsOf(shape);
    const known = path.flatMap((position, i): Spot[] => {
      const level = levelAt(i);
      return level === undefined ? [] : [[...position, level]];
    });
    if (!known.length)
      report.count('caution', record.file, shape ? 'note.noLevel' : 'note.skipped', record.item);
    else if (
      !trusts &&
      Object.values(record.feature.attributes).some((value) => UNDERGROUND.test(String(value)))
    )
      report.count('caution', record.file, 'note.underground', record.item);
    else if (shape?.type === 'point') surveyed.push({ spot: known[0], record });
    else
      contours.push({
        line: shape?.type === 'line' && known.length === path.length ? spaced(known) : known,
        record,
      });
  }
  const [low, high] = soundRange(contours.map(({ line }) => line[0][2]));
  for (const { line, record } of contours) {
    const level = line[0][2];
    if (level < low || level > high)
      report.count('caution', record.file, 'note.outliers', {
        ...record.item,
        name: `${record.item.name} (${level.toFixed(2)} m)`,
      });
    else for (const spot of line) spots.push(spot);
  }
  const blunders = trusts ? new Set<number>() : blundersAmong(surveyed.map(({ spot }) => spot));
  for (const [i, { spot, record }] of surveyed.entries()) {
    if (!blunders.has(i)) spots.push(spot);
    else
      report.count('caution', record.file, 'note.outliers', {
        name: `${record.item.name} (${spot[2].toFixed(2)} m)`,
        target: extentOf([[spot[0], spot[1]]])[0],
      });
  }
  return spots;
}

/** The run of contour levels about the middle one, up to a jump of many intervals that few contours lie beyond. */
function soundRange(levels: readonly number[]): [number, number] {
  const sorted = [...new Set(levels)].sort((a, b) => a - b);
  const steps = sorted.slice(1).map((level, i) => level - sorted[i]);
  const jump = Math.max(20, 10 * (medianOf(steps) ?? 0));
  const few = Math.max(1, sorted.length / 10);
  const below = steps.findLastIndex((step, i) => step > jump && i + 1 <= few);
  const above = steps.findIndex((step, i) => step > jump && steps.length - i <= few);
  return [sorted[below + 1], above < 0 ? Infinity : sorted[above]];
}

function spaced(line: readonly Spot[]): Spot[] {
  const flat = ([x, y]: Spot): Position => [x, y];
  const plane = planeAt(flat(line[0]));
  const kept = [line[0]];
  for (const [i, spot] of line.entries()) {
    const last = kept[kept.length - 1];
    const [a, b] = [last, spot].map((one) => plane.toPoint(flat(one)));
    const gap = apart(a, b);
    if (!i || (gap < CLOSEST && spot[2] === last[2] && i < line.length - 1)) continue;
    const steps = Math.min(20, Math.ceil(gap / FURTHEST));
    for (let step = 1; step < steps; step++)
      kept.push([
        ...between(flat(last), flat(spot), step / steps),
        last[2] + ((spot[2] - last[2]) * step) / steps,
      ]);
    kept.push(spot);
  }
  return kept;
}

function blundersAmong(spots: readonly Spot[]): Set<number> {
  const found = new Set<number>();
  if (spots.length <= NEIGHBOURS) return found;
  const plane = planeAt([spots[0][0], spots[0][1]]);
  const points = spots.map(([x, y]) => plane.toPoint([x, y]));
  const tree = new Flatbush(points.length);
  for (const [x, y] of points) tree.add(x, y);
  tree.finish();
  for (const [i, [x, y]] of points.entries()) {
    const near = tree.neighbors(x, y, NEIGHBOURS + 1).filter((other) => other !== i);
    // One neighbour at each extreme may be a blunder too.
    const levels = new Float64Array(near.map((other) => spots[other][2])).sort();
    const low = levels[1];
    const high = levels[levels.length - 2];
    const run = Math.hypot(points[near[1]][0] - x, points[near[1]][1] - y);
    const gap = Math.max(low - spots[i][2], spots[i][2] - high);
    if (gap > Math.max(BLUNDER.metres, BLUNDER.spreads * (high - low), BLUNDER.slope * run)) found.add(i);
  }
  return found;
}
