import { chained } from '../chain';
import { between, type Bounds, type Point } from '../position';

/** Lines of equal level over a box, from levels sampled on a square mesh. NaN is a hole. `intervalFor` picks their spacing. */
export function contoursOf(
  levelAt: (point: Point) => number,
  [west, south, east, north]: Bounds,
  cell: number,
  intervalFor: (relief: number) => number,
): { level: number; lines: Point[][] }[] {
  const [columns, rows] = [east - west, north - south].map((span) => Math.ceil(span / cell) + 1);
  const pointOf = (i: number): Point => [west + (i % columns) * cell, south + Math.floor(i / columns) * cell];
  const levels = Float64Array.from({ length: columns * rows }, (_, i) => levelAt(pointOf(i)));
  const known = levels.filter(Number.isFinite).sort();
  const interval = intervalFor(known[known.length - 1] - known[0]);
  const pieces = new Map<number, Point[][]>();
  for (let i = 0; interval > 0 && i < levels.length - columns; i++) {
    if (i % columns === columns - 1) continue;
    for (const corner of [i + 1, i + columns]) {
      // Lowest first, so that two triangles work out their shared crossing alike.
      const [a, b, c] = [i, corner, i + columns + 1].sort((p, q) => levels[p] - levels[q]);
      if (Number.isNaN(levels[a] + levels[b] + levels[c])) continue;
      for (let step = Math.floor(levels[a] / interval) + 1; step * interval <= levels[c]; step++) {
        const level = step * interval - 1e-6;
        const across = (low: number, high: number) =>
          between(pointOf(low), pointOf(high), (level - levels[low]) / (levels[high] - levels[low]));
        const list = pieces.get(step) ?? [];
        list.push([across(a, c), level < levels[b] ? across(a, b) : across(b, c)]);
        pieces.set(step, list);
      }
    }
  }
  return [...pieces].map(([step, list]) => ({ level: step * interval, lines: chained(list) }));
}
