import { pathLength } from '../../geo/length';
import type { Link } from '../../model/elements';
import { networkOf } from '../../model/network';
import type { System } from '../../model/systems';
import { longProfile } from '../long-profile';
import { inParts, runsOf } from '../runs';
import { stationed } from '../stationed-profile';
import { briefId, type Drawing } from './drawing';
import type { Subject } from './plan';
import { profileDrawing, type ProfileScales } from './profile';

function scaleFrom(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5].find((step) => step * power >= least) ?? 10);
}

/** The profile of every pipe of a network, run by run, in parts no wider than `widest` millimetres. */
export function profileDrawings(
  { project, results, translator }: Subject,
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
        briefId(node.id, 16),
      );
      const title = translator.t('drawing.profile', {
        number: `${number + 1}${parts.length > 1 ? ` (${i + 1}/${parts.length})` : ''}`,
        from,
        to,
      });
      const fitting = (profile.length * 1000) / widest;
      // A lone force main may be far longer or shorter than the usual pipe, so it takes a scale of its own.
      const isLone = parts.length === 1 && part.links[0].kind === 'force_main' && widest < Infinity;
      const along = isLone || fitting > scales.along ? Math.max(250, scaleFrom(fitting)) : scales.along;
      const drawn = stationed(profile, results, translator, (4 * scales.textHeight * along) / 1000);
      chainage += profile.length;
      return (
        profileDrawing(
          drawn,
          title,
          translator,
          { ...scales, along, tallest: isLone ? 2.5 * scales.tallest : scales.tallest },
          chainage - profile.length,
        ) ?? []
      );
    });
  });
}
