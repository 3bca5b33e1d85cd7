import { apart, footOnSegment } from '../../geo/plane';
import { between, type Point } from '../../geo/position';
import { simplified } from './streets';

export interface Setting {
  spacing: number;
  /** How far a straight pipe may stray from the centre line. */
  stray: number;
  distance(a: Point, b: Point): number;
  groundAt(point: Point): number | undefined;
}

const SAMPLE_STEP = 7;
/** On ground this steep a manhole must stand right at the crest and the toe, so it is sampled finely. */
const STEEP = 0.3;
const FINE_STEP = 0.5;
const SHORTEST_SPAN = 5;
/** A small hole in the terrain is spanned, at the price of this many more manholes. */
const IN_A_HOLE = 3;
/** The digging that costs as much as a manhole: so many metres of pipe under a metre's crest or dip. */
const METRES_PER_MANHOLE = 80;

/**
 * Where a block's inner manholes stand: the fewest whose straight pipes keep to the street and the spacing, with
 * one more where the ground breaks enough to pay for it. A shortest path over the places worth trying.
 */
export function manholeSites(street: readonly Point[], setting: Setting, needsOne: boolean): Point[] {
  const { spacing, stray } = setting;
  const sampled = (at: { point: Point; mark: number }) => ({
    ...at,
    level: setting.groundAt(at.point) ?? NaN,
  });
  const places = placesAlong(simplified(street, stray / 10), spacing)
    .map(sampled)
    .flatMap((b, i, all) => {
      const a = all[i - 1] ?? b;
      const steps =
        Math.abs(b.level - a.level) > STEEP * (b.mark - a.mark)
          ? Math.ceil((b.mark - a.mark) / FINE_STEP)
          : 1;
      const finer = Array.from({ length: Math.max(0, steps - 1) }, (_, j) => (j + 1) / steps);
      return [
        ...finer.map((share) =>
          sampled({ point: between(a.point, b.point, share), mark: a.mark + share * (b.mark - a.mark) }),
        ),
        b,
      ];
    });
  const levels = places.map(({ level }) => level);
  const last = places.length - 1;
  const best = places.map((_, i) => ({ cost: i ? Infinity : 0, previous: i - 1 }));
  for (let to = 1; to <= last; to++) {
    for (
      let from = to - 1;
      from >= 0 && places[to].mark - places[from].mark < 1.2 * spacing + stray;
      from--
    ) {
      const a = places[from];
      const b = places[to];
      const length = setting.distance(a.point, b.point);
      if (length > spacing || (needsOne && !from && to === last)) continue;
      let strayed = 0;
      let crest = 0;
      let dip = 0;
      for (let i = from + 1; i < to; i++) {
        strayed = Math.max(strayed, footOnSegment(places[i].point, a.point, b.point).gap);
        const above =
          levels[i] -
            levels[from] -
            ((levels[to] - levels[from]) * (places[i].mark - a.mark)) / (b.mark - a.mark) || 0;
        [crest, dip] = [Math.max(crest, above), Math.max(dip, -above)];
      }
      if (strayed > stray) continue;
      // A dip lowers the whole pipe, a crest only deepens its middle. The small terms settle ties evenly.
      const digging = ((dip + crest / 2) * (1 + dip + crest) * length) / METRES_PER_MANHOLE;
      const ties = 0.05 * (length / spacing) ** 2 + 0.05 * (strayed / stray) ** 2;
      const cost =
        best[from].cost +
        1 +
        digging +
        ties +
        Math.max(0, SHORTEST_SPAN - length) +
        (Number.isNaN(levels[to]) ? IN_A_HOLE : 0);
      if (cost < best[to].cost) best[to] = { cost, previous: from };
    }
  }
  const sites: Point[] = [];
  for (let i = best[last].previous; i > 0; i = best[i].previous) sites.push(places[i].point);
  return sites.reverse();
}

/** Every vertex, and even steps along each straight, so many that equal spans fall on them. */
function placesAlong(path: readonly Point[], spacing: number): { point: Point; mark: number }[] {
  const places = [{ point: path[0], mark: 0 }];
  let mark = 0;
  for (let i = 1; i < path.length; i++) {
    const length = apart(path[i - 1], path[i]);
    const spans = Math.max(1, Math.ceil(length / spacing - 1e-4));
    const step = Math.min(SAMPLE_STEP, spacing / 2);
    const steps = Math.max(path.length === 2 ? 2 : 1, spans * Math.ceil(length / spans / step));
    for (let j = 1; j <= steps; j++)
      places.push({ point: between(path[i - 1], path[i], j / steps), mark: mark + (length * j) / steps });
    mark += length;
  }
  return places;
}
