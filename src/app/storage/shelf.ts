import { readSavedDesign, restoreProject, storeProject, type Stored } from '../../formats/project/document';
import { PROJECT_VERSION, versionOf } from '../../formats/project/migrations';
import { patchBetween } from '../../model/change';
import type { Project } from '../../model/project';
import { connect, STORE } from './database';
import type { DesignRecord } from './design-record';
import { entryOf, replayed, type Entry } from './journal';

/**
 * The projects kept in this browser. Each has a card, a snapshot, a journal of the edits since, and a spare: its first
 * snapshot, or the last that was read back whole. An edit writes only its journal entry, so a city is saved as quickly as a street.
 */

const PARTS = ['card', 'snapshot', 'spare', 'design'] as const;

export interface Card {
  id: string;
  name: string;
  time: number;
  elements: number;
  /** It is as last opened or saved to a file. */
  filed: boolean;
  /** Another revision than the one that a tab last saw is another tab's work. */
  revision: number;
  entries: number;
  /** The time of the snapshot that the journal follows. */
  base?: number;
}

type Snapshot = Stored & { time: number };

const under = (...prefix: string[]) => IDBKeyRange.bound(prefix, [...prefix, []]);

/** What this tab last read or wrote. */
const known = new Map<string, { project: Project; revision: number }>();

export const newId = () => `${Date.now()} ${Math.random()}`;

/** The latest first. */
export async function listProjects(): Promise<Card[]> {
  const { store, done } = (await connect()).transaction(STORE, 'readwrite');
  const list = async () => {
    // A store from before there were cards holds one project, under two plain keys.
    const [lone, levels = []] = await Promise.all([store.get('project'), store.get('levels')]);
    if (lone) {
      const [id, time, { document }] = [newId(), Date.now(), lone];
      const card: Card = {
        id,
        time,
        name: String(document?.name ?? ''),
        elements: document?.elements?.length ?? 0,
        filed: lone.filed === true,
        revision: 0,
        entries: 0,
      };
      await Promise.all([
        store.put(card, ['card', id]),
        store.put({ document, levels, time }, ['snapshot', id]),
        store.delete('project'),
        store.delete('levels'),
      ]);
    }
    return (await store.getAll(under('card'))) as Card[];
  };
  const [cards] = await Promise.all([list(), done]);
  return cards.filter((card) => card?.id).sort((a, b) => b.time - a.time);
}

async function partsOf(
  id: string,
): Promise<[Card, Snapshot, Snapshot | undefined, Entry[], DesignRecord | undefined]> {
  const { store } = (await connect()).transaction(STORE);
  return Promise.all([
    store.get(['card', id]),
    store.get(['snapshot', id]),
    store.get(['spare', id]),
    store.getAll(under('journal', id)),
    store.get(['design', id]),
  ]);
}

export interface Loaded {
  project: Project;
  filed: boolean;
  /** An earlier release stored it. */
  migrated: boolean;
}

export async function loadProject(id: string): Promise<Loaded> {
  const [card, snapshot, spare, journal, record] = await partsOf(id);
  if (journal.length !== card.entries) throw new Error(`journal ${journal.length}/${card.entries}`);
  const project = {
    ...restoreProject(card.name, replayed(snapshot, journal)),
    savedDesign: record?.revision === card.revision ? readSavedDesign(record.design) : null,
  };
  const migrated = versionOf(snapshot.document) < PROJECT_VERSION;
  known.set(id, { project, revision: card.revision });
  // It has just been read whole, so it is the new spare. A full disk must not keep it from opening.
  if (migrated || journal.length || spare?.time !== snapshot.time)
    write(id, project, card.filed, 'settle').catch(() => {});
  return { project, filed: card.filed, migrated };
}

/** The revision under which this tab stored that very project. */
export function revisionOf(id: string, project: Project): number | undefined {
  const last = known.get(id);
  return last?.project === project ? last.revision : undefined;
}

/** The latest state of a damaged project that can be read. */
export async function lastGood(id: string): Promise<{ project: Project; time: number } | undefined> {
  const [, snapshot, spare, journal] = await partsOf(id);
  const read = (from: Snapshot | undefined, entries: Entry[]) => {
    try {
      return (
        from && {
          project: restoreProject('', replayed(from, entries)),
          time: entries.at(-1)?.time ?? from.time,
        }
      );
    } catch {
      return undefined;
    }
  };
  const base = read(snapshot, []) ? snapshot : spare;
  const whole = journal.filter((entry, i) => entry?.number === i && entry.base === base?.time);
  let [low, high] = [0, whole.length];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (read(base, whole.slice(0, middle))) low = middle;
    else high = middle - 1;
  }
  return read(base, whole.slice(0, low));
}

/** False, with nothing written, if another tab has saved this project since. */
export const keepProject = (id: string, project: Project, filed: boolean) =>
  write(id, project, filed, 'edit');

async function write(id: string, project: Project, filed: boolean, why: 'edit' | 'settle'): Promise<boolean> {
  const transaction = (await connect()).transaction(STORE, 'readwrite');
  const { store, done } = transaction;
  const put = async () => {
    const card: Card | undefined = await store.get(['card', id]);
    const last = known.get(id);
    if (card && card.revision !== last?.revision) return undefined;
    const patch = card && last && why === 'edit' ? patchBetween(last.project, project) : undefined;
    const entry = patch && card && entryOf(patch, project, card.entries, card.base);
    const time = Date.now();
    const writes: Promise<unknown>[] = [];
    if (entry) writes.push(store.put(entry, ['journal', id, entry.number]));
    else {
      const snapshot: Snapshot = { ...storeProject({ ...project, savedDesign: null }), time };
      writes.push(store.put(snapshot, ['snapshot', id]), store.delete(under('journal', id)));
      if (!card || why === 'settle') writes.push(store.put(snapshot, ['spare', id]));
    }
    const revision = why === 'settle' && card ? card.revision : Math.random();
    const [entries, base] = entry ? [entry.number + 1, entry.base] : [0, time];
    writes.push(
      store.put(
        { id, name: project.name, time, elements: project.elements.size, filed, revision, entries, base },
        ['card', id],
      ),
    );
    await Promise.all(writes);
    return revision;
  };
  const attempt = put().catch((error) => {
    // A write that throws at once would leave the others to commit without it.
    if (!transaction.error) transaction.abort();
    throw error;
  });
  const [revision] = await Promise.all([attempt, done]);
  if (revision !== undefined) known.set(id, { project, revision });
  return revision !== undefined;
}

export async function deleteProject(id: string, onlyIfOwn = false): Promise<void> {
  const { store, done } = (await connect()).transaction(STORE, 'readwrite');
  if (onlyIfOwn && (await store.get(['card', id]))?.revision !== known.get(id)?.revision) return done;
  known.delete(id);
  await Promise.all([
    ...PARTS.map((part) => store.delete([part, id])),
    store.delete(under('journal', id)),
    done,
  ]);
}
