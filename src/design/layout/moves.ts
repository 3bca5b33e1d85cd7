import { carries, isMain, mainAlong, naturalWay, type Vertex, type Main, type Way } from './drainage-graph';
import type { Move } from './trials';

type Random = () => number;

/** In manholes looked at. */
const FURTHEST_STATION = 400;

export const pick = <Item>(items: readonly Item[], random: Random) =>
  items[Math.floor(random() * items.length)];
/** From 1 to `most`, small counts the likeliest. */
const someUpTo = (most: number, random: Random) => Math.floor((most + 1) ** random());
const routeOf = (outlet: Way | Main) => (isMain(outlet) ? outlet.route : [outlet]);

export function outletsBelow(vertex: Vertex, count: number): (Way | Main)[] {
  const outlets: (Way | Main)[] = [];
  for (let { outlet } = vertex; outlet && outlets.length < count; { outlet } = outlet.to)
    outlets.push(outlet);
  return outlets;
}

/** Gives a vertex a new outlet and turns so many pipes below it back toward it. A station on the way is given up. */
function diverted(vertex: Vertex, outlet: Way | Main, turned: number): Move {
  const outlets: Move['outlets'] = [[vertex, outlet]];
  let cut = vertex.outlet;
  for (; cut && !isMain(cut) && outlets.length <= turned && cut.to.outlet; cut = cut.to.outlet)
    outlets.push([cut.to, cut.back]);
  return { outlets, dry: cut && !isMain(cut) ? [naturalWay(cut)] : [] };
}

/** A station that pumps along the given outlets below it, and takes the flow of the first of them back. */
export function lifted(
  vertex: Vertex,
  below: readonly (Way | Main)[],
  turned = below.length - 1,
): Move | undefined {
  const main = mainAlong(below.flatMap(routeOf));
  return main && diverted(vertex, main, turned);
}

function reroute(vertex: Vertex, random: Random): Move | undefined {
  const way = pick(vertex.ways, random);
  if (carries(way) || carries(way.back)) return undefined;
  if (way.street.required && way.street.dry !== way && random() < 0.15) return { outlets: [], dry: [way] };
  const move = diverted(vertex, way, someUpTo(random() < 0.8 ? 8 : 150, random) - 1);
  return random() < 0.25 ? { ...move, dry: move.dry?.map(({ back }) => back) } : move;
}

function newStation(vertex: Vertex, random: Random): Move | undefined {
  const below = outletsBelow(vertex, someUpTo(80, random));
  const summit = below.reduce(
    (best, { to }, i) => (to.place.ground > below[best].to.place.ground ? i : best),
    0,
  );
  const used = random() < 0.7 ? below.slice(0, summit + 1) : below;
  return lifted(vertex, used, random() < 0.5 ? used.length - 1 : Math.floor(random() * used.length));
}

/** A few steps along the streets, never straight back. */
function randomWalk(from: Vertex, steps: number, random: Random): Way[] {
  const ways: Way[] = [];
  for (let at = from; ways.length < steps; at = ways[ways.length - 1].to) {
    const ahead = at.ways.filter(({ back }) => back !== ways.at(-1));
    if (!ahead.length) break;
    ways.push(pick(ahead, random));
  }
  return ways;
}

/** The way through fewest manholes to the nearest other station, or to the one after so many. */
function toStation(station: Vertex, skipped: number): Way[] {
  const arrivals = new Map<Vertex, Way | undefined>([[station, undefined]]);
  for (const [vertex, arrival] of arrivals) {
    if (arrival && isMain(vertex.outlet) && !skipped--) {
      const ways: Way[] = [];
      for (let way: Way | undefined = arrival; way; way = arrivals.get(way.from)) ways.push(way);
      return ways.reverse();
    }
    if (arrivals.size > FURTHEST_STATION) break;
    for (const way of vertex.ways) if (!arrivals.has(way.to)) arrivals.set(way.to, way);
  }
  return [];
}

/** Another place for a station to discharge. */
function retarget(station: Vertex, { route }: Main, random: Random): Move | undefined {
  const chance = random();
  const kept =
    chance < 0.03
      ? toStation(station, someUpTo(4, random) - 1)
      : chance < 0.5
        ? route
        : route.slice(0, random() * route.length);
  const steps = chance < 0.015 ? 0 : someUpTo(30, random);
  const main = mainAlong([...kept, ...randomWalk(kept.at(-1)?.to ?? station, steps, random)]);
  return main && { outlets: [[station, main]] };
}

/** Moves a station along the streets; what drained to it follows by gravity. */
function shiftStation(station: Vertex, { route }: Main, random: Random): Move | undefined {
  const steps = someUpTo(25, random);
  const ways = random() < 0.4 ? route.slice(0, steps) : randomWalk(station, steps, random);
  const passed = new Set([station, ...ways.map((way) => way.to)]);
  const main = mainAlong([...ways.map(({ back }) => back).reverse(), ...route]);
  if (!main || passed.size <= ways.length || ways.some((way) => !way.to.outlet)) return undefined;
  return {
    outlets: [...ways.map((way): [Vertex, Way] => [way.from, way]), [ways[ways.length - 1].to, main]],
  };
}

export function randomMove(vertex: Vertex, random: Random): Move | undefined {
  const { outlet, outflow, place } = vertex;
  if (!outlet) return undefined;
  if (isMain(outlet)) {
    if (random() < 0.75) return (random() < 0.6 ? retarget : shiftStation)(vertex, outlet, random);
    // Does without it: the flow goes on by gravity along its main.
    const ways = outlet.route.slice(0, someUpTo(2 * outlet.route.length, random));
    if (random() < 0.3) return reroute(vertex, random);
    return ways.every(({ from }) => from.outlet)
      ? { outlets: ways.map((way) => [way.from, way]) }
      : undefined;
  }
  const isSinking =
    outflow.laid && (place.ground - outflow.up > 2.5 || outlet.to.place.ground > place.ground);
  return isSinking && random() < (outflow.excess ? 0.5 : 0.04)
    ? newStation(vertex, random)
    : reroute(vertex, random);
}
