import type { Stored } from '../../formats/project/document';
import type { Patch } from '../../model/change';
import type { Element, Key } from '../../model/elements';
import type { Project, ProjectFields } from '../../model/project';

/** One saved edit. */
export interface JournalEntry {
  number: number;
  /** The time of the snapshot that it follows. */
  base?: number;
  time: number;
  fields: Partial<ProjectFields>;
  elements: [Key, Element | undefined][];
}

/** These are stored in another form than they are held in. */
const RESHAPED: readonly string[] = [
  'terrain',
  'onlineGrid',
  'alternatives',
] satisfies (keyof ProjectFields)[];
const FEW = 100;

/** Undefined if the edit calls for a new snapshot. The saved design has a record of its own. */
export function entryOf(
  { fields: { savedDesign, ...fields }, elements }: Patch,
  project: Project,
  number: number,
  base?: number,
): JournalEntry | undefined {
  const isLarge = elements.size > FEW + project.elements.size / 2;
  if (isLarge || Object.keys(fields).some((name) => RESHAPED.includes(name))) return undefined;
  return { number, base, time: Date.now(), fields, elements: [...elements] };
}

/** The stored document after its edits. It is validated afterwards, like any other. */
export function replayed(snapshot: Stored, journal: readonly JournalEntry[]): Stored {
  if (!journal.length) return snapshot;
  const document = { ...(snapshot.document as { elements: Element[] }) };
  const elements = new Map(document.elements.map((element) => [element.key, element]));
  for (const entry of journal) {
    Object.assign(document, entry.fields);
    for (const [key, element] of entry.elements) {
      if (element) elements.set(key, element);
      else elements.delete(key);
    }
  }
  return { ...snapshot, document: { ...document, elements: [...elements.values()] } };
}
