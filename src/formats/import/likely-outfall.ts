import { pathLength } from '../../geo/length';
import { nodesDownstream } from '../../model/edits/renumber';
import type { Key } from '../../model/elements';
import { networkOf } from '../../model/network';
import type { Project } from '../../model/project';

/**
 * Bare lines mark no outfall, so the end that most pipe drains to is taken as one. Only one is: any other loose
 * end may be a gap in the drawing, and stays a finding.
 */
export function likelyOutfall(project: Project, unlabelled: ReadonlySet<Key>): Key | undefined {
  const network = networkOf(project);
  if (!unlabelled.size || network.nodes.some(({ kind }) => kind === 'outfall')) return undefined;
  const drained = new Map<Key, number>();
  let best: Key | undefined;
  for (const { key } of nodesDownstream(network)) {
    let length = 0;
    for (const link of network.linksInto(key)) {
      if (link.kind !== 'sewer') continue;
      length +=
        pathLength(network.path(link)) + (drained.get(link.from) ?? 0) / network.linksOutOf(link.from).length;
    }
    drained.set(key, length);
    const isEnd = !network.linksOutOf(key).length && unlabelled.has(key);
    if (isEnd && length > (drained.get(best ?? NaN) ?? 0)) best = key;
  }
  return best;
}
