import { footOnPath } from '../../geo/plane';
import type { Link } from '../../model/elements';
import { append } from '../../model/network';
import type { Assembly } from './assembly';

/** Drops a pipe that is drawn twice. Two that differ in what they state may be twin barrels, and are both kept. */
export function dropDoubles(assembly: Assembly): void {
  const { draft, origins, report, tolerance } = assembly;
  const between = new Map<string, Link[]>();
  const follows = (a: Link, b: Link) =>
    a.bends.every((bend) => footOnPath(draft.path(b), bend).gap <= tolerance);
  for (const [key, origin] of origins) {
    const link = draft.link(key);
    if (link.from === link.to) {
      draft.remove(key);
      origins.delete(key);
      report.count('caution', origin.file, 'note.noLength', { name: link.id || '–', target: link.from });
      continue;
    }
    const slot = `${link.kind} ${Math.min(link.from, link.to)} ${Math.max(link.from, link.to)}`;
    const first =
      origin.own && origin.named
        ? undefined
        : between.get(slot)?.find((other) => follows(link, other) && follows(other, link));
    const isCopy = first && agree(first, link) && (!origin.named || !link.id || link.id === first.id);
    if (first)
      report.count(
        'caution',
        origin.file,
        isCopy ? 'note.doubles' : 'note.twins',
        isCopy && link.id ? { name: link.id, target: first.key } : assembly.item(isCopy ? first.key : key),
      );
    if (isCopy) {
      draft.remove(key);
      origins.delete(key);
    } else {
      append(between, slot, link);
    }
  }
}

/** The second says nothing that the first does not. */
function agree(first: Link, second: Link): boolean {
  const levels = ({ invertUp, invertDown }: Link) =>
    [invertUp, invertDown].flatMap((level) => level?.toFixed(2) ?? []);
  const fields = ['diameter', 'specialSection', 'material', 'population', 'inflow', 'demand'] as const;
  return (
    fields.every((field) => second[field] === undefined || second[field] === first[field]) &&
    levels(second).every((level) => levels(first).includes(level))
  );
}
