import { expose } from 'comlink';
import { engineFor } from '../../design/design-project';
import { layOut, type LayoutOptions } from '../../design/layout/lay-out';
import { layoutRemarks, obstacleError } from '../../formats/layout-remarks';
import { loadEngine } from '../../hydraulics/epanet/engine';
import { patchBetween } from '../../model/change';
import type { Project } from '../../model/project';

const service = {
  async propose(project: Project, options: LayoutOptions, onProgress: (done: number) => void) {
    const search = layOut(project, options, await (options.water ? loadEngine() : engineFor(project)));
    let step = search.next();
    for (; !step.done; step = search.next()) onProgress(step.value);
    const made = step.value;
    if ('obstacle' in made) return { refusal: obstacleError(made).remark };
    return {
      made: {
        patch: patchBetween(project, made.project),
        results: made.results,
        remarks: layoutRemarks(project, made),
      },
    };
  },
};

export type LayoutService = typeof service;
expose(service);
