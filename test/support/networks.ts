import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { findingsOf } from '../../src/design/results';
import { importFiles } from '../../src/formats/import/import-files';
import { projectionOf, utm } from '../../src/geo/crs';
import { EMPTY_PROJECT } from '../../src/model/project';

fc.configureGlobal({ seed: 20260101 });

/** Test networks lie on the central meridian of UTM 18S, in metres east and north of this origin. */
export const ZONE = utm(18, true);
export const ORIGIN = [500_000, 8_700_000];
const SCALE = 0.9996;
export const at = (x, y) => projectionOf(ZONE).toPosition([ORIGIN[0] + x * SCALE, ORIGIN[1] + y * SCALE]);

/**
 * Nodes are `id: [x, y, ground, attributes]`, and one whose id starts with OUT is an outfall.
 * Pipes are `'A>B': attributes`, and that text is their id. With `water: true` among the fields, it is a water network.
 */
export function network(nodes, pipes, fields = {}) {
  const elements = new Map();
  const keys = new Map();
  const add = (element) => {
    const key = elements.size + 1;
    elements.set(key, { key, ...element });
    return key;
  };
  for (const [id, [x, y, ground, rest]] of Object.entries(nodes)) {
    keys.set(
      id,
      add({
        id,
        kind: id.startsWith('OUT') ? 'outfall' : fields.water ? 'junction' : 'manhole',
        position: at(x, y),
        ground,
        ...rest,
      }),
    );
  }
  for (const [id, rest] of Object.entries(pipes)) {
    const [from, to] = id.split('>').map((end) => keys.get(end));
    add({ id, kind: fields.water ? 'water' : 'sewer', from, to, bends: [], ...rest });
  }
  for (const load of fields.loads ?? []) add(load);
  const { loads, water, ...rest } = fields;
  return { ...EMPTY_PROJECT, ...rest, elements };
}

export const byId = (project, id) => [...project.elements.values()].find((element) => element.id === id);

/** Results looked up by label. */
export function reading(project, results) {
  return {
    results,
    pipe: (id) => results.sewers.get(byId(project, id).key),
    node: (id) => results.nodes.get(byId(project, id).key),
    findings: (id) => findingsOf(results, byId(project, id).key),
    rules: (id) => findingsOf(results, byId(project, id).key).map(({ rule }) => rule),
    failures: results.findings.filter(({ severity }) => severity === 'fail'),
  };
}

/** A terrain grid whose cell centres have the levels of a function of x and y. */
export function terrain(level, { from = -100, size = 100, cell = 5 } = {}) {
  const levels = Float32Array.from({ length: size * size }, (_, i) =>
    level(from + (i % size) * cell, from + (size - 1 - Math.floor(i / size)) * cell),
  );
  const side = cell * SCALE;
  const corner = (from - cell / 2) * SCALE;
  const transform = [ORIGIN[0] + corner, side, 0, ORIGIN[1] + corner + size * side, 0, -side];
  return { grids: [{ name: 'test', crs: ZONE, columns: size, rows: size, transform, levels }], spots: [] };
}

export const fileAt = (path) => ({ name: path, bytes: readFileSync(path) });
export const textFile = (name, text) => ({
  name,
  bytes: new TextEncoder().encode(typeof text === 'string' ? text : JSON.stringify(text)),
});
export const open = async (...paths) => (await importFiles(paths.map(fileAt))).project;

/** Park and Miller's generator: the same numbers on every machine. */
export function seeded(seed) {
  let state = seed * 7919 + 104729;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** A street grid on rolling ground that falls toward an outfall at one corner, with about this many pipes. */
export function gridTown(pipeCount, seed = 1) {
  const random = seeded(seed);
  const side = Math.ceil(Math.sqrt(pipeCount / 2)) + 1;
  const level = (x, y) => 50 + 0.008 * x + 0.005 * y + 0.6 * Math.sin(x / 130) * Math.cos(y / 170);
  const name = (i, j) => (i || j ? `N${i}_${j}` : 'OUT');
  const nodes = {};
  const pipes = {};
  let count = 0;
  for (let i = 0; i < side && count < pipeCount; i++) {
    for (let j = 0; j < side && count < pipeCount; j++) {
      nodes[name(i, j)] = [i * 55 + random() * 4, j * 55 + random() * 4];
      for (const next of [j && name(i, j - 1), i && name(i - 1, j)]) {
        if (next && count++ < pipeCount) pipes[`${name(i, j)}>${next}`] = {};
      }
    }
  }
  const settings = { demand: { population_initial: pipeCount * 18, population_final: pipeCount * 30 } };
  return network(nodes, pipes, { settings, terrain: terrain(level, { size: side * 11 + 40 }) });
}

/** The same grid as looped water mains, fed by a tank at its low corner. */
export function waterTown(pipeCount, seed, hydrants) {
  const town = gridTown(pipeCount, seed);
  const asWater = (element) => {
    if (element.kind === 'sewer') return { ...element, kind: 'water' };
    if (element.kind === 'outfall') return { ...element, kind: 'tank', tower: 36 };
    return { ...element, kind: 'junction', hydrant: hydrants && element.key % 13 === 0 };
  };
  return { ...town, elements: new Map([...town.elements].map(([key, element]) => [key, asWater(element)])) };
}

/** What a network that is scattered at random breaks by its plan alone. */
export const PLAN_RULES = ['sharp_turn', 'sewers_clash', 'manholes_overlap'];
