import { chainages } from '../geo/length';
import type { Position } from '../geo/position';
import { levelOn } from '../geo/terrain/surface';
import { terrainLayers, type GroundSource, type Layer } from '../geo/terrain/terrain';
import type { Spot } from '../geo/terrain/triangulation';
import type { Key, Link, Node } from '../model/elements';
import { networkOf, type Network } from '../model/network';
import type { Project } from '../model/project';

export interface GroundLevel {
  level: number;
  source: GroundSource;
}

/** The ground over a link: straight between levels at rising shares of its length, from 0 to 1. */
export interface GroundLine {
  shares: number[];
  levels: number[];
  /** The terrain has no data over part of the way, and that part is bridged. */
  hasGap: boolean;
}

export type Levels = Pick<GroundLine, 'shares' | 'levels'>;

/** The lower convex hull for a side of 1, and the upper for -1. A straight line comes nearest at one of its corners. */
export function hull({ shares, levels }: Levels, side: 1 | -1): Levels {
  const kept: number[] = [];
  for (let c = 0; c < shares.length; c++) {
    while (kept.length > 1) {
      const a = kept[kept.length - 2];
      const b = kept[kept.length - 1];
      const chord = levels[a] + ((levels[c] - levels[a]) * (shares[b] - shares[a])) / (shares[c] - shares[a]);
      if (side * (chord - levels[b]) > 1e-6) break;
      kept.pop();
    }
    kept.push(c);
  }
  return { shares: kept.map((i) => shares[i]), levels: kept.map((i) => levels[i]) };
}

export function levelAlong({ shares, levels }: Levels, share: number): number {
  let end = 1;
  while (end < shares.length - 1 && shares[end] < share) end++;
  return (
    levels[end - 1] +
    ((levels[end] - levels[end - 1]) * (share - shares[end - 1])) / (shares[end] - shares[end - 1])
  );
}

export function surveyedSpots(project: Project): Spot[] {
  return networkOf(project).nodes.flatMap(({ position, ground }) =>
    ground === undefined ? [] : [[...position, ground] as const],
  );
}

/** Where the ground lies: a level given at a node beats the terrain. */
export class Ground {
  /** Without it, the ground is straight from node to node. */
  readonly hasTerrain: boolean;
  private readonly network: Network;
  private readonly atNodes = new Map<Key, GroundLevel | undefined>();
  private readonly layers: Layer[];

  constructor(project: Project) {
    this.network = networkOf(project);
    this.hasTerrain = project.terrain.grids.length + project.terrain.spots.length > 0 || !!project.onlineGrid;
    this.layers = terrainLayers(project.terrain, () => surveyedSpots(project), project.onlineGrid);
  }

  at(position: Position): GroundLevel | undefined {
    for (const { source, surface } of this.layers) {
      const level = surface ? levelOn(surface, position) : NaN;
      if (!Number.isNaN(level)) return { level: Math.round(level * 1000) / 1000, source };
    }
    return undefined;
  }

  atNode(node: Node): GroundLevel | undefined {
    if (node.ground !== undefined) return { level: node.ground, source: 'survey' };
    if (!this.atNodes.has(node.key)) {
      const found = this.at(node.position);
      const onTerrain = found?.source === 'grid' || found?.source === 'triangulation';
      this.atNodes.set(node.key, onTerrain ? found : (node.lastGround ?? found));
    }
    return this.atNodes.get(node.key);
  }

  /** The terrain's shape, shifted to meet the levels of both nodes. Undefined if either is unknown. */
  along(link: Link, path = this.network.path(link), marks = chainages(path)): GroundLine | undefined {
    const [up, down] = [link.from, link.to].map((key) => this.atNode(this.network.node(key)));
    if (!up || !down) return undefined;
    return this.between(
      up.level,
      down.level,
      path,
      marks,
      up.source === 'online' || down.source === 'online',
    );
  }

  between(
    up: number,
    down: number,
    path: readonly Position[],
    marks = chainages(path),
    online = true,
  ): GroundLine {
    // Other manholes and coarse tiles know less of the ground between two surveyed nodes than the nodes do.
    const layers = this.layers.filter(({ source }) => (source === 'online' ? online : source !== 'manholes'));
    const { shares, levels, hasGap } = section(layers, path, marks);
    const last = shares.length - 1;
    const atUp = shares[0] === 0 ? up - levels[0] : undefined;
    const atDown = shares[last] === 1 ? down - levels[last] : undefined;
    const upOffset = atUp ?? atDown ?? 0;
    const downOffset = atDown ?? atUp ?? 0;
    for (let i = 0; i <= last; i++) levels[i] += upOffset + (downOffset - upOffset) * shares[i];
    if (atUp === undefined) {
      shares.unshift(0);
      levels.unshift(up);
    }
    if (atDown === undefined) {
      shares.push(1);
      levels.push(down);
    }
    return { shares, levels, hasGap: hasGap && last >= 0 };
  }
}

/** The levels along a path, each from the first layer that has one. */
function section(layers: readonly Layer[], path: readonly Position[], marks: readonly number[]): GroundLine {
  const surfaces = layers.map(({ surface }) => surface).filter((surface) => !!surface);
  const length = marks[marks.length - 1];
  const line: GroundLine = { shares: [], levels: [], hasGap: false };
  let previous = -1;
  for (let i = 1; surfaces.length && length && i < path.length; i++) {
    const frames = surfaces.map((surface) => ({
      surface,
      a: surface.toPoint(path[i - 1]),
      b: surface.toPoint(path[i]),
    }));
    const breaks = [0];
    for (const { surface, a, b } of frames) {
      for (const t of surface.breaks(a, b)) if (t > 1e-6 && t < 1 - 1e-6) breaks.push(t);
    }
    breaks.push(1);
    // Sorting is dear, and the breaks of a lone grid come in order.
    if (breaks.some((t, j) => j > 0 && t < breaks[j - 1])) breaks.sort((a, b) => a - b);
    for (const t of breaks) {
      const share = (t === 1 ? marks[i] : marks[i - 1] + t * (marks[i] - marks[i - 1])) / length;
      if (share - previous < 1e-9) continue;
      previous = share;
      let level = NaN;
      for (let j = 0; j < frames.length && Number.isNaN(level); j++) {
        const { surface, a, b } = frames[j];
        level = surface.levelAt(a[0] + (b[0] - a[0]) * t, a[1] + (b[1] - a[1]) * t);
      }
      if (Number.isNaN(level)) {
        line.hasGap = true;
      } else {
        line.shares.push(share);
        line.levels.push(level);
      }
    }
  }
  return line;
}

const grounds = new WeakMap<Project, Ground>();

export function groundOf(project: Project): Ground {
  let ground = grounds.get(project);
  if (!ground) grounds.set(project, (ground = new Ground(project)));
  return ground;
}
