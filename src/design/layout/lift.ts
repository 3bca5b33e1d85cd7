import { along, pathLength } from '../../geo/length';
import { planeAt } from '../../geo/plane';
import type { Change } from '../../model/change';
import { edit } from '../../model/draft';
import { reversed } from '../../model/edits/reverse-links';
import { splitLink } from '../../model/edits/split-link';
import { isLink, type Key, type Link, type Node } from '../../model/elements';
import { networkOf } from '../../model/network';
import type { Project } from '../../model/project';
import { findingsOf, type Results } from '../results';
import { besideRoute } from './offset';

/** The main of a station that only lifts the flow back near the surface. */
const SHORT_MAIN = 6;

/**
 * A lift station for a sewer that lies too deep. Where the ground ahead rises, the station goes in the hollow, the
 * sewers up to the summit are turned to drain to it, and its main runs to the summit. On flat ground it lifts in place.
 * Undefined if the pipes are not the design's to change.
 */
export function liftFor(project: Project, results: Results, sewer: Key): Change | undefined {
  const network = networkOf(project);
  const isFree = (link?: Link): link is Link =>
    link?.kind === 'sewer' && !link.existing && !link.locked && !link.specialSection;
  const isManhole = (key: Key) => network.node(key).kind === 'manhole' && !network.node(key).existing;
  const linkOf = (key = NaN) => {
    const element = project.elements.get(key);
    return element && isLink(element) ? element : undefined;
  };
  const groundAt = (key: Key) => results.nodes.get(key)?.ground ?? NaN;
  const arrival = ({ key }: Link) => results.sewers.get(key)?.laid?.invertDown ?? Infinity;
  const rises = ({ from, to }: Link) => groundAt(to) > groundAt(from);
  const isDeep = ({ key }: Link) => findingsOf(results, key).some(({ rule }) => rule === 'max_depth');
  const deepestInlet = (link: Link) =>
    network
      .linksInto(link.from)
      .filter(({ key }) => results.sewers.get(key)?.next === link.key)
      .sort((a, b) => arrival(a) - arrival(b))[0];

  const given = linkOf(sewer);
  if (!isFree(given) || project.mode !== 'design') return undefined;
  let first = given;
  for (let above = deepestInlet(first); isFree(above) && isManhole(above.from); above = deepestInlet(first)) {
    if (!isDeep(above) && !(rises(above) && rises(first))) break;
    first = above;
  }
  if (!isManhole(first.from)) return undefined;
  const climb = new Set([first]);
  for (const link of climb) {
    const next = linkOf(results.sewers.get(link.key)?.next);
    if (rises(link) && isFree(next) && rises(next) && isManhole(link.to)) climb.add(next);
  }
  const summit = [...climb][climb.size - 1].to;
  const overHill = groundAt(summit) - groundAt(first.from) > 1;

  return edit(project, (draft) => {
    const station = draft.put<Node>({
      ...draft.node(first.from),
      kind: 'lift_station',
      id: draft.newLabel('lift_station'),
    });
    const main = { ...draft.identify('force_main'), from: station.key };
    if (overHill) {
      const route = [station.position, ...[...climb].flatMap((link) => network.path(link).slice(1))];
      const plane = planeAt(station.position);
      draft.put<Link>({
        ...main,
        to: summit,
        bends: besideRoute(route.map(plane.toPoint)).map(plane.toPosition),
      });
      for (const link of climb) {
        const isLast = link.to === summit;
        if (isLast && network.node(summit).kind !== 'manhole') {
          // Nothing may leave an outfall, so the turned sewer starts just short of it.
          const head = draft.put<Node>({
            ...draft.identify('manhole'),
            position: nearStart(network.path(link).toReversed()),
          });
          draft.remove(splitLink(draft, link.key, head).key);
          draft.put(reversed(draft.link(link.key)));
        } else draft.put({ ...reversed(link), startsDry: isLast });
      }
      return;
    }
    const discharge = draft.put<Node>({
      ...draft.identify('manhole'),
      position: nearStart(network.path(first)),
    });
    const lower = splitLink(draft, first.key, discharge);
    const { population, inflow, surveyedLength } = first;
    draft.remove(lower.key);
    draft.put({
      ...lower,
      key: first.key,
      id: first.id,
      population,
      inflow,
      surveyedLength: surveyedLength && lower.surveyedLength,
    });
    draft.put<Link>({ ...main, to: discharge.key, bends: [] });
  });
}

const nearStart = (path: Parameters<typeof along>[0]) =>
  along(path, Math.min(0.3, SHORT_MAIN / pathLength(path)));
