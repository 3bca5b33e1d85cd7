import type { Change } from '../change';
import { edit } from '../draft';
import type { Load } from '../elements';
import type { LoadKind } from '../kinds';
import type { Project } from '../project';

export function addLoad(project: Project, kind: LoadKind, shape: Load['shape']): Change {
  return edit(project, (draft) => draft.put<Load>({ ...draft.identify(kind), shape }));
}
