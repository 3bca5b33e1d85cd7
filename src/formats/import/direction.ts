import TinyQueue from 'tinyqueue';
import { Ground } from '../../design/ground';
import { pathLength } from '../../geo/length';
import type { Terrain } from '../../geo/terrain/terrain';
import { reversed } from '../../model/edits/reverse-links';
import type { Key, Link } from '../../model/elements';
import { networkOf, type Network } from '../../model/network';
import { systemOf } from '../../model/systems';
import type { Assembly } from './assembly';

/** Inverts closer than this, in metres, say nothing of direction. */
const LEVEL_PIPE = 0.005;
/** Going against the drawing, and against stated inverts, weighs like so many metres of detour. */
const AGAINST_DRAWING = 1e6;
const AGAINST_INVERTS = 1e8;
const METRES_PER_METRE_CLIMBED = 200;
/** With more of the lines drawn the wrong way than this, the draughtsman paid no heed to direction. */
const CARELESS = 0.15;

/** Whether a link is to be turned, and how much speaks for that. */
interface Leaning {
  turn: boolean;
  weight: number;
}

/** Directs the sewers that do not name their nodes: by their inverts, or else toward the outfall. */
export function directSewers(assembly: Assembly, terrain: Terrain): void {
  const { draft, origins, report } = assembly;
  if ([...origins].every(([key, { named }]) => named || draft.link(key).kind === 'water')) return;
  const project = assembly.draft.result();
  const network = networkOf(project);
  const ground = new Ground({ ...project, terrain });
  const levels = new Map(network.nodes.map((node) => [node.key, ground.atNode(node)?.level]));
  const levelOf = (key: Key) => levels.get(key);
  const leanings = new Map(
    network.links
      .filter((link) => systemOf(network, link) === 'sewer')
      .map((link) => [link, leaningOf(assembly, network, link)]),
  );

  for (const links of partsOf(network, [...leanings.keys()])) {
    const open = links.filter((link) => leanings.get(link)?.weight !== Infinity);
    const roots = open.length ? rootsOf(assembly, network, links, leanings, levelOf) : [];
    const turnsFor = (heedsDrawing: boolean) =>
      towardRoots(
        network,
        roots,
        leanings,
        (link, turned) => {
          const { turn, weight } = leanings.get(link) ?? { turn: false, weight: 0 };
          const climb = ((levelOf(link.to) ?? NaN) - (levelOf(link.from) ?? NaN)) * (turned ? -1 : 1);
          const against = turn !== turned && (heedsDrawing || weight > AGAINST_DRAWING) ? weight : 0;
          return (
            against + pathLength(network.path(link)) + METRES_PER_METRE_CLIMBED * (Math.max(0, climb) || 0)
          );
        },
        heedsDrawing,
      );
    let turns = turnsFor(true);
    const drawnOnly = open.filter((link) => leanings.get(link)?.weight === AGAINST_DRAWING);
    if (drawnOnly.filter((link) => turns.get(link)).length > CARELESS * drawnOnly.length)
      turns = turnsFor(false);

    for (const link of links) {
      const { turn = false } = leanings.get(link) ?? {};
      const origin = origins.get(link.key);
      if (!origin || !(turns.get(link) ?? turn)) continue;
      // Inverts that fall as they are named were right all along, and only the line was drawn backwards.
      const keepsLevels = !origin.tied && !((link.invertUp ?? NaN) < (link.invertDown ?? NaN));
      const turned = reversed(link);
      const kept = keepsLevels
        ? (['startsDry', 'invertUp', 'invertDown', 'locked'] as const)
        : (['startsDry'] as const);
      for (const field of kept)
        if (turned[field] !== link[field]) Object.assign(turned, { [field]: link[field] });
      draft.put(turned);
      if (!keepsLevels) origin.grounds.reverse();
      report.count(
        'note',
        undefined,
        turn ? 'note.turnedByInverts' : 'note.turnedToOutfall',
        assembly.item(link.key),
      );
    }
  }
}

function leaningOf({ origins, floors }: Assembly, network: Network, link: Link): Leaning {
  const origin = origins.get(link.key);
  if (!origin || origin.named) return { turn: false, weight: Infinity };
  if (link.kind !== 'sewer') return { turn: false, weight: AGAINST_DRAWING };
  const fall = (link.invertUp ?? NaN) - (link.invertDown ?? NaN);
  const floorFall = (floors.get(link.from) ?? NaN) - (floors.get(link.to) ?? NaN);
  const sure = origin.tied ? fall : floorFall;
  if (Math.abs(sure) > LEVEL_PIPE) return { turn: sure < 0, weight: Infinity };
  return Math.abs(fall) > LEVEL_PIPE
    ? { turn: fall < 0 || fitsBetterTurned(network, link, fall), weight: AGAINST_INVERTS }
    : { turn: false, weight: AGAINST_DRAWING };
}

/** A line drawn backwards has its upstream invert at the node where its neighbours have its downstream one. */
function fitsBetterTurned(network: Network, link: Link, fall: number): boolean {
  const gap = (node: Key, level = NaN) => {
    const near = network
      .linksAt(node)
      .flatMap((other) => (other === link ? [] : [other.invertUp ?? [], other.invertDown ?? []].flat()));
    return near.length ? Math.min(...near.map((other) => Math.abs(other - level))) : 0;
  };
  const asDrawn = gap(link.from, link.invertUp) + gap(link.to, link.invertDown);
  const turned = gap(link.from, link.invertDown) + gap(link.to, link.invertUp);
  return turned < asDrawn / 4 && asDrawn - turned > fall / 2;
}

/** The links of each connected part. */
function partsOf(network: Network, links: readonly Link[]): Link[][] {
  const left = new Set(links);
  const parts: Link[][] = [];
  for (const first of left) {
    const part = [first];
    left.delete(first);
    const seen = new Set<Key>();
    for (const { from, to } of part)
      for (const end of [from, to])
        if (!seen.has(end) && seen.add(end))
          for (const next of network.linksAt(end)) if (left.delete(next)) part.push(next);
    parts.push(part);
  }
  return parts;
}

/** Its outfalls and stations. With none, and lines that drain to several places, its lowest end. */
function rootsOf(
  { origins }: Assembly,
  network: Network,
  links: readonly Link[],
  leanings: Map<Link, Leaning>,
  levelOf: (node: Key) => number | undefined,
): Key[] {
  const nodes = [...new Set(links.flatMap(({ from, to }) => [from, to]))];
  const isPumped = (key: Key) => network.linksAt(key).some(({ kind }) => kind === 'force_main');
  const ofKind = (kind: string) => nodes.filter((key) => network.node(key).kind === kind);
  const outfalls = ofKind('outfall');
  const stations = ofKind('lift_station');
  // A station with no main of its own may pump through one of these very lines.
  const marked = [
    ...outfalls,
    ...stations.filter((key) => isPumped(key) || !outfalls.length || network.linksAt(key).length < 2),
  ];
  if (marked.length) return marked;
  const sources = new Set(links.map((link) => (leanings.get(link)?.turn ? link.to : link.from)));
  const sinks = nodes.filter((key) => !sources.has(key));
  const isSure = (key: Key) =>
    network
      .linksAt(key)
      .some((link) => leanings.get(link)?.weight !== AGAINST_DRAWING || origins.get(link.key)?.own);
  if (sinks.length < 2 || sinks.some(isSure)) return sinks.filter(isSure);
  const ends = nodes.filter((key) => network.linksAt(key).length === 1 || !sources.has(key));
  if (ends.some((key) => levelOf(key) === undefined)) return [];
  return [ends.reduce((low, key) => ((levelOf(key) ?? 0) < (levelOf(low) ?? 0) ? key : low))];
}

/** For each link, whether it is turned on the easiest way to a root (Dijkstra, from the roots up). */
function towardRoots(
  network: Network,
  roots: readonly Key[],
  leanings: Map<Link, Leaning>,
  effortOf: (link: Link, turned: boolean) => number,
  heedsDrawing: boolean,
): Map<Link, boolean> {
  const turns = new Map<Link, boolean>();
  const order = new Map<Key, number>();
  const least = new Map<Key, number>();
  type Step = { effort: number; node: Key; link?: Link };
  const queue = new TinyQueue<Step>(
    roots.map((node) => ({ effort: 0, node })),
    (a, b) => a.effort - b.effort || a.node - b.node,
  );
  for (let step = queue.pop(); step; step = queue.pop()) {
    const { effort, node, link } = step;
    if (order.has(node)) continue;
    order.set(node, order.size);
    if (link) turns.set(link, link.to === node);
    for (const next of network.linksAt(node)) {
      const turned = next.from === node;
      if (order.has(turned ? next.to : next.from)) continue;
      // A main leaves its station, wherever else it leads.
      const fills = next.kind === 'force_main' && network.node(node).kind === 'lift_station';
      const total = leanings.has(next) && !fills ? effort + effortOf(next, turned) : Infinity;
      const other = turned ? next.to : next.from;
      if (total >= (least.get(other) ?? Infinity)) continue;
      least.set(other, total);
      queue.push({ effort: total, node: other, link: next });
    }
  }
  turnLoopLinks(network, order, leanings, heedsDrawing, turns);
  return turns;
}

/** The links that are on no easiest way close loops. Those that only their drawing directs run toward the nearer root. */
function turnLoopLinks(
  network: Network,
  order: ReadonlyMap<Key, number>,
  leanings: Map<Link, Leaning>,
  heedsDrawing: boolean,
  turns: Map<Link, boolean>,
): void {
  for (const node of order.keys()) {
    for (const link of network.linksOutOf(node)) {
      if (turns.has(link) || leanings.get(link)?.weight !== AGAINST_DRAWING) continue;
      const kinds = [link.from, link.to].map((key) => network.node(key).kind);
      if (link.kind === 'force_main')
        turns.set(link, kinds[1] === 'lift_station' && kinds[0] !== 'lift_station');
      else if (!heedsDrawing || kinds[0] === 'outfall')
        turns.set(link, (order.get(link.to) ?? -1) > (order.get(node) ?? 0));
    }
  }
}

/** An unlabelled line that is a station's only way out is its force main, as far as the first manhole or junction. */
export function findForceMains(assembly: Assembly): void {
  const { draft, origins, made, report } = assembly;
  if (!assembly.added.some((key) => draft.get(key)?.kind === 'lift_station') && !assembly.base.elements.size)
    return;
  const network = networkOf(draft.result());
  for (const station of network.nodes.filter(({ kind }) => kind === 'lift_station')) {
    const seen = new Set<Link>();
    for (let ways = network.linksOutOf(station.key); ways.length === 1 && !seen.has(ways[0]);) {
      const [link] = ways;
      if (link.kind !== 'sewer' || (origins.get(link.key)?.labelled ?? true)) break;
      seen.add(link);
      draft.put({ ...link, kind: 'force_main' });
      report.count('caution', undefined, 'note.forceMains', assembly.item(link.key));
      ways = made.has(link.to) && network.linksAt(link.to).length === 2 ? network.linksOutOf(link.to) : [];
    }
  }
}
