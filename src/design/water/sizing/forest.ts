import { shortestPaths, byDistance } from '../../shortest-paths';
import type { SizingProblem } from './problem';

/**
 * A spanning forest rooted at the supplies: for each node, the link that feeds it, or -1. Pipe gets cheaper per
 * litre as it grows, so a least-cost network is close to such a forest, with its loops closed by small pipes.
 */
export type Forest = Int32Array;

/** A supply a metre higher is taken to serve this much further. */
const METRES_PER_METRE_OF_HEAD = 150;

export function otherEnd({ links }: SizingProblem, link: number, node: number): number {
  return links[link].from === node ? links[link].to : links[link].from;
}

const leadsFrom = ({ links }: SizingProblem, link: number, node: number) =>
  !links[link].closed && (!links[link].oneWay || links[link].from === node);

export function shortestPathForest(
  problem: SizingProblem,
  linksAt: readonly number[][],
  heads: Float64Array,
): Forest {
  const forest = new Int32Array(linksAt.length).fill(-1);
  const supplies = new Set(problem.supplies);
  const onward = ({ node, distance }: { node: number; distance: number }) =>
    linksAt[node]
      .filter((link) => leadsFrom(problem, link, node))
      .map((link) => ({
        node: otherEnd(problem, link, node),
        link,
        distance: distance + problem.links[link].length,
      }))
      .filter((step) => !supplies.has(step.node));
  const starts = problem.supplies.flatMap((node) =>
    onward({ node, distance: -heads[node] * METRES_PER_METRE_OF_HEAD }),
  );
  for (const { node, link } of shortestPaths(starts, onward, (a, b) => byDistance(a, b) || a.link - b.link))
    forest[node] = link;
  return forest;
}

/** The links that close the forest's loops. */
export function chordsOf({ links }: SizingProblem, forest: Forest): number[] {
  return links.flatMap(({ from, to, closed }, i) =>
    closed || forest[from] === i || forest[to] === i ? [] : i,
  );
}

/** Feeds a node through a chord instead, and with it some of the nodes above it. Undefined if that makes no forest. */
export function swapped(
  problem: SizingProblem,
  forest: Forest,
  chord: number,
  random: () => number,
): Forest | undefined {
  const { from, to } = problem.links[chord];
  const [feeder, first] = random() < 0.5 ? [from, to] : [to, from];
  const above = new Set<number>();
  let root = feeder;
  for (; forest[root] >= 0; root = otherEnd(problem, forest[root], root)) above.add(root);
  if (!leadsFrom(problem, chord, feeder) || !problem.supplies.includes(root)) return undefined;

  const next = forest.slice();
  const goOn = random();
  for (let node = first, link = chord; forest[node] >= 0 && !above.has(node);) {
    next[node] = link;
    link = forest[node];
    if (random() > goOn || !leadsFrom(problem, link, node)) break;
    node = otherEnd(problem, link, node);
  }
  return next[first] === chord ? next : undefined;
}
