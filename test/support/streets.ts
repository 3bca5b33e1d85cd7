import { layOut } from '../../src/design/layout/lay-out';
import { EMPTY_PROJECT } from '../../src/model/project';
import { at, terrain } from './networks';

export const streets = (...lines) =>
  lines.map((line) => ({ kind: 'street', path: line.map(([x, y]) => at(x, y)) }));

/** Made-up ground under a town, with its low corner at the origin. */
export const GROUNDS = {
  flat: () => 50,
  sloping: (x, y) => 50 + 0.012 * x + 0.003 * y + 0.5 * Math.sin(x / 90) * Math.cos(y / 120),
  hilly: (x, y) =>
    50 + 0.006 * (x + y) + 5 * Math.sin(x / 170) * Math.sin(y / 210) + 1.5 * Math.sin((x - y) / 95),
};

/** Whole streets that cross with no vertex in common, as they come from CAD. */
export function streetGrid(blocks, level, { side = 100, people = 50 * blocks ** 2, ...rest } = {}) {
  const width = blocks * side;
  const lines = Array.from({ length: blocks + 1 }, (_, i) => [
    [
      [0, i * side],
      [width, i * side],
    ],
    [
      [i * side, 0],
      [i * side, width],
    ],
  ]);
  return {
    ...EMPTY_PROJECT,
    backdrop: streets(...lines.flat()),
    terrain: terrain(level, { size: Math.ceil(width / 10) + 21, cell: 10 }),
    settings: { demand: { population_initial: 0.7 * people, population_final: people } },
    ...rest,
  };
}

export function laidOut(project, options = {}, engine = undefined) {
  const search = layOut(project, { sewers: true, water: false, ...options }, engine);
  for (let step = search.next(); ; step = search.next()) if (step.done) return step.value;
}
