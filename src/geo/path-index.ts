import Flatbush from 'flatbush';
import { footOnSegment, planeAt, type Plane } from './plane';
import { between, boundsOf, type Bounds, type Point, type Position } from './position';

export interface Nearest<Item> {
  item: Item;
  position: Position;
  /** Metres from the position asked for. */
  gap: number;
}

/** Finds things by their paths; a point is a path of one position. */
export class PathIndex<Item> {
  private readonly segments: { item: Item; a: Point; b: Point }[] = [];
  private readonly plane: Plane;
  private readonly tree?: Flatbush;

  constructor(items: readonly Item[], pathOf: (item: Item) => readonly Position[]) {
    this.plane = planeAt(items.length ? pathOf(items[0])[0] : [0, 0]);
    for (const item of items) {
      const points = pathOf(item).map(this.plane.toPoint);
      if (points.length === 1) this.segments.push({ item, a: points[0], b: points[0] });
      for (let i = 1; i < points.length; i++) this.segments.push({ item, a: points[i - 1], b: points[i] });
    }
    if (!this.segments.length) return;
    this.tree = new Flatbush(this.segments.length);
    for (const { a, b } of this.segments) {
      this.tree.add(Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[0], b[0]), Math.max(a[1], b[1]));
    }
    this.tree.finish();
  }

  nearest(
    position: Position,
    within = Infinity,
    accept?: (item: Item) => boolean,
  ): Nearest<Item> | undefined {
    const point = this.plane.toPoint(position);
    const [x, y] = point;
    const wanted = accept && ((i: number) => accept(this.segments[i].item));
    const first = this.tree?.neighbors(x, y, 1, within, wanted)[0];
    if (!this.tree || first === undefined) return undefined;
    // The nearest box need not hold the nearest segment, but it bounds how far to look.
    const radius = footOnSegment(point, this.segments[first].a, this.segments[first].b).gap + 1e-6;
    let best: Nearest<Item> | undefined;
    for (const i of this.tree.search(x - radius, y - radius, x + radius, y + radius, wanted)) {
      const { item, a, b } = this.segments[i];
      const { share, gap } = footOnSegment(point, a, b);
      if (gap <= within && (!best || gap < best.gap)) {
        best = { item, gap, position: this.plane.toPosition(between(a, b, share)) };
      }
    }
    return best;
  }

  /** The items that may touch a box. */
  near([west, south, east, north]: Bounds): Item[] {
    const box = boundsOf([this.plane.toPoint([west, south]), this.plane.toPoint([east, north])]);
    const found = box && this.tree ? this.tree.search(...box) : [];
    return [...new Set(found.sort((a, b) => a - b).map((i) => this.segments[i].item))];
  }
}
