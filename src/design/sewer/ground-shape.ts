import { hull, type Levels } from '../ground';

/**
 * What a straight pipe feels of the ground above it. Cover is least at a corner of the lower convex hull and
 * depth greatest at a corner of the upper one, so a few points check the whole pipe.
 */
export interface GroundShape {
  up: number;
  down: number;
  dips: Levels;
  crests: Levels;
  /** Mean levels of equal strips, for the trench's volume. */
  strips: number[];
}

const STRIP_LENGTH = 15;

export function groundShape(line: Levels, length: number): GroundShape {
  const count = Math.max(2, Math.min(16, Math.ceil(length / STRIP_LENGTH)));
  const { levels } = line;
  return {
    up: levels[0],
    down: levels[levels.length - 1],
    dips: hull(line, 1),
    crests: hull(line, -1),
    strips: stripMeans(line, count),
  };
}

/** The same ground, with points under which a pipe must also keep its cover. */
export function withDips(shape: GroundShape, dips: readonly { share: number; level: number }[]): GroundShape {
  if (!dips.length) return shape;
  const own = shape.dips.shares.map((share, i) => ({ share, level: shape.dips.levels[i] }));
  const inner = dips.map(({ share, level }) => ({ share: Math.max(1e-4, Math.min(1 - 1e-4, share)), level }));
  const all = [...own, ...inner]
    .sort((a, b) => a.share - b.share || a.level - b.level)
    .filter(({ share }, i, list) => share !== list[i - 1]?.share);
  return {
    ...shape,
    dips: hull({ shares: all.map(({ share }) => share), levels: all.map(({ level }) => level) }, 1),
  };
}

function stripMeans({ shares, levels }: Levels, count: number): number[] {
  const means = new Array<number>(count).fill(0);
  for (let i = 1; i < shares.length; i++) {
    const start = shares[i - 1];
    const gradient = (levels[i] - levels[i - 1]) / (shares[i] - start);
    for (let strip = Math.floor(start * count); strip < Math.min(count, shares[i] * count); strip++) {
      const from = Math.max(start, strip / count);
      const to = Math.min(shares[i], (strip + 1) / count);
      if (to > from)
        means[strip] += (levels[i - 1] + gradient * ((from + to) / 2 - start)) * (to - from) * count;
    }
  }
  return means;
}

export function leastDepth({ dips: { shares, levels } }: GroundShape, up: number, down: number): number {
  let least = Infinity;
  for (let i = 0; i < shares.length; i++) least = Math.min(least, levels[i] - up - (down - up) * shares[i]);
  return least;
}

export function greatestDepth({ crests: { shares, levels } }: GroundShape, up: number, down: number): number {
  let greatest = -Infinity;
  for (let i = 0; i < shares.length; i++)
    greatest = Math.max(greatest, levels[i] - up - (down - up) * shares[i]);
  return greatest;
}
