import { compareAlternatives } from '../../design/compare';
import { expose } from 'comlink';
import { designProject, engineFor } from '../../design/design-project';
import type { Results } from '../../design/results';
import { allowedSpacings } from '../../design/sewer/spacing';
import { runDay } from '../../design/water/day';
import { applyPatch, type Patch } from '../../model/change';
import { EMPTY_PROJECT, type Project } from '../../model/project';

/** A copy of the project, kept up by patches so that the terrain crosses over only once. */
let project = EMPTY_PROJECT;
/** The results of that very project. */
let designed: Promise<Results> | undefined;

const design = async (one: Project) => designProject(one, await engineFor(one));

const service = {
  design: (patch: Patch) => (designed = design((project = applyPatch(project, patch)))),
  asDesigned: () => design({ ...project, mode: 'design' }),
  allowedSpacings: async () => allowedSpacings(project, await engineFor(project)),
  compare: async () => compareAlternatives(project, await (designed ?? design(project))),
  async day() {
    const asked = project;
    const [water, engine] = [(await designed)?.water, await engineFor(asked)];
    return water && engine ? runDay(asked, water, engine) : [];
  },
};

export type DesignService = typeof service;
expose(service);
