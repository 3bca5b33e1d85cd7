import { expect, test } from 'vitest';
import { seeded } from '../../src/design/seeded';
import { byDistance, shortestPaths } from '../../src/design/shortest-paths';

const NODES = 12;

test('shortest paths agree with Bellman-Ford on random graphs, and come nearest first', () => {
  for (let seed = 1; seed <= 100; seed++) {
    const random = seeded(seed);
    const below = (limit) => Math.floor(random() * limit);
    const edges = Array.from({ length: 25 }, () => ({
      from: below(NODES),
      to: below(NODES),
      length: below(9),
    }));
    const starts = [0, 1].map((node) => ({ node, distance: below(5) }));

    const expected = new Map(starts.map(({ node, distance }) => [node, distance]));
    for (let round = 0; round < NODES; round++) {
      for (const { from, to, length } of edges) {
        const distance = (expected.get(from) ?? Infinity) + length;
        if (distance < (expected.get(to) ?? Infinity)) expected.set(to, distance);
      }
    }

    const onward = ({ node, distance }) =>
      edges
        .filter(({ from }) => from === node)
        .map(({ to, length }) => ({ node: to, distance: distance + length }));
    const steps = [...shortestPaths(starts, onward, byDistance)];
    expect(new Map(steps.map(({ node, distance }) => [node, distance]))).toEqual(expected);
    expect(steps.map(({ distance }) => distance)).toEqual([...expected.values()].sort((a, b) => a - b));
  }
});
