import { readSavedDesign, restoreProject, storeProject, type Stored } from '../../formats/project/document';
import { PROJECT_VERSION, versionOf } from '../../formats/project/migrations';
import { patchBetween } from '../../model/change';
import type { Project } from '../../model/project';
import { connect, STORE } from './database';
import type { DesignRecord } from './design-record';
import { entryOf, replayed, type JournalEntry } from './journal';

/**
 * The projects kept in this browser. Each has its metadata, a snapshot, a journal of the edits since, and a backup: its first
 * snapshot, or the last that was read back whole. An edit writes only its journal entry, so a city is saved as quickly as a street.
 */

/** The stored keys of the metadata and the backup are card and spare. */
const PARTS = ['card', 'snapshot', 'spare', 'design'] as const;

export interface ProjectMeta {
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
export async function listProjects(): Promise<ProjectMeta[]> {
  const { store, done } = (await connect()).transaction(STORE, 'readwrite');
  const list = async () => {
    // A store from before there was metadata holds one project, under two plain keys.
    const [lone, levels = []] = await Promise.all([store.get('project'), store.get('levels')]);
    if (lone) {
      const id = newId();
      const time = Date.now();
      const { document } = lone;
      const meta: ProjectMeta = {
        id,
        time,
        name: String(document?.name ?? ''),
        elements: document?.elements?.length ?? 0,
        filed: lone.filed === true,
        revision: 0,
        entries: 0,
      };
      await Promise.all([
        store.put(meta, ['card', id]),
        store.put({ document, levels, time }, ['snapshot', id]),
        store.delete('project'),
        store.delete('levels'),
      ]);
    }
    return (await store.getAll(under('card'))) as ProjectMeta[];
  };
  const [metas] = await Promise.all([list(), done]);
  return metas.filter((meta) => meta?.id).sort((a, b) => b.time - a.time);
}

async function partsOf(
  id: string,
): Promise<[ProjectMeta, Snapshot, Snapshot | undefined, JournalEntry[], DesignRecord | undefined]> {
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
  const [meta, snapshot, backup, journal, record] = await partsOf(id);
  if (journal.length !== meta.entries) throw new Error(`journal ${journal.length}/${meta.entries}`);
  const project = {
    ...restoreProject(meta.name, replayed(snapshot, journal)),
    savedDesign: record?.revision === meta.revision ? readSavedDesign(record.design) : null,
  };
  const migrated = versionOf(snapshot.document) < PROJECT_VERSION;
  known.set(id, { project, revision: meta.revision });
  // It has just been read whole, so it is the new backup. A full disk must not keep it from opening.
  if (migrated || journal.length || backup?.time !== snapshot.time)
    write(id, project, meta.filed, 'settle').catch(() => {});
  return { project, filed: meta.filed, migrated };
}

/** The revision under which this tab stored that very project. */
export function revisionOf(id: string, project: Project): number | undefined {
  const last = known.get(id);
  return last?.project === project ? last.revision : undefined;
}

/** The latest state of a damaged project that can be read. */
export async function lastGood(id: string): Promise<{ project: Project; time: number } | undefined> {
  const [, snapshot, backup, journal] = await partsOf(id);
  const read = (from: Snapshot | undefined, entries: JournalEntry[]) => {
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
  const base = read(snapshot, []) ? snapshot : backup;
  const whole = journal.filter((entry, i) => entry?.number === i && entry.base === base?.time);
  let low = 0;
  let high = whole.length;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (read(base, whole.slice(0, middle))) low = middle;
    else high = middle - 1;
  }
  return read(base, whole.slice(0, low));
}

/** False, with nothing written, if another tab has saved this project since. */
export const saveProject = (id: string, project: Project, filed: boolean) =>
  write(id, project, filed, 'edit');

async function write(id: string, project: Project, filed: boolean, why: 'edit' | 'settle'): Promise<boolean> {
  const transaction = (await connect()).transaction(STORE, 'readwrite');
  const { store, done } = transaction;
  const put = async () => {
    const meta: ProjectMeta | undefined = await store.get(['card', id]);
    const last = known.get(id);
    if (meta && meta.revision !== last?.revision) return undefined;
    const patch = meta && last && why === 'edit' ? patchBetween(last.project, project) : undefined;
    const entry = patch && meta && entryOf(patch, project, meta.entries, meta.base);
    const time = Date.now();
    const writes: Promise<unknown>[] = [];
    if (entry) writes.push(store.put(entry, ['journal', id, entry.number]));
    else {
      const snapshot: Snapshot = { ...storeProject({ ...project, savedDesign: null }), time };
      writes.push(store.put(snapshot, ['snapshot', id]), store.delete(under('journal', id)));
      if (!meta || why === 'settle') writes.push(store.put(snapshot, ['spare', id]));
    }
    const revision = why === 'settle' && meta ? meta.revision : Math.random();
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
