import { distance } from '../../geo/length';
import { planeAt, type Plane } from '../../geo/plane';
import type { Position } from '../../geo/position';
import type { Node } from '../../model/elements';
import { append } from '../../model/network';
import { looseId } from './vocabulary';

/** Finds nodes by place or by name while they are still being added. */
export class NodeFinder {
  private readonly cells = new Map<number, Node[]>();
  private readonly names = new Map<string, Node[]>();
  private readonly cell: number;
  private plane?: Plane;

  constructor(private readonly tolerance: number) {
    this.cell = Math.max(1, 2 * tolerance);
  }

  /** Two cells may share a number; that only adds candidates. */
  private cellOf(position: Position): number {
    this.plane ??= planeAt(position);
    const [x, y] = this.plane.toPoint(position);
    return Math.floor(x / this.cell) * ROW + Math.floor(y / this.cell);
  }

  add(node: Node, name: string | undefined): void {
    append(this.cells, this.cellOf(node.position), node);
    if (name !== undefined) append(this.names, looseId(name), node);
  }

  at(position: Position, accept: (node: Node) => boolean, within = this.tolerance): Node | undefined {
    const middle = this.cellOf(position);
    const near: Node[] = [];
    for (const step of AROUND)
      for (const node of this.cells.get(middle + step) ?? []) if (accept(node)) near.push(node);
    const node = nearest(near, [position]);
    return node && distance(node.position, position) <= within ? node : undefined;
  }

  /** The nodes that answer best to a name: exactly, then whatever its case and spaces. */
  allNamed(name: string, accept: (node: Node) => boolean): Node[] {
    const all = this.names.get(looseId(name)) ?? [];
    const suited = all.filter(accept);
    const exact = suited.filter((node) => node.id === name);
    return exact.length ? exact : suited.length ? suited : all;
  }
}

const ROW = 30_011;
const AROUND = [-ROW, 0, ROW].flatMap((row) => [row - 1, row, row + 1]);

export function nearest(nodes: readonly Node[], positions: readonly Position[]): Node | undefined {
  if (nodes.length < 2) return nodes[0];
  const gaps = nodes.map((node) =>
    Math.min(...positions.map((position) => distance(node.position, position))),
  );
  return nodes[gaps.reduce((best, gap, i) => (gap < gaps[best] ? i : best), 0)];
}
