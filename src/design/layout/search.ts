import { seeded } from '../seeded';
import { carries, growTrees, isMain, setOutlet, type Vertex, type Way } from './drainage-graph';
import { lifted, outletsBelow, pick, randomMove } from './moves';
import type { Move, Trials } from './trials';

/** A route that falls less than this must dig, and each metre of that weighs like so many metres of pipe. */
const EASY_SLOPE = 0.005;
const METRES_PER_METRE_DUG = 60;
/** A street that needs a pipe anyway is that much cheaper to drain through. */
const PAID_ALREADY = 0.25;

export const shortestEffort = ({ length }: Way) => length;

export function terrainEffort({ length, ground, street }: Way): number {
  const climb = Math.max(0, EASY_SLOPE * length + ground.down - ground.up);
  return length * (street.required ? PAID_ALREADY : 1) + METRES_PER_METRE_DUG * climb;
}

/** Trees of least effort, with a station wherever a sewer would pass the depth limit. Returns their score. */
export function firstTrees(
  vertices: readonly Vertex[],
  trials: Trials,
  effortOf: (way: Way) => number,
): number {
  growTrees(vertices, effortOf);
  return liftWhereDeep(vertices, trials);
}

export function liftWhereDeep(vertices: readonly Vertex[], trials: Trials): number {
  for (let added = true; added;) {
    added = false;
    for (const vertex of trials.restart(vertices).order) {
      if (!vertex.outflow.excess) continue;
      const [best] = liftsFor(vertex)
        .map((move) => ({ move, added: trials.attempt(move, -Infinity) }))
        .sort((a, b) => a.added - b.added);
      if (best && trials.attempt(best.move, -1) < -1) added = true;
    }
  }
  return trials.restart(vertices).score;
}

/** Stations here and in the hollows above, each pumping to the next manhole or to a summit ahead. */
function liftsFor(deep: Vertex): Move[] {
  const chain = [deep];
  while (chain.length < 60) {
    const above = chain[chain.length - 1].ways.filter(({ back }) => carries(back)).map(({ to }) => to);
    if (!above.length) break;
    chain.push(above.reduce((a, b) => (b.outflow.down < a.outflow.down ? b : a)));
  }
  const groundAt = (i: number) => chain[i]?.place.ground ?? Infinity;
  const sites = chain
    .filter((_, i) => i < 2 || (groundAt(i) < groundAt(i - 1) && groundAt(i) <= groundAt(i + 1)))
    .slice(0, 5);
  return sites.flatMap((site) => {
    const below = outletsBelow(site, 150);
    let highest = -Infinity;
    const summits = below.flatMap(({ to }, i) => {
      const isRecord = to.place.ground > highest;
      highest = Math.max(highest, to.place.ground);
      return !i || (isRecord && to.place.ground >= (below[i + 1]?.to.place.ground ?? -Infinity)) ? i + 1 : [];
    });
    return summits.slice(0, 6).flatMap((count) => lifted(site, below.slice(0, count)) ?? []);
  });
}

export function snapshot(vertices: readonly Vertex[]): () => void {
  const outlets = vertices.map(({ outlet }) => outlet);
  const dry = vertices.flatMap(({ ways }) => ways.filter((way) => way.street.dry === way));
  return () => {
    vertices.forEach((vertex, i) => setOutlet(vertex, outlets[i]));
    for (const way of dry) way.street.dry = way;
  };
}

const ROUNDS = 50;

/**
 * Simulated annealing: random local changes, of which a dearer one is kept less and less often. `heat` is the first
 * rise in cost that is easily accepted. Yields the share done, and leaves the best trees of any round.
 */
export function* anneal(
  vertices: readonly Vertex[],
  trials: Trials,
  work: number,
  heat: number,
): Generator<number> {
  const random = seeded(1);
  let { score } = trials.restart(vertices);
  let best = { score, restore: snapshot(vertices) };
  const start = trials.work;
  for (let round = 1; round <= ROUNDS; round++) {
    const temperature = heat * 0.01 ** (round / ROUNDS);
    // Stations are few and dear, and would seldom be drawn among all the manholes.
    const costly = vertices.filter(({ outlet, outflow }) => isMain(outlet) || outflow.excess);
    while (trials.work < start + (work * round) / ROUNDS) {
      const move = randomMove(pick(costly.length && random() < 0.1 ? costly : vertices, random), random);
      const limit = -temperature * Math.log(1 - random());
      const added = move ? trials.attempt(move, limit) : Infinity;
      if (added < limit) score += added;
      trials.work += 0.2;
    }
    if (score < best.score) best = { score, restore: snapshot(vertices) };
    yield round / ROUNDS;
  }
  best.restore();
  trials.restart(vertices);
}
