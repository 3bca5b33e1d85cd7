import { solveWaterBenchmark, WATER_BENCHMARKS } from '../support/water-benchmarks';
import { median, report, shown } from './report';

for (const [id, { name, record, target, seconds }] of Object.entries(WATER_BENCHMARKS)) {
  const runs = [];
  for (const seed of [1, 2, 3, 4, 5]) runs.push(await solveWaterBenchmark(id, seed));
  if (runs.some(({ feasible }) => !feasible)) throw new Error(`A design of ${name} fails a cold solve`);
  const costs = runs.map(({ cost }) => cost);
  const others = `best ${shown(Math.min(...costs))}, median ${shown(median(costs))}, quick sizing ${shown(runs[0].quick)}, record ${shown(record)}`;
  report(`${name}, worst cost of five seeds`, Math.max(...costs), target, others);
  const times = runs.map((run) => run.seconds * 1000);
  report(`${name}, slowest, ms`, Math.max(...times), seconds * 1000, `median ${shown(median(times))}`);
}
