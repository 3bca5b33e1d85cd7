import { PathIndex } from '../../geo/path-index';
import { Draft } from '../../model/draft';
import { splitLink } from '../../model/edits/split-link';
import type { Key, Node } from '../../model/elements';
import { networkOf } from '../../model/network';
import type { Project } from '../../model/project';
import { footOnPath } from '../../geo/plane';
import { distance } from '../../geo/length';
import { STREET_HALF_WIDTH, type Site, type Span } from './site';

/** Cuts a manhole into a sewer wherever a street that needs a pipe meets it far from any. */
export function withTees(project: Project, { places }: Site, required: ReadonlySet<Span>): Project {
  const network = networkOf(project);
  const sewers = new PathIndex(
    network.links.filter(({ kind, specialSection }) => kind === 'sewer' && !specialSection),
    (link) => network.path(link),
  );
  const draft = new Draft(project);
  const pieces = new Map<Key, Key[]>();
  for (const { node, spans, position } of places) {
    const isTee =
      !node &&
      spans.length > 2 &&
      spans.some((span) => required.has(span)) &&
      spans.some((span) => !required.has(span));
    const found = isTee ? sewers.nearest(position, STREET_HALF_WIDTH) : undefined;
    if (!found) continue;
    const keys = pieces.get(found.item.key) ?? [found.item.key];
    const gapTo = (key: Key) => footOnPath(draft.path(draft.link(key)), found.position).gap;
    const key = keys.reduce((a, b) => (gapTo(b) < gapTo(a) ? b : a));
    const { from, to } = draft.link(key);
    if ([from, to].some((end) => distance(draft.node(end).position, found.position) < STREET_HALF_WIDTH))
      continue;
    const manhole = draft.put<Node>({ ...draft.identify('manhole'), position: found.position });
    pieces.set(found.item.key, [...keys, splitLink(draft, key, manhole).key]);
  }
  return pieces.size ? draft.result() : project;
}
