import type { Point } from '../../geo/position';
import { append } from '../../model/network';

/** A turned rectangle. */
export interface Plot {
  at: Point;
  width: number;
  height: number;
  /** In radians. */
  angle: number;
}

const CELL = 12;

function reachAlong({ width, height, angle }: Plot, direction: number): number {
  return (width * Math.abs(Math.cos(angle - direction)) + height * Math.abs(Math.sin(angle - direction))) / 2;
}

/** Two rectangles are apart if some side of one has the whole of the other beyond it. */
export function overlaps(a: Plot, b: Plot): boolean {
  const dx = b.at[0] - a.at[0];
  const dy = b.at[1] - a.at[1];
  for (let side = 0; side < 4; side++) {
    const direction = (side < 2 ? a.angle : b.angle) + (side % 2) * (Math.PI / 2);
    if (
      Math.abs(dx * Math.cos(direction) + dy * Math.sin(direction)) >=
      reachAlong(a, direction) + reachAlong(b, direction)
    )
      return false;
  }
  return true;
}

/** What is taken on a sheet, in millimetres. */
export class LabelSpace {
  private readonly cells = new Map<number, Plot[]>();

  private cellsOf(plot: Plot): number[] {
    const across = reachAlong(plot, 0);
    const up = reachAlong(plot, Math.PI / 2);
    const [x, y] = plot.at;
    const cells: number[] = [];
    for (let i = Math.floor((x - across) / CELL); i * CELL <= x + across; i++)
      for (let j = Math.floor((y - up) / CELL); j * CELL <= y + up; j++) cells.push(i * 100_003 + j);
    return cells;
  }

  take(plot: Plot): void {
    for (const cell of this.cellsOf(plot)) append(this.cells, cell, plot);
  }

  takeLine(points: readonly Point[], thickness: number): void {
    for (let i = 1; i < points.length; i++) {
      const [x, y] = points[i - 1];
      const dx = points[i][0] - points[i - 1][0];
      const dy = points[i][1] - points[i - 1][1];
      const pieces = Math.ceil(Math.hypot(dx, dy) / (2 * CELL));
      for (let piece = 0.5; piece < pieces; piece++)
        this.take({
          at: [x + (dx * piece) / pieces, y + (dy * piece) / pieces],
          width: Math.hypot(dx, dy) / pieces,
          height: thickness,
          angle: Math.atan2(dy, dx),
        });
    }
  }

  isFree(plot: Plot): boolean {
    return this.cellsOf(plot).every((cell) => !this.cells.get(cell)?.some((other) => overlaps(plot, other)));
  }
}
