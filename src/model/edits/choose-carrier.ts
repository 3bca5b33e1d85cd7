import type { Change } from '../change';
import { edit } from '../draft';
import type { Key } from '../elements';
import { networkOf } from '../network';
import type { Project } from '../project';

/** Makes one pipe carry its manhole's flow on, so the others start dry. With none, the design chooses. */
export function chooseCarrier(project: Project, node: Key, carrier: Key | undefined): Change {
  return edit(project, (draft) => {
    for (const link of networkOf(project).linksOutOf(node)) {
      const startsDry = carrier === undefined ? undefined : link.key !== carrier;
      if (link.startsDry !== startsDry) draft.put({ ...link, startsDry });
    }
  });
}
