import { setOutlet, type Inlet, type Main, type Outflow, type Way } from './drains';
import type { Estimator } from './estimate';

/** A local change: new outlets, and pipes that run a new way while they start dry. */
export interface Move {
  outlets: [Inlet, Way | Main][];
  dry?: Way[];
}

/** Tries moves on the trees, estimating again only what lies downstream of each. */
export class Trials {
  /** A count of steps, which stands for time so that every machine stops at the same layout. */
  work = 0;
  private walks = 0;

  constructor(readonly estimator: Estimator) {}

  /** Estimates every inlet, and returns them upstream first with their total score. */
  restart(inlets: readonly Inlet[]): { order: Inlet[]; score: number } {
    const order = (this.walksFrom(inlets) ?? []).reverse().flat();
    let score = 0;
    for (const inlet of order) {
      for (const way of inlet.ways) way.alone = way.back.alone = undefined;
      inlet.outflow = this.estimator.outflowOf(inlet);
      score += this.estimator.scoreOf(inlet.outflow);
    }
    return { order, score };
  }

  /** What a move adds to the score; infinite if the flow would go round. It is kept only if that is below `limit`. */
  attempt({ outlets, dry = [] }: Move, limit: number): number {
    const touched: Inlet[] = [];
    const oldOutlets = outlets.map(([inlet]) => inlet.outlet);
    const oldWays = dry.map(({ street }) => street.dry);
    for (const [inlet, outlet] of outlets) {
      touched.push(inlet, outlet.to, inlet.outlet?.to ?? inlet);
      setOutlet(inlet, outlet);
    }
    for (const way of dry) {
      touched.push(way.from, way.to);
      way.street.dry = way;
    }

    const walks = this.walksFrom(touched);
    const trial = this.walks;
    const replaced: [Inlet, Outflow][] = [];
    let added = walks ? 0 : Infinity;
    for (const inlet of touched) inlet.stale = trial;
    // A later walk ends on an earlier one, so it lies upstream of it.
    for (const walk of walks?.reverse() ?? []) {
      for (const inlet of walk) {
        if (inlet.stale !== trial) continue;
        const [before, after] = [inlet.outflow, this.estimator.outflowOf(inlet)];
        replaced.push([inlet, before]);
        inlet.outflow = after;
        added += this.estimator.scoreOf(after) - this.estimator.scoreOf(before);
        if (inlet.outlet && differ(before, after)) inlet.outlet.to.stale = trial;
      }
    }
    this.work += replaced.length + 1;
    if (added < limit) return added;
    for (const [inlet, outflow] of replaced) inlet.outflow = outflow;
    for (let i = outlets.length; i--;) setOutlet(outlets[i][0], oldOutlets[i]);
    for (let i = dry.length; i--;) dry[i].street.dry = oldWays[i];
    return added;
  }

  /** Everything downstream of some inlets, each once. Undefined if a walk meets itself. */
  private walksFrom(starts: readonly Inlet[]): Inlet[][] | undefined {
    const first = this.walks + 1;
    const walks: Inlet[][] = [];
    for (const start of starts) {
      if (start.walk >= first) continue;
      const walk: Inlet[] = [];
      let inlet: Inlet | undefined = start;
      for (this.walks++; inlet && inlet.walk < first; inlet = inlet.outlet?.to) {
        inlet.walk = this.walks;
        walk.push(inlet);
      }
      if (inlet?.walk === this.walks) return undefined;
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
