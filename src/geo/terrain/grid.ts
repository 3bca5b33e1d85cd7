import { projectionOf, type Crs } from '../crs';
import { boundsOf, type Point } from '../position';
import type { Surface } from './surface';

export interface Grid {
  name: string;
  crs: Crs;
  columns: number;
  rows: number;
  /** As in GDAL: x = t0 + column·t1 + row·t2 and y = t3 + column·t4 + row·t5, at a cell's corner. */
  transform: readonly [number, number, number, number, number, number];
  /** Metres, row by row; NaN where there is no data. */
  levels: Float32Array;
}

/** How far the curved ground within a cell may stray from the straight pieces that stand for it. */
const SAG_TOLERANCE = 0.001;

/** Bilinear between cell centres. The frame counts cells, with whole numbers at the centres. */
export function gridSurface({ crs, columns, rows, transform, levels }: Grid): Surface {
  const projection = projectionOf(crs);
  const [x0, xByColumn, xByRow, y0, yByColumn, yByRow] = transform;
  const determinant = xByColumn * yByRow - xByRow * yByColumn;
  const cell = (column: number, row: number) =>
    levels[Math.max(0, Math.min(rows - 1, row)) * columns + Math.max(0, Math.min(columns - 1, column))];

  function levelAt(x: number, y: number): number {
    const inside = x >= -0.5 && y >= -0.5 && x <= columns - 0.5 && y <= rows - 0.5;
    if (!inside || Number.isNaN(cell(Math.round(x), Math.round(y)))) return NaN;
    const column = Math.floor(x);
    const row = Math.floor(y);
    let sum = 0;
    let weights = 0;
    for (let corner = 0; corner < 4; corner++) {
      const right = corner & 1;
      const below = corner >> 1;
      const level = cell(column + right, row + below);
      if (Number.isNaN(level)) continue;
      const weight = (right ? x - column : 1 - x + column) * (below ? y - row : 1 - y + row);
      sum += level * weight;
      weights += weight;
    }
    return sum / weights;
  }

  function breaks(a: Point, b: Point): number[] {
    const edges = merged(linesCrossed(a[0], b[0], columns), linesCrossed(a[1], b[1], rows));
    const at = (share: number) => levelAt(a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share);
    const shares: number[] = [];
    let startLevel = at(0);
    for (let i = 1; i < edges.length; i++) {
      const start = edges[i - 1];
      const end = edges[i];
      const endLevel = at(end);
      const sag = Math.abs(at((start + end) / 2) - (startLevel + endLevel) / 2);
      const pieces = Math.min(32, Math.ceil(Math.sqrt(sag / SAG_TOLERANCE))) || 1;
      for (let piece = 1; piece <= pieces; piece++) shares.push(start + ((end - start) * piece) / pieces);
      startLevel = endLevel;
    }
    return shares;
  }

  const outline = [0, 0.5, 1].flatMap((across) =>
    [0, 0.5, 1].map((down) => {
      const column = across * columns;
      const row = down * rows;
      return projection.toPosition([
        x0 + column * xByColumn + row * xByRow,
        y0 + column * yByColumn + row * yByRow,
      ]);
    }),
  );

  return {
    bounds: boundsOf(outline) ?? [NaN, NaN, NaN, NaN],
    toPoint(position) {
      const [x, y] = projection.toPoint(position);
      return [
        ((x - x0) * yByRow - (y - y0) * xByRow) / determinant - 0.5,
        ((y - y0) * xByColumn - (x - x0) * yByColumn) / determinant - 0.5,
      ];
    },
    levelAt,
    breaks,
  };
}

function linesCrossed(from: number, to: number, count: number): number[] {
  const shares: number[] = [];
  const last = Math.min(count, Math.max(from, to));
  for (let line = Math.max(0, Math.floor(Math.min(from, to)) + 1); line < last; line++) {
    shares.push((line - from) / (to - from));
  }
  return to < from ? shares.reverse() : shares;
}

/** Two rising lists of shares as one, from 0 to 1. */
function merged(first: readonly number[], second: readonly number[]): number[] {
  const shares = [0];
  let j = 0;
  for (const share of first) {
    while (j < second.length && second[j] < share) shares.push(second[j++]);
    shares.push(share);
  }
  while (j < second.length) shares.push(second[j++]);
  shares.push(1);
  return shares;
}
