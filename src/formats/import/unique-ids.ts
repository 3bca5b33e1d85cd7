import { familyOf, Labels } from '../../model/labels';
import type { Assembly } from './assembly';

/** Gives every new element a label of its own. */
export function settleIds({ draft, base, added: keys, report }: Assembly): void {
  const added = keys.flatMap((key) => draft.get(key) ?? []);
  const labels = new Labels([...base.elements.values(), ...added.filter(({ id }) => id)]);
  const sets = () => ({ node: new Set<string>(), link: new Set<string>(), load: new Set<string>() });
  const given = sets();
  const taken = sets();
  for (const element of added) given[familyOf(element)].add(element.id.toLowerCase());
  for (const element of base.elements.values()) taken[familyOf(element)].add(element.id.toLowerCase());
  const copies = new Map<string, number>();
  for (const element of added) {
    const family = familyOf(element);
    const isUsed = (id: string) =>
      taken[family].has(id.toLowerCase()) || (id !== element.id && given[family].has(id.toLowerCase()));
    let id = element.id || labels.next(element.kind);
    while (isUsed(id)) {
      const slot = `${family} ${element.id.toLowerCase()}`;
      copies.set(slot, (copies.get(slot) ?? 1) + 1);
      id = element.id ? `${element.id}_${copies.get(slot)}` : labels.next(element.kind);
    }
    taken[family].add(id.toLowerCase());
    if (id !== element.id) draft.put({ ...element, id });
    if (element.id && id !== element.id)
      report.count('note', undefined, 'note.renamed', { name: `${element.id} → ${id}`, target: element.key });
  }
}
