import type { Bounds } from './position';

/** Calls `visit` with the places in the list of each two boxes that touch, by sweeping along their longer extent. */
export function forEachOverlap(
  boxes: readonly Bounds[],
  visit: (first: number, second: number) => void,
): void {
  const along = spread(boxes, 0) > spread(boxes, 1) ? 0 : 1;
  const order = boxes.map((_, i) => i).sort((a, b) => boxes[a][along] - boxes[b][along]);
  const side = (which: number) => new Float64Array(order.map((i) => boxes[i][which]));
  const starts = side(along);
  const ends = side(along + 2);
  const lows = side(1 - along);
  const highs = side(3 - along);
  for (let i = 0; i < order.length; i++) {
    const end = ends[i];
    const low = lows[i];
    const high = highs[i];
    for (let j = i + 1; j < order.length && starts[j] <= end; j++)
      if (Math.min(high - lows[j], highs[j] - low) >= 0) visit(order[i], order[j]);
  }
}

/** The same, for only the pairs that hold one of a few boxes. */
export function forEachOverlapOf(
  few: ReadonlySet<number>,
  boxes: readonly Bounds[],
  visit: (first: number, second: number) => void,
): void {
  for (const i of few) {
    const [west, south, east, north] = boxes[i];
    boxes.forEach((box, j) => {
      const touches = box[0] <= east && box[2] >= west && box[1] <= north && box[3] >= south;
      if (touches && (j > i || !few.has(j))) visit(i, j);
    });
  }
}

function spread(boxes: readonly Bounds[], axis: number): number {
  let least = Infinity;
  let greatest = -Infinity;
  for (const box of boxes) {
    least = Math.min(least, box[axis]);
    greatest = Math.max(greatest, box[axis]);
  }
  return greatest - least;
}
