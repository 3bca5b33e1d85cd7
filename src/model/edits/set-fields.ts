import { changeBetween, type Change } from '../change';
import type { Project, ProjectFields } from '../project';

export function setFields(project: Project, fields: Partial<ProjectFields>): Change {
  return changeBetween(project, { ...project, ...fields });
}
