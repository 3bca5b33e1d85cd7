import type { Solver } from '../../hydraulics/epanet/solver';
import type { Crest, MainProfile } from './main-profiles';
import { starvedNodes } from './read-state';

/** The worst value that something took, and the case in which it did: a time in a run, or a burning hydrant. */
export interface Extreme {
  value: number;
  when: number;
}

export interface CrestExtreme extends Extreme {
  crest: Crest;
}

export interface PlaceExtreme extends Extreme {
  share: number;
}

/** Closer than this, two values are the same, and the first case to give it is the one that is named. */
const SAME_VALUE = 1e-7;

/** A tank this near its lowest level is empty. */
const EMPTY = 0.002;

const isLower = (value: number, known: Extreme | undefined) => !known || value < known.value - SAME_VALUE;
const isHigher = (value: number, known: Extreme | undefined) => !known || value > known.value + SAME_VALUE;

/** The extremes of a model over several solves, by its own numbering of nodes and links. */
export class Envelope {
  readonly lowestHeads: (Extreme | undefined)[] = [];
  readonly highestHeads: (Extreme | undefined)[] = [];
  lastHeads: ArrayLike<number> = [];
  /** For each node that was ever cut off from its supply, the first case in which it was. */
  readonly cutOff = new Map<number, number>();
  /** For each tank that emptied after the first case, the first in which it had. */
  readonly emptied = new Map<number, number>();
  readonly greatestFlows: (Extreme | undefined)[] = [];
  readonly greatestLosses: (Extreme | undefined)[] = [];
  /** The least pressure anywhere along each main. */
  readonly lowestPressures: (PlaceExtreme | undefined)[] = [];
  /** The pressure at the crest of each main that has least to spare. */
  readonly worstCrests: (CrestExtreme | undefined)[] = [];

  constructor(
    private readonly solver: Solver,
    private readonly profiles: readonly (MainProfile | undefined)[],
    private readonly limits: keyof MainProfile['crests'],
  ) {}

  /** Takes in what the solver now holds. Returns the nodes that are cut off in it. */
  add(when: number): Set<number> {
    const { solver } = this;
    const heads = solver.heads();
    const starved = starvedNodes(solver);
    this.lastHeads = heads;
    heads.forEach((value, node) => {
      if (starved.has(node)) return void (this.cutOff.has(node) || this.cutOff.set(node, when));
      const { tank, elevation } = solver.model.nodes[node];
      if (tank && when && value < elevation + tank.min + EMPTY && !this.emptied.has(node))
        this.emptied.set(node, when);
      if (isLower(value, this.lowestHeads[node])) this.lowestHeads[node] = { value, when };
      if (isHigher(value, this.highestHeads[node])) this.highestHeads[node] = { value, when };
    });
    const statuses = solver.statuses();
    solver.flows().forEach((flow, link) => {
      const [from, to] = solver.ends[link];
      if (starved.has(from) || starved.has(to)) return;
      const isOpen = statuses[link] > 0;
      const loss = isOpen ? Math.abs(heads[from] - heads[to]) : 0;
      if (isHigher(Math.abs(flow), this.greatestFlows[link]))
        this.greatestFlows[link] = { value: Math.abs(flow), when };
      if (isHigher(loss, this.greatestLosses[link])) this.greatestLosses[link] = { value: loss, when };
      // A closed main has no grade line, and nothing needs to pass its crests.
      if (isOpen) this.addMain(link, heads[from], heads[to], when);
    });
    return starved;
  }

  private addMain(link: number, up: number, down: number, when: number): void {
    const profile = this.profiles[link];
    if (!profile) return;
    const { shares, levels } = profile.highs;
    for (let i = 0; i < shares.length; i++) {
      const value = up + (down - up) * shares[i] - levels[i];
      if (isLower(value, this.lowestPressures[link]))
        this.lowestPressures[link] = { value, when, share: shares[i] };
    }
    for (const crest of profile.crests[this.limits]) {
      const value = up + (down - up) * crest.share - crest.ground;
      const known = this.worstCrests[link];
      if (!known || value - crest.limit < known.value - known.crest.limit - SAME_VALUE)
        this.worstCrests[link] = { value, when, crest };
    }
  }
}
