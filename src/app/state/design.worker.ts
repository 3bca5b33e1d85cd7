import { expose } from 'comlink';
import { designProject } from '../../design/design-project';
import { allowedSpacings } from '../../design/sewer/spacing';
import { applyPatch, type Patch } from '../../model/change';
import { EMPTY_PROJECT } from '../../model/project';

/** A copy of the project, kept up by patches so that the terrain crosses over only once. */
let project = EMPTY_PROJECT;

const service = {
  design(patch: Patch) {
    project = applyPatch(project, patch);
    return designProject(project);
  },
  asDesigned: () => designProject({ ...project, mode: 'design' }).sewers,
  allowedSpacings: () => allowedSpacings(project),
};

export type DesignService = typeof service;
expose(service);
