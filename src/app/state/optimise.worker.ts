import { optimiseWater } from '../../design/supply/optimise';
import { loadEngine } from '../../hydraulics/epanet/engine';
import type { Project } from '../../model/project';

/** Posts the best design so far as it goes, and null at the end. It is stopped by being terminated. */
addEventListener('message', ({ data: project }: MessageEvent<Project>) => {
  loadEngine()
    .then((engine) => {
      for (const progress of optimiseWater(project, engine)) postMessage(progress);
      postMessage(null);
    })
    .catch(reportError);
});
