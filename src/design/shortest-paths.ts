import TinyQueue from 'tinyqueue';

export const byDistance = (a: { distance: number }, b: { distance: number }) => a.distance - b.distance;

/**
 * Dijkstra's algorithm. Yields the best step to each node that can be reached, best first. The steps onward from a
 * node are asked for only after it has been yielded, and none of them may rank before the step that they follow.
 */
export function* shortestPaths<Step extends { node: unknown }>(
  starts: readonly Step[],
  onward: (step: Step) => Iterable<Step>,
  compare: (a: Step, b: Step) => number,
): Generator<Step> {
  const settled = new Set<unknown>();
  const queue = new TinyQueue([...starts], compare);
  for (let step = queue.pop(); step; step = queue.pop()) {
    if (settled.has(step.node)) continue;
    settled.add(step.node);
    yield step;
    for (const next of onward(step)) queue.push(next);
  }
}
