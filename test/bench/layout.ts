import { existsSync } from 'node:fs';
import { readWithSidecars } from '../../src/cli/files';
import { importFiles } from '../../src/formats/import/import-files';
import { projectionOf, utm } from '../../src/geo/crs';
import { FIELD } from '../support/field';
import { at } from '../support/networks';
import { GROUNDS, laidOut, streetGrid } from '../support/streets';
import { report, shown } from './report';

const corner = { outfalls: [at(0, 0)] };
const towns = Object.entries(GROUNDS).map(([name, level]) => [
  `A ${name} grid`,
  streetGrid(10, level),
  corner,
  30,
]);
const read = async (folder, ...files) =>
  (await importFiles(await readWithSidecars(files.map((file) => `${FIELD}/${folder}/${file}`)))).project;
if (existsSync(FIELD)) {
  const oman = await read(
    'terrain/pysewer-example',
    'roads_projected.shp',
    'buildings_projected.shp',
    'dem_10m1.tif',
  );
  const outfalls = [projectionOf(utm(40, false)).toPosition([690_500, 2_557_000])];
  towns.push(
    ["pysewer's town", oman, { outfalls }, 30],
    ['Sant Boi', await read('sewer-gis/giswater-sant-boi', 'streets.geojson', 'dem_5m.tif'), {}, 30],
  );
}
towns.push(['200 km of hilly streets', streetGrid(31, GROUNDS.hilly, { side: 101 }), corner, 60]);

const savings = [];
for (const [name, project, options, seconds] of towns) {
  const start = performance.now();
  const { results, shortestCost } = laidOut(project, options);
  const { length, cost } = results.totals;
  const failures = results.findings.filter(({ severity }) => severity === 'fail').length;
  savings.push(100 * (1 - cost.total / shortestCost));
  if (failures || savings.at(-1) < 0) process.exitCode = 1;
  report(
    `${name}, ms`,
    performance.now() - start,
    seconds * 1000,
    `${shown(length)} m, ${results.stations.size} stations, ${failures} failures; ${shown(cost.total)} against ${shown(shortestCost)} by shortest paths, ${savings.at(-1).toFixed(1)} % less`,
  );
}
console.log(`Mean saving: ${(savings.reduce((a, b) => a + b) / savings.length).toFixed(1)} %`);
report('Peak memory, MB', process.resourceUsage().maxRSS / 1024, 1024, 'over all of these');
