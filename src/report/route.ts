import TinyQueue from 'tinyqueue';
import type { Results } from '../design/results';
import type { WaterState } from '../design/water/results';
import { isLink, isNode, type Key, type Link } from '../model/elements';
import { networkOf } from '../model/network';
import type { Project } from '../model/project';
import { waterUse } from './water-use';

/** A way through the network: the node that it starts at, and the links that it follows, with or against their flow. */
export interface Route {
  start: Key;
  links: Link[];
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
  const queue = new TinyQueue<{ node: Key; by?: Link; far: number }>(
    [{ node: start, far: 0 }],
    (a, b) => a.far - b.far,
  );
  for (let step = queue.pop(); step && !cameBy.has(end); step = queue.pop()) {
    if (cameBy.has(step.node)) continue;
    cameBy.set(step.node, step.by);
    for (const link of network.linksAt(step.node)) {
      queue.push({
        node: otherEnd(link, step.node),
        by: link,
        far: step.far + ((results.sewers.get(link.key) ?? results.water?.pipes.get(link.key))?.length ?? 0),
      });
    }
  }
  const links: Link[] = [];
  for (let node = end, link = cameBy.get(end); link; node = otherEnd(link, node), link = cameBy.get(node))
    links.push(link);
  return links.length ? { start, links: links.reverse() } : undefined;
}

export const otherEnd = (link: Link, node: Key) => (link.from === node ? link.to : link.from);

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
    let best: Link | undefined = undefined;
    let run: number = -1;
    let flow: number = 0;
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
  if (!through) return undefined;
  const above = new Set([through]);
  for (const link of above) above.add(longest(inletsOf(link)) ?? link);
  const links = [...new Set([...[...above].reverse(), ...downstreamFrom(project, results, through)])];
  return { start: links[0].from, links };
}

/** The way that most water takes to an element from its supply. With no element, to the lowest pressure in use. */
export function supplyRoute(project: Project, state: WaterState | undefined, key?: Key): Route | undefined {
  const network = networkOf(project);
  const upstreamEnd = (link: Link) => ((state?.links.get(link.key)?.flow ?? 0) < 0 ? link.to : link.from);
  const flowOf = (link: Link) => Math.abs(state?.links.get(link.key)?.flow ?? 0);
  const element = project.elements.get(key ?? NaN);
  if (element?.kind === 'source') {
    // From a source, it is the way that most water takes onward, to the first tank.
    const onward = new Set<Link>();
    for (let here = element.key; !onward.size || network.node(here).kind !== 'tank';) {
      const from = here;
      const [main] = network
        .linksAt(from)
        .filter((link) => flowOf(link) && upstreamEnd(link) === from)
        .sort((a, b) => flowOf(b) - flowOf(a));
      if (!main || onward.has(main)) break;
      onward.add(main);
      here = otherEnd(main, from);
    }
    if (onward.size) return { start: element.key, links: [...onward] };
  }
  const lowest = waterUse(project, state).lowest?.key;
  const links = new Set(element && isLink(element) ? [element] : []);
  let node =
    element && isLink(element) ? upstreamEnd(element) : element && isNode(element) ? element.key : lowest;
  if (node === undefined) return undefined;
  // Past a tank the water is another line's, unless it is the tank's own supply that is asked for.
  while (!links.size || network.node(node).kind !== 'tank') {
    const here: Key = node;
    const [main] = network
      .linksAt(here)
      .filter((link) => flowOf(link) && upstreamEnd(link) !== here)
      .sort((a, b) => flowOf(b) - flowOf(a));
    if (!main || links.has(main)) break;
    links.add(main);
    node = upstreamEnd(main);
  }
  return links.size ? { start: node, links: [...links].reverse() } : element && supplyRoute(project, state);
}
