import { distance } from '../../geo/length';
import { planeAt, type Plane } from '../../geo/plane';
import type { Position } from '../../geo/position';
import type { Node } from '../../model/elements';
import { append } from '../../model/network';

/** Pipe ends this close, in metres, are one place. */
export const JOIN_TOLERANCE = 0.1;

/** Finds nodes by place or by name while they are still being added. */
export class NodeFinder {
  private readonly cells = new Map<string, Node[]>();
  private readonly names = new Map<string, Node[]>();
  private plane?: Plane;

  private cellOf(position: Position): number[] {
    this.plane ??= planeAt(position);
    return this.plane.toPoint(position).map(Math.floor);
  }

  add(node: Node, name: string | undefined): void {
    append(this.cells, this.cellOf(node.position).join(), node);
    if (name !== undefined) append(this.names, name.toLowerCase(), node);
  }

  at(position: Position, accept: (node: Node) => boolean): Node | undefined {
    const [column, row] = this.cellOf(position);
    const near = [-1, 0, 1].flatMap((i) =>
      [-1, 0, 1].flatMap((j) => this.cells.get(`${column + i},${row + j}`) ?? []),
    );
    const node = nearest(near.filter(accept), [position]);
    return node && distance(node.position, position) <= JOIN_TOLERANCE ? node : undefined;
  }

  /** Of several nodes with one name, the nearest to either end of the line that names it. */
  named(name: string, ends: readonly Position[], accept: (node: Node) => boolean): Node | undefined {
    const all = this.names.get(name.toLowerCase()) ?? [];
    const exact = all.filter((node) => node.id === name && accept(node));
    return nearest(exact.length ? exact : all.some(accept) ? all.filter(accept) : all, ends);
  }
}

function nearest(nodes: readonly Node[], positions: readonly Position[]): Node | undefined {
  if (nodes.length < 2) return nodes[0];
  const gap = (node: Node) => Math.min(...positions.map((position) => distance(node.position, position)));
  return nodes.reduce((best, node) => (gap(node) < gap(best) ? node : best));
}
