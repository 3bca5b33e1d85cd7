import { expect, test } from 'vitest';
import { designProject } from '../../src/design/design-project';
import { DesignCache } from '../../src/design/cache';
import { loadEngine } from '../../src/hydraulics/epanet/engine';
import { applyPatch } from '../../src/model/change';
import { moveNode } from '../../src/model/edits/move-node';
import { networkOf } from '../../src/model/network';
import { at, gridTown, seeded } from '../support/networks';
import { randomEdit } from '../support/random-edits';
import { motupe } from '../support/samples';

const SPOTS = [
  [-50, -50, 50],
  [400, -50, 54],
  [400, 400, 55],
  [-50, 400, 52],
].map(([x, y, level]) => [...at(x, y), level]);
const TERRAINS = { grid: undefined, spots: { grids: [], spots: SPOTS }, none: { grids: [], spots: [] } };

test.each(Object.keys(TERRAINS).flatMap((name) => [1, 2].map((seed) => [name, seed])))(
  'after any edit, cached results are those of a full redesign (terrain: %s, %i)',
  (name, seed) => {
    const random = seeded(seed);
    const cache = new DesignCache();
    const town = gridTown(60, seed);
    let project = { ...town, terrain: TERRAINS[name] ?? town.terrain };
    let earlier;
    for (let step = 0; step < 120; step++) {
      project = applyPatch(project, randomEdit(project, random, true).after);
      const results = designProject(project, undefined, cache);
      expect(JSON.stringify(results, asLists)).toBe(JSON.stringify(designProject(project), asLists));
      // What was handed out before is not changed behind its holder's back.
      if (earlier) expect(JSON.stringify(earlier.results, asLists)).toBe(earlier.text);
      earlier = { results, text: JSON.stringify(results, asLists) };
    }
  },
);

const asLists = (_, value) => (value instanceof Map ? [...value] : value);
const nudged = (project, { key, position: [x, y] }) =>
  applyPatch(project, moveNode(project, key, { position: [x + 2e-5, y + 1e-5] }).after);

test('so they are with water mains crossing the sewers', async () => {
  const engine = await loadEngine();
  const cache = new DesignCache();
  let project = await motupe();
  for (let step = 0; step < 6; step++) {
    project = nudged(project, networkOf(project).nodes[step * 35 + 2]);
    expect(designProject(project, engine, cache)).toEqual(designProject(project, engine));
  }
});

test('typing a level in a large town redoes a small share of it', () => {
  const town = gridTown(3000);
  const cache = new DesignCache();
  designProject(town, undefined, cache);
  const whole = cache.misses;
  const node = networkOf(town).nodes[700];
  const edited = applyPatch(town, { fields: {}, elements: new Map([[node.key, { ...node, ground: 61 }]]) });
  expect(designProject(edited, undefined, cache)).toEqual(designProject(edited));
  expect(cache.misses - whole).toBeLessThan(whole / 20);
});
