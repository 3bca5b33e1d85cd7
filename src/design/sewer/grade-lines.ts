import type { PipeSize } from '../../standards/catalogue';
import { ceilMm, floorMm, toMicron, type Reach } from './problem';
import type { SlopeRange } from './slope-limits';

export interface Line {
  up: number;
  down: number;
}

/** Against a fixed level, a pipe is tried at its least slope and at this share of it. */
export const FLATTENED = 0.5;

/** The straight lines worth trying for one reach, size and range of slopes. Some may break a rule. */
export class GradeLines {
  // The corners of the ground's lower hull.
  private readonly shares: readonly number[];
  private readonly levels: readonly number[];
  /** From the ground down to the highest invert that keeps the cover. */
  private readonly bury: number;
  /** The highest inverts that the manholes at its two ends allow. */
  private readonly highestUp: number;
  private readonly highestDown: number;
  private readonly leastFall: number;
  private readonly greatestFall: number;

  constructor(
    private readonly reach: Reach,
    size: PipeSize,
    range: SlopeRange,
  ) {
    this.shares = reach.ground?.dips.shares ?? [];
    this.levels = reach.ground?.dips.levels ?? [];
    this.bury = reach.cover + size.diameter + size.wall;
    const [upDepth, downDepth] = reach.leastDepths?.(size) ?? [0, 0];
    this.highestUp = (reach.ground?.up ?? Infinity) - upDepth;
    this.highestDown = (reach.ground?.down ?? Infinity) - downDepth;
    this.leastFall = (reach.fixedSlope ?? range[0]) * reach.length;
    this.greatestFall = (reach.fixedSlope ?? range[1]) * reach.length;
  }

  /** `ceiling` is the highest start that the inlets allow; `floors` are levels worth not sinking below. */
  under(ceiling: number, floors: readonly number[]): Line[] {
    const { fixedUp, fixedDown, fixedSlope } = this.reach;
    if (fixedUp !== undefined && fixedDown !== undefined) return [{ up: fixedUp, down: fixedDown }];
    if (fixedDown !== undefined) return this.endingAt(fixedDown, ceiling);
    const lines = fixedUp === undefined ? this.free(ceiling) : [this.startingAt(fixedUp)];
    const highest = lines[0].down;
    for (const floor of floors) {
      if (floor <= highest) continue;
      if (fixedUp === undefined) lines.push(...this.endingAt(floor, ceiling));
      else if (fixedSlope === undefined && floor < fixedUp) lines.push({ up: fixedUp, down: floor });
    }
    return lines;
  }

  /**
   * To pass under a dip a pipe can start lower or fall faster. The first line ends highest; the last starts
   * highest; one between digs least.
   */
  private free(ceiling: number): Line[] {
    const { shares, levels } = this;
    const top = Math.min(ceiling, this.highestUp, levels[0] - this.bury);
    const fromTop = this.fallFrom(top);
    const falls =
      shares.length > 2 && fromTop > this.leastFall
        ? [
            this.edgeFall(shares.length - 1),
            this.edgeFall(shares.findIndex((share) => share >= 0.5)),
            fromTop,
          ]
        : [fromTop];
    const lines: Line[] = [];
    for (const wanted of falls) {
      const fall = Math.max(this.leastFall, Math.min(wanted, fromTop, this.greatestFall));
      let up = Math.min(top, this.highestDown + fall);
      for (let i = 0; i < shares.length; i++) up = Math.min(up, levels[i] - this.bury + fall * shares[i]);
      up = floorMm(up);
      if (lines.at(-1)?.up === up) continue;
      if (this.reach.fixedSlope !== undefined) return [{ up, down: toMicron(up - fall) }];
      const down = floorMm(up - Math.max(this.leastFall, this.fallFrom(up)));
      lines.push({ up: Math.min(up, floorMm(down + this.greatestFall)), down });
    }
    return lines;
  }

  private edgeFall(end: number): number {
    return (this.levels[end - 1] - this.levels[end]) / (this.shares[end] - this.shares[end - 1]);
  }

  private startingAt(up: number): Line {
    if (this.reach.fixedSlope !== undefined) return { up, down: up - this.leastFall };
    const down = floorMm(up - Math.max(this.leastFall, this.fallFrom(up)));
    return {
      up,
      down: Math.min(Math.max(down, ceilMm(up - this.greatestFall)), floorMm(up - this.leastFall)),
    };
  }

  private endingAt(down: number, ceiling: number): Line[] {
    if (this.reach.fixedSlope !== undefined) return [{ up: down + this.leastFall, down }];
    const { shares, levels } = this;
    const lacking = Math.max(0, down - levels[levels.length - 1] + this.bury);
    let up = Math.min(ceiling, down + this.greatestFall);
    for (let i = 0; i < shares.length - 1; i++) {
      up = Math.min(up, down + (levels[i] - this.bury + lacking * shares[i] - down) / (1 - shares[i]));
    }
    // A manhole's depth gives way to a fixed level before the slope does.
    const ups = [floorMm(Math.min(up, Math.max(this.highestUp, ceilMm(down + this.leastFall))))];
    for (const share of [FLATTENED, 1]) {
      if (ups[0] < down + this.leastFall * share) ups.push(ceilMm(down + this.leastFall * share));
    }
    return ups.map((level) => ({ up: level, down }));
  }

  /** The least fall that keeps the cover. A start that already lacks some regains it along the pipe. */
  private fallFrom(up: number): number {
    const { shares, levels } = this;
    const lacking = Math.max(0, up - levels[0] + this.bury);
    let fall = up - this.highestDown;
    for (let i = 1; i < shares.length; i++) {
      fall = Math.max(fall, (up - levels[i] + this.bury - lacking * (1 - shares[i])) / shares[i]);
    }
    return fall;
  }
}
