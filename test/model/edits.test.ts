import { randomEdit } from '../support/random-edits';
import { expect, test } from 'vitest';
import { designProject } from '../../src/design/design-project';
import { importFiles } from '../../src/formats/import/import-files';
import { writeGeoJson } from '../../src/formats/geojson/write';
import { readProjectFile, writeProjectFile } from '../../src/formats/project/file';
import { distance, pathLength } from '../../src/geo/length';
import { applyPatch } from '../../src/model/change';
import { addManholes } from '../../src/model/edits/add-manholes';
import { drawPipe } from '../../src/model/edits/draw-pipe';
import { mergeLinks } from '../../src/model/edits/merge-links';
import { mergeNodes } from '../../src/model/edits/merge-nodes';
import { moveNode } from '../../src/model/edits/move-node';
import { placeNode } from '../../src/model/edits/place-node';
import { renumber } from '../../src/model/edits/renumber';
import { reverseLinks } from '../../src/model/edits/reverse-links';
import { commit, redo, startHistory, undo } from '../../src/model/history';
import { networkOf } from '../../src/model/network';
import { snap } from '../../src/model/snap';
import { at, byId, gridTown, network, seeded } from '../support/networks';

const LEVELS = { invertUp: 99, invertDown: 98, locked: ['invert_up_m', 'invert_down_m'] };
const line = network(
  { 'BN-07': [0, 0], OUT: [100, 0] },
  { 'BN-07>OUT': { ...LEVELS, surveyedLength: 104, population: 40 } },
);
const after = (project, edit, ...given) => applyPatch(project, edit(project, ...given).after);
const key = (project, id) => byId(project, id).key;

test('snapping prefers a node to a nearer pipe', () => {
  expect(snap(line, at(4, 1), 5).node).toBe(key(line, 'BN-07'));
  expect(snap(line, at(30, 4), 5).link).toBe(key(line, 'BN-07>OUT'));
  expect(snap(line, at(30, 6), 5)).toEqual({ position: at(30, 6) });
});

test('landing on a pipe splits it, sharing out its levels, length and people', () => {
  const split = after(line, drawPipe, { position: at(25, 40) }, snap(line, at(25, 2), 5));
  const { nodes, links } = networkOf(split);
  expect(nodes.map(({ id }) => id)).toEqual(['BN-07', 'OUT', 'BN-08', 'BN-09']);
  const near = (value) => expect.closeTo(value, 3);
  expect(links.slice(0, 2)).toMatchObject([
    { invertUp: 99, invertDown: near(98.75), surveyedLength: near(26), population: near(10) },
    { invertUp: near(98.75), invertDown: 98, surveyedLength: near(78), population: near(30) },
  ]);
  expect(links[2].to).toBe(links[0].to);
});

test('merging undoes a split', () => {
  const split = after(line, placeNode, snap(line, at(25, 2), 5), 'manhole');
  const { links, nodes } = networkOf(after(split, mergeLinks, key(split, 'BN-08')));
  expect(nodes).toHaveLength(2);
  expect(links).toMatchObject([
    { ...LEVELS, bends: [], surveyedLength: expect.closeTo(104, 9), population: expect.closeTo(40, 9) },
  ]);
});

test('no pipe is drawn over another, or with no length', () => {
  const [start, end, middle] = [at(0, 0), at(100, 0), at(50, 0)].map((position) => snap(line, position, 1));
  for (const [from, to] of [
    [start, end],
    [end, start],
    [start, middle],
    [start, start],
  ]) {
    expect(drawPipe(line, from, to).after.elements.size).toBe(0);
  }
});

test('a moved manhole takes its pipes along, and their measured length goes', () => {
  const moved = networkOf(after(line, moveNode, key(line, 'OUT'), { position: at(30, 40) }));
  expect(pathLength(moved.path(moved.links[0]))).toBeCloseTo(50, 3);
  expect(moved.links[0].surveyedLength).toBeUndefined();
});

test('a reversed pipe keeps each invert, and its lock, at the same manhole', () => {
  const project = network({ A: [0, 0], B: [9, 0] }, { 'A>B': { ...LEVELS, locked: ['invert_up_m'] } });
  expect(byId(after(project, reverseLinks, [3]), 'A>B')).toMatchObject({
    from: 2,
    invertUp: 98,
    invertDown: 99,
    locked: ['invert_down_m'],
  });
});

test('merged nodes keep their people and their outfall', () => {
  const merged = networkOf(after(line, mergeNodes, key(line, 'OUT'), key(line, 'BN-07')));
  expect(merged.nodes).toMatchObject([{ id: 'BN-07', kind: 'outfall', population: 40 }]);
  expect(merged.links).toEqual([]);
});

test('manholes go at bends, then evenly', () => {
  const bent = network({ A: [0, 0], OUT: [100, 30] }, { 'A>OUT': { bends: [at(100, 0)] } });
  const spaced = networkOf(after(bent, addManholes, new Map([[3, 60]]), 10));
  expect(spaced.links.map((link) => [Math.round(pathLength(spaced.path(link))), link.bends.length])).toEqual([
    [50, 0],
    [50, 0],
    [30, 0],
  ]);
});

test('after renumbering, numbers rise along every pipe', () => {
  const town = networkOf(after(gridTown(200), renumber));
  const number = ({ id }) => (id === 'OUT' ? Infinity : Number(/\d+$/.exec(id)));
  for (const link of town.links) {
    expect(number(town.node(link.from))).toBeLessThan(number(town.node(link.to)));
    for (const next of town.linksOutOf(link.to)) expect(number(link)).toBeLessThan(number(next));
  }
});

test.each([1, 2, 3])(
  'random edits keep the network sound, and undoing them all restores it (%i)',
  async (seed) => {
    const random = seeded(seed);
    const start = gridTown(40, seed);
    let history = startHistory(start);
    for (let step = 0; step < 1000; step++) {
      const { project } = history;
      const change = randomEdit(project, random);
      history = commit(history, change);
      const now = networkOf(history.project);
      for (const one of now.links) expect(now.node(one.from)).not.toBe(now.node(one.to));
      for (const family of [now.nodes, now.links])
        expect(new Set(family.map(({ id }) => id)).size).toBe(family.length);
    }

    const end = history.project;
    const results = designProject(end);
    expect(results.totals.cost.total).toBeGreaterThan(0);
    expect(readProjectFile({ name: 'p', bytes: writeProjectFile(end) })).toEqual(end);
    const { project: again } = await importFiles([{ name: 'p.geojson', bytes: writeGeoJson(end, results) }]);
    expect(
      designProject({ ...again, terrain: end.terrain }).totals.cost.total / results.totals.cost.total,
    ).toBeCloseTo(1, 3);

    while (history.done.length) history = undo(history);
    expect(history.project).toEqual(start);
    while (history.undone.length) history = redo(history);
    expect(history.project).toEqual(end);
  },
);

test('snapping after many edits finds what a search of every node finds', () => {
  const random = seeded(9);
  let project = gridTown(400);
  for (let step = 0; step < 150; step++) {
    project = commit(startHistory(project), randomEdit(project, random)).project;
    const place = at(random() * 250, random() * 250);
    const gaps = networkOf(project).nodes.map(({ position }) => distance(position, place));
    expect(distance(snap(project, place, 500).position, place)).toBeCloseTo(Math.min(...gaps), 1);
  }
});
