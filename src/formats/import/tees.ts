import { distance } from '../../geo/length';
import { PathIndex } from '../../geo/path-index';
import { footOnPath } from '../../geo/plane';
import { splitLink } from '../../model/edits/split-link';
import type { Link, Node } from '../../model/elements';
import { append, networkOf, type Network } from '../../model/network';
import { SHORTEST_PIPE } from '../../model/tolerances';
import { PLAIN_KINDS, systemOfKind } from '../../model/systems';
import type { Assembly } from './assembly';
import { WIDEST_TOLERANCE } from './options';

const isPipe = ({ kind }: Link) => kind === 'sewer' || kind === 'water';

/** Nothing leads on from it. */
function isLoose(network: Network, node: Node): boolean {
  if (node.kind === 'outfall' || node.kind === 'lift_station') return !network.linksAt(node.key).length;
  return systemOfKind(node.kind) === 'water'
    ? network.linksAt(node.key).length < 2
    : !network.linksOutOf(node.key).length;
}

/** Cuts each pipe at the nodes that lie on it. Lines that only cross have no node there, and stay whole. */
export function splitAtTees(assembly: Assembly): void {
  const { draft, origins, base, tolerance, report, floors, unlabelled } = assembly;
  const network = networkOf(assembly.draft.result());
  const index = new PathIndex(
    network.links.filter(
      (link) => (isPipe(link) && origins.get(link.key)?.drawn !== false) || link.from === link.to,
    ),
    (link) => network.path(link),
  );
  const cuts = new Map<Link, Node[]>();
  const isSettled = (link: Link) => origins.get(link.key)?.named ?? true;
  const isFinal = (link: Link) => (origins.get(link.key)?.own ?? true) && isSettled(link);

  for (const node of network.nodes) {
    const own = network.linksAt(node.key);
    const isFree = !own.length && unlabelled.has(node.key);
    const system = systemOfKind(node.kind);
    const takes = (link: Link) => {
      if (link.from === node.key || link.to === node.key || (!isFree && systemOfKind(link.kind) !== system))
        return false;
      if (!isSettled(link)) return !base.elements.has(node.key) || isLoose(network, node);
      // A pipe that names its ends is believed, unless sewage or a bare line would otherwise end nowhere.
      const isNew = origins.has(link.key) || !base.elements.has(node.key);
      const needsRepair = !isFinal(link) || own.some((other) => !isFinal(other));
      const isStranded = system === 'sewer' && own.length > 0 && isLoose(network, node);
      return (
        isNew &&
        (own.length
          ? needsRepair && (isStranded || (own.length === 1 && !isSettled(own[0])))
          : isFree && !origins.has(link.key))
      );
    };
    const taken = new Set<Link>();
    for (
      let hit;
      (hit = index.nearest(node.position, tolerance, (link) => !taken.has(link) && takes(link)));
    ) {
      taken.add(hit.item);
      const isAtEnd = [hit.item.from, hit.item.to].some(
        (end) => distance(network.node(end).position, node.position) < Math.max(tolerance, SHORTEST_PIPE),
      );
      if (isAtEnd) continue;
      append(cuts, hit.item, node);
      if (isFree) draft.put({ ...node, kind: PLAIN_KINDS[systemOfKind(hit.item.kind)].node });
      if (isFree && systemOfKind(hit.item.kind) !== system) break;
    }
  }

  for (const [link, nodes] of cuts) {
    const origin = origins.get(link.key);
    const path = network.path(link);
    const order = new Map(
      nodes.map((node) => {
        const { segment, share } = footOnPath(path, node.position);
        return [node, segment + share];
      }),
    );
    let rest = link;
    for (const [i, node] of nodes.sort((a, b) => (order.get(a) ?? 0) - (order.get(b) ?? 0)).entries()) {
      if (distance(draft.node(rest.from).position, node.position) < SHORTEST_PIPE) continue;
      const upper = rest.key;
      const lower = splitLink(draft, upper, node);
      const level =
        link.kind === 'sewer' && origin
          ? ((origin.heights?.are === 'invert' ? origin.heights.at(node.position) : undefined) ??
            floors.get(node.key))
          : undefined;
      if (level !== undefined) draft.put({ ...draft.link(upper), invertDown: level });
      rest = draft.put({ ...lower, id: link.id && `${link.id}.${i + 2}`, invertUp: level ?? lower.invertUp });
      assembly.added.push(rest.key);
      const before = origins.get(upper);
      if (before) {
        origins.set(upper, { ...before, grounds: [before.grounds[0], undefined] });
        origins.set(rest.key, { ...before, grounds: [undefined, before.grounds[1]] });
      }
      report.count('note', undefined, 'note.tees', assembly.item(node.key));
    }
  }
}

/** A loose end just short of another pipe is more often a slip of the pen than a dead end. */
export function noteNearMisses(assembly: Assembly): void {
  const { made, tolerance, report, origins } = assembly;
  const network = networkOf(assembly.draft.result());
  const ends = [...made]
    .map((key) => network.node(key))
    .filter(({ key }) => network.linksAt(key).length === 1);
  const reach = Math.min(WIDEST_TOLERANCE, Math.max(2, 3 * tolerance));
  const index = new PathIndex(
    ends.length ? [...network.links, ...network.nodes.filter(({ key }) => !network.linksAt(key).length)] : [],
    (element) => network.path(element),
  );
  for (const node of ends) {
    const [own] = network.linksAt(node.key);
    if (origins.get(own.key)?.own) continue;
    const near = new Set(
      [own.from, own.to].flatMap((end) => [end, ...network.linksAt(end).map(({ key }) => key)]),
    );
    const hit = index.nearest(
      node.position,
      reach,
      ({ key, kind }) => !near.has(key) && systemOfKind(kind) === systemOfKind(node.kind),
    );
    if (!hit) continue;
    const name = () => `${assembly.draft.node(node.key).id} (${hit.gap.toFixed(2)} m)`;
    report.count('caution', undefined, 'note.nearMisses', { name, target: node.key }, { tolerance });
  }
}
