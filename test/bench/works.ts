import { designProject } from '../../src/design/design-project';
import { loadEngine } from '../../src/hydraulics/epanet/engine';
import { jobOf } from '../../src/design/job';
import { waterSystem } from '../../src/design/water/system';
import { sizeSewageWorks } from '../../src/design/works/sewage-works';
import { sizeWaterWorks } from '../../src/design/works/water-works';
import { motupe } from '../support/samples';
import { median, report, timed } from './report';

const project = await motupe();
const engine = await loadEngine();
const { water, stations, nodes } = designProject(project, engine);
const runs = Array.from({ length: 11 }, () => {
  const job = { ...jobOf(project), nodes: structuredClone(nodes) };
  const system = waterSystem(job);
  return timed(() => {
    if (sizeWaterWorks(job, system)(water).length + sizeSewageWorks(job, stations).length !== 8)
      throw new Error('A work is missing');
  });
});
report(
  "Motupe's eight works, median of 11, µs",
  1000 * median(runs),
  10_000,
  `worst ${Math.round(1000 * Math.max(...runs))}`,
);
