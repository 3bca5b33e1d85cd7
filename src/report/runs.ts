import type { Results } from '../design/results';
import { planeAt } from '../geo/plane';
import type { Key, Link } from '../model/elements';
import { networkOf, otherEnd } from '../model/network';
import type { Project } from '../model/project';
import { systemOf, type System } from '../model/systems';
import { type Route } from './route';

/** A run goes on through a node as far as this turn, in degrees; past it, only where the flow does. */
const STRAIGHT = 45;

/** Every pipe once, in runs that follow the streets; the longest first. A force main is a run of its own. */
export function runsOf(project: Project, results: Results, system: System): Route[] {
  const network = networkOf(project);
  const links = new Set(network.links.filter((link) => systemOf(network, link) === system));
  const onward = new Map<string, Link>();
  const slot = (link: Link, node: Key) => `${link.key} ${node}`;
  for (const node of network.nodes) {
    const here = network.linksAt(node.key).filter((link) => links.has(link));
    const bearings = here.map((link) => {
      const path = network.path(link);
      const [x, y] = planeAt(node.position).toPoint(link.from === node.key ? path[1] : path[path.length - 2]);
      return (Math.atan2(y, x) * 180) / Math.PI;
    });
    const pairs = here.flatMap((a, i) =>
      here.slice(0, i).flatMap((b, j) => {
        const turn = Math.abs(180 - Math.abs(bearings[i] - bearings[j]));
        const [arriving, leaving] = a.to === node.key ? [a, b] : [b, a];
        const flowsOn = arriving.to === leaving.from && a.kind === b.kind;
        const carries =
          system === 'water' || a.kind === 'force_main'
            ? here.length === 2
            : results.sewers.get(arriving.key)?.next === leaving.key;
        return (system === 'water' || flowsOn) && (turn < STRAIGHT || carries) ? { a, b, turn } : [];
      }),
    );
    for (const { a, b } of pairs.sort((p, q) => p.turn - q.turn))
      if (!onward.has(slot(a, node.key)) && !onward.has(slot(b, node.key)))
        onward.set(slot(a, node.key), b).set(slot(b, node.key), a);
  }

  const routes: Route[] = [];
  const follow = (link: Link, node: Key) => {
    const passed: Link[] = [];
    for (
      let next = onward.get(slot(link, node));
      next && links.delete(next);
      next = onward.get(slot(next, node))
    ) {
      passed.push(next);
      node = otherEnd(next, node);
    }
    return { passed, end: node };
  };
  for (const link of links) {
    links.delete(link);
    const behind = follow(link, link.from);
    const ahead = follow(link, link.to);
    routes.push({ start: behind.end, links: [...behind.passed.reverse(), link, ...ahead.passed] });
  }
  return routes.sort((a, b) => b.links.length - a.links.length);
}

/** In parts no longer than a sheet, cut at nodes. */
export function inParts({ start, links }: Route, lengthOf: (link: Link) => number, longest: number): Route[] {
  const parts: Route[] = [];
  let node = start;
  let room = 0;
  for (const link of links) {
    if (!parts.length || lengthOf(link) > room) {
      parts.push({ start: node, links: [] });
      room = longest;
    }
    parts[parts.length - 1].links.push(link);
    room -= lengthOf(link);
    node = otherEnd(link, node);
  }
  return parts;
}
