import { openDB, type IDBPDatabase } from 'idb';
import { restoreProject, storeProject } from '../../formats/project/document';
import type { Project } from '../../model/project';

/** One store holds the project's document and, written only when they change, its terrain levels. */
const [DATABASE, STORE] = ['rasante', 'autosave'];

export interface Autosaved {
  project: Project;
  /** It is as last opened or saved to a file. */
  filed: boolean;
}

let database: Promise<IDBPDatabase> | undefined;
const connect = () => (database ??= openDB(DATABASE, 1, { upgrade: (db) => db.createObjectStore(STORE) }));

/** Marks whose terrain is in the store, since another tab may have written its own since. */
let written = { levels: [] as readonly Float32Array[], stamp: '' };

export async function loadAutosave(): Promise<Autosaved | undefined> {
  const { store } = (await connect()).transaction(STORE);
  const [saved, levels] = await Promise.all([store.get('project'), store.get('levels')]);
  if (!saved) return undefined;
  try {
    const project = restoreProject(STORE, { document: saved.document, levels: levels ?? [] });
    return { project, filed: saved.filed === true };
  } catch (error) {
    // The next save would write over it.
    await (await connect()).put(STORE, { saved, levels }, `unreadable ${new Date().toISOString()}`);
    throw error;
  }
}

export async function autosave({ project, filed }: Autosaved): Promise<void> {
  const { document, levels } = storeProject(project);
  const { store, done } = (await connect()).transaction(STORE, 'readwrite');
  const write = async () => {
    const same =
      levels.length === written.levels.length && levels.every((one, i) => one === written.levels[i]);
    const saved = store.put({ document, filed }, 'project');
    if (same && (await store.get('stamp')) === written.stamp) return saved;
    written = { levels, stamp: `${Date.now()} ${Math.random()}` };
    return Promise.all([saved, store.put(levels, 'levels'), store.put(written.stamp, 'stamp')]);
  };
  await Promise.all([write(), done]);
}
