import { designProject, engineFor } from '../../src/design/design-project';
import { importFiles } from '../../src/formats/import/import-files';
import { loadEngine } from '../../src/hydraulics/epanet/engine';
import { bareSolve } from '../support/bare-epanet';
import { fieldFile } from '../support/field';
import { fileAt, waterTown } from '../support/networks';
import { median, report, shown, timed } from './report';

const file = fileAt(fieldFile('epanet/BWSN_Network_2.inp'));
const start = performance.now();
const { project } = await importFiles([file]);
designProject({ ...project, mode: 'check' }, await engineFor(project));
const ours = performance.now();
await bareSolve(file.bytes);
report(
  '14,822-pipe model, read and checked, ms',
  ours - start,
  1500,
  `the bare engine ${shown(performance.now() - ours)}`,
);

const engine = await loadEngine();
for (const hydrants of [false, true]) {
  const runs = Array.from({ length: 11 }, (_, seed) => {
    const town = waterTown(500, seed + 1, hydrants);
    return timed(() => {
      if (designProject(town, engine).findings.some(({ severity }) => severity === 'fail'))
        throw new Error('A quick sizing fails a rule');
    });
  });
  report(
    `500 water pipes${hydrants ? ' with 20 hydrants' : ''}, quick sizing, median of 11, ms`,
    median(runs),
    200,
    `worst ${shown(Math.max(...runs))}`,
  );
}
