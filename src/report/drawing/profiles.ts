import { pathLength } from '../../geo/length';
import type { Link } from '../../model/elements';
import { networkOf } from '../../model/network';
import type { System } from '../../model/systems';
import { longProfile } from '../long-profile';
import { inParts, runsOf } from '../runs';
import { roundStep } from '../ticks';
import { brief, type Drawing } from './drawing';
import type { Subject } from './plan';
import { profileDrawing, type ProfileScales } from './profile';

/** The profile of every pipe of a network, run by run, in parts no wider than `widest` millimetres. */
export function profileDrawings(
  { project, results, words }: Subject,
  system: System,
  scales: ProfileScales,
  widest = Infinity,
): Drawing[] {
  const lengthOf = (link: Link) => link.surveyedLength ?? pathLength(networkOf(project).path(link));
  return runsOf(project, results, system).flatMap((run, number) => {
    const parts = inParts(run, lengthOf, (widest * scales.along) / 1000);
    let chainage = 0;
    return parts.flatMap((part, i) => {
      const profile = longProfile(project, results, part);
      const [from, to] = [profile.nodes[0], profile.nodes[profile.nodes.length - 1]].map(({ node }) =>
        brief(node.id, 16),
      );
      const title = words.t('drawing.profile', {
        number: `${number + 1}${parts.length > 1 ? ` (${i + 1}/${parts.length})` : ''}`,
        from,
        to,
      });
      const along =
        (profile.length * 1000) / widest > scales.along
          ? roundStep((profile.length * 1000) / widest)
          : scales.along;
      chainage += profile.length;
      return profileDrawing(profile, title, words, { ...scales, along }, chainage - profile.length) ?? [];
    });
  });
}
