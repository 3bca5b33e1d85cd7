import { chainages } from '../../geo/length';
import { bearing } from '../../geo/plane';
import { boundsOf, type Bounds } from '../../geo/position';
import { NO_LOSS, type JunctionLoss } from '../../hydraulics/junction-loss';
import type { Link } from '../../model/elements';
import { systemOf } from '../../model/systems';
import type { Inflows } from '../demand/flows';
import type { GroundLine } from '../ground';
import type { Job } from '../job';
import { memoize } from '../cache';
import { groundShape, type GroundShape } from './ground-shape';
import type { Reach } from './problem';

/** A link that carries sewage, with what the steps of the design have learnt of it so far. */
export interface Pipe {
  link: Link;
  length: number;
  ground?: GroundShape;
  /** Every point of it, for a pipe under pressure. */
  groundLine?: GroundLine;
  groundHasGap: boolean;
  /** The directions in which it leaves its first node and reaches its last. */
  bearings: readonly [up: number, down: number];
  bounds: Bounds;
  /** The level of the water that it discharges into, where the project gives one; else -Infinity. */
  tailwater: number;
  /** In the manhole that it drains, once the flows are known. */
  loss: JunctionLoss;
  /** Takes the flow of its upstream manhole; the other pipes that leave it start dry. */
  carries: boolean;
  /** The pipe that carries this one's flow on. */
  next?: Pipe;
  inlets: readonly Pipe[];
  /** Its inlets that are not yet in order. */
  waiting: number;
  sewage?: Sewage;
  reach?: Reach;
  flows?: { initial: number; final: number; mean: number; infiltration: number; people: number };
}

const NO_PIPES: readonly Pipe[] = [];

/** With the force mains, pumps and valves through which the flow reaches the sewers below. */
export function sewagePipes({ project, network, ground, nodes, cache }: Job): Pipe[] {
  const { terrain, onlineGrid } = project;
  // Surveyed nodes are corners of the triangulation, so with one, moving any may reshape the ground under any pipe.
  const corners = terrain.spots.length ? network.nodes.filter((node) => node.ground !== undefined) : [];
  const surface = memoize<object>(cache, 'surface')(0, [terrain, onlineGrid, ...corners], () => ({}));
  const measured = memoize<
    Pick<Pipe, 'length' | 'ground' | 'groundLine' | 'groundHasGap' | 'bearings' | 'bounds'>
  >(cache, 'pipe ground');
  const pipes: Pipe[] = [];
  for (const link of network.links) {
    if (systemOf(network, link) !== 'sewer') continue;
    const up = nodes.get(link.from);
    const down = nodes.get(link.to);
    const from = [
      link,
      network.node(link.from),
      network.node(link.to),
      up?.ground,
      down?.ground,
      up?.groundSource,
      down?.groundSource,
      surface,
    ];
    const {
      length,
      ground: shape,
      groundLine,
      groundHasGap,
      bearings,
      bounds,
    } = measured(link.key, from, () => {
      const path = network.path(link);
      const marks = chainages(path);
      const length = link.surveyedLength ?? marks[marks.length - 1];
      const line = ground.along(link, path, marks);
      const isSewer = link.kind === 'sewer';
      return {
        length,
        ground: isSewer ? line && groundShape(line, length) : undefined,
        groundLine: isSewer ? undefined : line,
        groundHasGap: !!line?.hasGap,
        bearings: [bearing(path[0], path[1]), bearing(path[path.length - 2], path[path.length - 1])],
        bounds: boundsOf(path) ?? [0, 0, 0, 0],
      };
    });
    pipes.push({
      link,
      length,
      ground: shape,
      groundLine,
      groundHasGap,
      bearings,
      bounds,
      tailwater: network.node(link.to).tailwater ?? -Infinity,
      loss: NO_LOSS,
      carries: false,
      next: undefined,
      inlets: NO_PIPES,
      waiting: 0,
      sewage: undefined,
      reach: undefined,
      flows: undefined,
    });
  }
  return pipes;
}

export interface Sewage {
  /** All who drain here, and those of them whose flow no pump has evened out. */
  served: number;
  people: number;
  steady: number;
  /** The part of all the flow that is groundwater. */
  infiltration: number;
  pumped: Inflows & { least: number };
}
