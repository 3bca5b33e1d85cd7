import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { designProject } from '../../src/design/design-project';
import { keepSizes, optimiseWater } from '../../src/design/supply/optimise';
import { writeEpanet } from '../../src/formats/epanet/write';
import { loadEngine } from '../../src/hydraulics/epanet/engine';
import { applyPatch } from '../../src/model/change';
import { mergeSettings } from '../../src/model/settings';
import { bareSolve } from './bare-epanet';
import { fieldFile } from './field';
import { open } from './networks';

export const WATER_BENCHMARKS = {
  TLN: { name: 'Two-loop', pressure: 30, record: 419_000, target: 419_000, seconds: 10 },
  HAN: { name: 'Hanoi', pressure: 30, record: 6_081_127, target: 6_081_128, seconds: 10 },
  PES: {
    name: 'Pescara',
    pressure: 20,
    velocity: 2,
    record: 1_813_000,
    target: 1_813_000 * 1.03,
    seconds: 60,
  },
  BIN: { name: 'Balerma', pressure: 20, record: 1_923_426, target: 1_923_426 * 1.03, seconds: 60 },
};

/** Designs a benchmark from no diameters; then checks and prices the exported file with the bare engine. */
export async function solveWaterBenchmark(id, seed, effort = 1) {
  const { pressure, velocity = null } = WATER_BENCHMARKS[id];
  const catalogue = Papa.parse(readFileSync(fieldFile('water-design/costs.csv'), 'utf8'), {
    header: true,
    dynamicTyping: true,
  })
    .data.filter(({ network }) => network === id)
    .map(({ diameter_mm, cost_per_m }) => ({ diameter_mm, cost_per_m }));
  const read = await open(fieldFile(`water-design/${id}.inp`));
  const water = { min_pressure_m: pressure, max_pressure_m: null, max_velocity_ms: velocity, catalogue };
  const elements = new Map(
    [...read.elements].map(([key, element]) => [key, { ...element, diameter: undefined }]),
  );
  const blank = { ...read, elements, settings: mergeSettings(read.settings, { water }) };

  const engine = await loadEngine();
  const start = performance.now();
  const best = [...optimiseWater(blank, engine, effort, seed)].at(-1);
  const project = applyPatch(blank, keepSizes(blank, best.sizes).after);
  const results = designProject(project, engine);
  const seconds = (performance.now() - start) / 1000;

  const { nodes, links } = await bareSolve(writeEpanet(project, results));
  const priceOf = (diameter) =>
    catalogue.find(({ diameter_mm }) => Math.abs(diameter_mm - diameter) < 0.01).cost_per_m;
  return {
    seconds,
    quick: best.firstCost,
    cost: [...links.values()].reduce((sum, { length, diameter }) => sum + length * priceOf(diameter), 0),
    feasible:
      [...nodes.values()].every((node) => !node.isJunction || node.pressure >= pressure) &&
      [...links.values()].every((link) => link.velocity <= (velocity ?? Infinity)),
    findings: results.findings,
  };
}
