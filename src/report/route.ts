import type { Results } from '../design/results';
import { shortestPaths, byDistance } from '../design/shortest-paths';
import type { WaterState } from '../design/water/results';
import { isLink, isNode, type Key, type Link } from '../model/elements';
import { networkOf, type Network, otherEnd } from '../model/network';
import type { Project } from '../model/project';
import { waterUse } from './water-use';

/** A way through the network: the node that it starts at, and the links that it follows, with or against their flow. */
export interface Route {
  start: Key;
  links: Link[];
}

interface Step {
  node: Key;
  by?: Link;
  distance: number;
}

/** The way that the flow takes, if it joins the two nodes; else the shortest. Undefined if none does. */
export function routeBetween(project: Project, results: Results, start: Key, end: Key): Route | undefined {
  const network = networkOf(project);
  const along = (from: Key, to: Key) => {
    for (const first of network.linksOutOf(from)) {
      const links = downstreamFrom(project, results, first);
      const last = links.findIndex((link) => link.to === to);
      if (last >= 0 && !results.sewers.get(first.key)?.startsDry) return links.slice(0, last + 1);
    }
    return undefined;
  };
  const flowing = along(start, end) ?? along(end, start)?.reverse();
  const direct = network.linksAt(start).find(({ from, to }) => from === end || to === end);
  if (start === end) return undefined;
  if (direct || flowing) return { start, links: direct ? [direct] : (flowing ?? []) };

  const cameBy = new Map<Key, Link | undefined>();
  const lengthOf = ({ key }: Link) => (results.sewers.get(key) ?? results.water?.pipes.get(key))?.length ?? 0;
  const onward = ({ node, distance }: Step): Step[] =>
    network.linksAt(node).map((by) => ({ node: otherEnd(by, node), by, distance: distance + lengthOf(by) }));
  for (const { node, by } of shortestPaths<Step>([{ node: start, distance: 0 }], onward, byDistance)) {
    cameBy.set(node, by);
    if (node === end) break;
  }
  const links: Link[] = [];
  for (let node = end, link = cameBy.get(end); link; node = otherEnd(link, node), link = cameBy.get(node))
    links.push(link);
  return links.length ? { start, links: links.reverse() } : undefined;
}

function downstreamFrom(project: Project, results: Results, first: Link): Link[] {
  const links = new Set([first]);
  for (const link of links) {
    const next = project.elements.get(results.sewers.get(link.key)?.next ?? NaN);
    if (next && isLink(next) && results.sewers.has(next.key)) links.add(next);
  }
  return [...links];
}

/** From the farthest head that drains through an element, down to the end. With no element, the main sewer. */
export function routeThrough(project: Project, results: Results, key?: Key): Route | undefined {
  const network = networkOf(project);
  const inletsOf = ({ key, from }: Link) =>
    network.linksInto(from).filter((inlet) => results.sewers.get(inlet.key)?.next === key);
  function longest(links: readonly Link[]): Link | undefined {
    let best: Link | undefined;
    let run = -1;
    let flow = 0;
    for (const link of links) {
      const { longestRun = 0, finalFlow = 0 } = results.sewers.get(link.key) ?? {};
      if (longestRun > run || (longestRun === run && finalFlow > flow))
        [best, run, flow] = [link, longestRun, finalFlow];
    }
    return best;
  }

  const element = project.elements.get(key ?? NaN);
  const touching =
    element && isNode(element)
      ? network.linksAt(element.key).filter((link) => !results.pumped.has(link.key))
      : element && isLink(element)
        ? [element]
        : network.links.filter(({ kind }) => kind === 'sewer');
  const through = longest(touching);
  // A node that only force mains reach lies on no sewer, so the main sewer stands in.
  if (!through) return element && routeThrough(project, results);
  const above = new Set([through]);
  for (const link of above) above.add(longest(inletsOf(link)) ?? link);
  const links = [...new Set([...[...above].reverse(), ...downstreamFrom(project, results, through)])];
  return { start: links[0].from, links };
}

/** The way that most water takes to an element from its supply. With no element, to the lowest pressure in use. */
export function supplyRoute(project: Project, state: WaterState | undefined, key?: Key): Route | undefined {
  const network = networkOf(project);
  const element = project.elements.get(key ?? NaN);
  // From a source, it is the way that most water takes onward.
  const onward = element?.kind === 'source' ? followFlow(network, state, element.key, 'down').links : [];
  if (element && onward.length) return { start: element.key, links: onward };
  const link = element && isLink(element) ? element : undefined;
  const node = element && isNode(element) ? element.key : waterUse(project, state).lowest?.key;
  const from = link ? upstreamEnd(state, link) : node;
  if (from === undefined) return undefined;
  const { links, end } = followFlow(network, state, from, 'up', link);
  return links.length ? { start: end, links: links.reverse() } : element && supplyRoute(project, state);
}

const flowIn = (state: WaterState | undefined, { key }: Link) => state?.links.get(key)?.flow ?? 0;
const upstreamEnd = (state: WaterState | undefined, link: Link) =>
  flowIn(state, link) < 0 ? link.to : link.from;

/** Follows the greatest flow from a node. It stops at the next tank, since the water past that is another line's. */
function followFlow(
  network: Network,
  state: WaterState | undefined,
  start: Key,
  way: 'up' | 'down',
  first?: Link,
) {
  const links = new Set(first ? [first] : []);
  let end = start;
  while (!links.size || network.node(end).kind !== 'tank') {
    const here = end;
    const [main] = network
      .linksAt(here)
      .filter((link) => flowIn(state, link) && (upstreamEnd(state, link) === here) === (way === 'down'))
      .sort((a, b) => Math.abs(flowIn(state, b)) - Math.abs(flowIn(state, a)));
    if (!main || links.has(main)) break;
    links.add(main);
    end = otherEnd(main, here);
  }
  return { links: [...links], end };
}
