import { levelAlong } from '../design/ground';
import type { Results } from '../design/results';
import type { Translator } from '../i18n/translator';
import type { LongProfile, Mark, ProfileNode, ProfilePipe } from './long-profile';
import { ticks } from './ticks';

function levelAt(marks: readonly Mark[], at: number): number | undefined {
  const distinct = marks.filter(([chainage], i) => chainage !== marks[i + 1]?.[0]);
  if (distinct.length < 2) return undefined;
  return levelAlong(
    { shares: distinct.map(([chainage]) => chainage), levels: distinct.map(([, level]) => level) },
    at,
  );
}

function within(marks: readonly Mark[], start: number, end: number): Mark[] {
  const [first, last] = [start, end].map((at) => levelAt(marks, at));
  if (first === undefined || last === undefined) return [];
  return [[start, first], ...marks.filter(([at]) => at > start && at < end), [end, last]];
}

/**
 * A force main is one long link, but it is built from stations along it: each change of class, each valve that there
 * is room for, and round chainages. None is within `least` metres of another.
 */
export function stationed(
  profile: LongProfile,
  { pumped }: Results,
  translator: Translator,
  least: number,
): LongProfile {
  const nodes: ProfileNode[] = [profile.nodes[0]];
  const pipes = profile.pipes.flatMap((pipe, i): ProfilePipe[] => {
    const { link, start, end, main, ground } = pipe;
    const own = profile.nodes[i].node.key === link.from ? pumped.get(link.key) : undefined;
    const stops = new Map([
      [start, ''],
      [end, ''],
    ]);
    const shift = start - (own?.start ?? 0);
    const add = (at: number, name: string, room: number) => {
      if (at > start && at < end && [...stops.keys()].every((other) => Math.abs(other - at) > room))
        stops.set(at, name);
    };
    for (const { from } of own?.segments ?? []) add(from + shift, '', 0.01);
    const valves = own?.valves?.toSorted((a, b) => b.kind.localeCompare(a.kind)) ?? [];
    for (const { chainage, kind } of valves) add(chainage + shift, translator.t(`item.${kind}`), least);
    if (own)
      for (const at of ticks(start, end, Math.min((end - start) / 20, (end - start) / least / 3)))
        add(at, '', 1.5 * least);
    const marks = [...stops.keys()].sort((a, b) => a - b);
    for (const at of marks.slice(1, -1))
      nodes.push({
        node: { ...profile.nodes[i].node, id: stops.get(at) ?? '' },
        chainage: at,
        ground: levelAt(ground, at),
      });
    nodes.push(profile.nodes[i + 1]);
    if (!main || marks.length === 2) return [pipe];
    return marks.slice(1).map((to, j) => {
      const from = marks[j];
      const size = own?.segments.find((segment) => segment.to + shift > (from + to) / 2)?.pipe ?? main.size;
      const velocity =
        main.velocity && main.size && size && main.velocity * (main.size.diameter / size.diameter) ** 2;
      const [axis, grade] = [main.axis, main.grade].map((line) => within(line, from, to));
      return {
        ...pipe,
        start: from,
        end: to,
        ground: within(ground, from, to),
        main: { size, axis, grade, velocity },
      };
    });
  });
  return { ...profile, nodes, pipes };
}
