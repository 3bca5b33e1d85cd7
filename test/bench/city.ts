import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { designProject } from '../../src/design/design-project';
import { writeGeoJson } from '../../src/formats/geojson/write';
import { applyPatch } from '../../src/model/change';
import { scratch } from '../support/cli';
import { gridTown } from '../support/networks';
import { report, shown, timed } from './report';

const folder = process.env.RASANTE_BENCH_FOLDER ?? scratch();
const PEAK = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';

/** The command line, from a GeoJSON with its ground levels to a designed one. */
function fileToFile(pipes) {
  const town = gridTown(pipes);
  const { nodes } = designProject(town);
  const levelled = new Map(
    [...nodes].map(([key, { ground }]) => [key, { ...town.elements.get(key), ground }]),
  );
  const settings = { demand: { population_initial: 3 * pipes, population_final: 5 * pipes } };
  const input = join(folder, `city-${pipes}.geojson`);
  writeFileSync(
    input,
    writeGeoJson(applyPatch(town, { fields: { settings }, elements: levelled }), undefined),
  );
  let run;
  const time = timed(() => {
    run = spawnSync(
      process.execPath,
      ['--import', PEAK, 'dist/cli/rasante.js', 'design', input, '-o', join(folder, 'designed.geojson')],
      { encoding: 'utf8' },
    );
  });
  if (run.status) throw new Error(run.stderr);
  return { time, megabytes: run.stdout / 1024 };
}

const [small, large] = [10_000, 100_000].map(fileToFile);
report('100,000 pipes from file to file, ms', large.time, 10_000, `10,000 take ${shown(small.time)}`);
report('The same, times as long as 10,000', large.time / small.time, 12, 'with the start of Node in both');
report('The same, MB', large.megabytes, 1536, 'resident at the peak');
