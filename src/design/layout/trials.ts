import { setOutlet, type Vertex, type Main, type Outflow, type Way } from './drainage-graph';
import type { Estimator } from './estimate';

/** A local change: new outlets, and pipes that run a new way while they start dry. */
export interface Move {
  outlets: [Vertex, Way | Main][];
  dry?: Way[];
}

/** Tries moves on the trees, estimating again only what lies downstream of each. */
export class Trials {
  /** A count of steps, which stands for time so that every machine stops at the same layout. */
  work = 0;
  private walks = 0;

  constructor(readonly estimator: Estimator) {}

  /** Estimates every vertex, and returns them upstream first with their total score. */
  restart(vertices: readonly Vertex[]): { order: Vertex[]; score: number } {
    const order = (this.walksFrom(vertices) ?? []).reverse().flat();
    let score = 0;
    for (const vertex of order) {
      for (const way of vertex.ways) way.alone = way.back.alone = undefined;
      vertex.outflow = this.estimator.outflowOf(vertex);
      score += this.estimator.scoreOf(vertex.outflow);
    }
    return { order, score };
  }

  /** What a move adds to the score; infinite if the flow would go round. It is kept only if that is below `limit`. */
  attempt({ outlets, dry = [] }: Move, limit: number): number {
    const touched: Vertex[] = [];
    const oldOutlets = outlets.map(([vertex]) => vertex.outlet);
    const oldWays = dry.map(({ street }) => street.dry);
    for (const [vertex, outlet] of outlets) {
      touched.push(vertex, outlet.to, vertex.outlet?.to ?? vertex);
      setOutlet(vertex, outlet);
    }
    for (const way of dry) {
      touched.push(way.from, way.to);
      way.street.dry = way;
    }

    const walks = this.walksFrom(touched);
    const trial = this.walks;
    const replaced: [Vertex, Outflow][] = [];
    let added = walks ? 0 : Infinity;
    for (const vertex of touched) vertex.stale = trial;
    // A later walk ends on an earlier one, so it lies upstream of it.
    for (const walk of walks?.reverse() ?? []) {
      for (const vertex of walk) {
        if (vertex.stale !== trial) continue;
        const before = vertex.outflow;
        const after = this.estimator.outflowOf(vertex);
        replaced.push([vertex, before]);
        vertex.outflow = after;
        added += this.estimator.scoreOf(after) - this.estimator.scoreOf(before);
        if (vertex.outlet && differ(before, after)) vertex.outlet.to.stale = trial;
      }
    }
    this.work += replaced.length + 1;
    if (added < limit) return added;
    for (const [vertex, outflow] of replaced) vertex.outflow = outflow;
    for (let i = outlets.length; i--;) setOutlet(outlets[i][0], oldOutlets[i]);
    for (let i = dry.length; i--;) dry[i].street.dry = oldWays[i];
    return added;
  }

  /** Everything downstream of some vertices, each once. Undefined if a walk meets itself. */
  private walksFrom(starts: readonly Vertex[]): Vertex[][] | undefined {
    const first = this.walks + 1;
    const walks: Vertex[][] = [];
    for (const start of starts) {
      if (start.walk >= first) continue;
      const walk: Vertex[] = [];
      let vertex: Vertex | undefined = start;
      for (this.walks++; vertex && vertex.walk < first; vertex = vertex.outlet?.to) {
        vertex.walk = this.walks;
        walk.push(vertex);
      }
      if (vertex?.walk === this.walks) return undefined;
      this.work += walk.length / 30;
      walks.push(walk);
    }
    return walks;
  }
}

const differ = (a: Outflow, b: Outflow) =>
  a.down !== b.down ||
  a.size !== b.size ||
  a.laid !== b.laid ||
  Math.abs(a.flow - b.flow) + Math.abs(a.pumped - b.pumped) > 1e-12;
