import { between, contains, type Bounds, type Point } from '../../geo/position';
import { line, text, textWidth, type Mark, type Pen } from './drawing';
import { LabelSpace, type Plot } from './label-space';

const LEADING = 1.55;
/** How far from its element a label may stand, in millimetres. */
const RADII = [1.6, 3.5, 6, 9, 13, 18, 24, 32];

/** Places labels so that they read upright and none lies on another. Lines are kept clear where that can be done. */
export class Labeller {
  readonly marks: Mark[] = [];
  /** Labels for which there was no room. */
  dropped = 0;
  private readonly labels = new LabelSpace();
  private readonly lines = new LabelSpace();

  constructor(
    private readonly height: number,
    private readonly frame: Bounds,
    /** Labels stay beside their element or are left out. */
    private readonly isOverview = false,
  ) {}

  avoid(points: readonly Point[]): void {
    this.lines.takeLine(points, 0.5);
  }

  reserve(at: Point, width: number, height = width): void {
    this.labels.take({ at, width, height, angle: 0 });
  }

  private plot(at: Point, rows: readonly string[], angle = 0): Plot {
    const width = Math.max(...rows.map((row) => textWidth(row, this.height)));
    return { at, angle, width: width + 0.5, height: rows.length * this.height * LEADING };
  }

  private fits(plot: Plot, clearOfLines = true): boolean {
    const cos = Math.abs(Math.cos(plot.angle));
    const sin = Math.abs(Math.sin(plot.angle));
    const across = (plot.width * cos + plot.height * sin) / 2;
    const up = (plot.width * sin + plot.height * cos) / 2;
    const [west, south, east, north] = this.frame;
    return (
      contains([west + across, south + up, east - across, north - up], plot.at) &&
      this.labels.isFree(plot) &&
      (!clearOfLines || this.lines.isFree(plot))
    );
  }

  private write(pen: Pen, plot: Plot, rows: readonly string[]): true {
    const { at, angle } = plot;
    this.labels.take(plot);
    for (const [i, row] of rows.entries()) {
      const rise = ((rows.length - 1) / 2 - i) * this.height * LEADING;
      this.marks.push(
        text(
          pen,
          [at[0] - rise * Math.sin(angle), at[1] + rise * Math.cos(angle)],
          row,
          this.height,
          'centre',
          (angle * 180) / Math.PI,
        ),
      );
    }
    return true;
  }

  /** The places along a straight piece of line, each above it and below it. */
  private placesAlong([a, b]: readonly Point[], rows: readonly string[], overhang = 0): Plot[][] {
    const dx = b[0] - a[0];
    const dy = b[1] - a[1];
    // Upright is from the bottom or the right of the sheet.
    const turn = Math.atan2(dy, dx);
    const angle =
      turn > Math.PI / 2 + 1e-6 ? turn - Math.PI : turn <= -Math.PI / 2 + 1e-6 ? turn + Math.PI : turn;
    const size = this.plot(a, rows, angle);
    const slack = Math.hypot(dx, dy) - size.width;
    return (slack < -overhang ? [] : slack > 4 ? [0, -0.25, 0.25, -0.45, 0.45] : [0]).map((shift) => {
      const [x, y] = between(a, b, 0.5 + (shift * slack) / (Math.hypot(dx, dy) || 1));
      return [1, -1].map((side): Plot => {
        const rise = side * (size.height / 2 + 0.55);
        return { ...size, at: [x - rise * Math.sin(angle), y + rise * Math.cos(angle)] };
      });
    });
  }

  /** On either side of a piece of line. False if it has no room there. */
  along(pen: Pen, piece: readonly Point[], rows: readonly string[], overhang = 0): boolean {
    const plot = this.placesAlong(piece, rows, overhang)
      .flat()
      .find((one) => this.fits(one));
    return !!plot && this.write(pen, plot, rows);
  }

  /** One row above a piece of line and one below. */
  astride(pen: Pen, piece: readonly Point[], above: string, below: string): boolean {
    const [top, bottom] = [above, below].map(
      (row, side) => this.placesAlong(piece, [row]).find((pair) => this.fits(pair[side]))?.[side],
    );
    return !!top && !!bottom && this.write(pen, top, [above]) && this.write(pen, bottom, [below]);
  }

  /** Level, as near a point as there is room, with a leader if that is not beside it. */
  beside(pen: Pen, [x, y]: Point, rows: readonly string[], needsLeader = false): void {
    const size = this.plot([x, y], rows);
    for (const clearOfLines of this.isOverview ? [true] : [true, false]) {
      for (const radius of this.isOverview
        ? RADII.slice(0, 1)
        : RADII.slice(Number(needsLeader), clearOfLines ? 5 : undefined)) {
        for (const turn of [1, 7, 3, 5, 0, 4, 2, 6, 0.5, 7.5, 3.5, 4.5, 1.5, 6.5, 2.5, 5.5]) {
          const cos = Math.cos((turn * Math.PI) / 4);
          const sin = Math.sin((turn * Math.PI) / 4);
          const side = (value: number) => (Math.abs(value) < 1e-6 ? 0 : Math.sign(value));
          const corner: Point = [x + radius * cos, y + radius * sin];
          const plot: Plot = {
            ...size,
            at: [corner[0] + (side(cos) * size.width) / 2, corner[1] + (side(sin) * size.height) / 2],
          };
          if (!this.fits(plot, clearOfLines)) continue;
          if (radius > RADII[0]) {
            this.marks.push(line(pen, [[x, y], corner], { weight: 0.09 }));
            this.avoid([[x, y], corner]);
          }
          return void this.write(pen, plot, rows);
        }
      }
    }
    this.dropped++;
  }
}
