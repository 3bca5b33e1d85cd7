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

/** What this tab last read or wrote. Another revision in the store is another tab's work. */
let known = { levels: [] as readonly Float32Array[], revision: 0 };

export async function loadAutosave(): Promise<Autosaved | undefined> {
  const { store } = (await connect()).transaction(STORE);
  const [saved, levels] = await Promise.all([store.get('project'), store.get('levels')]);
  if (!saved) return undefined;
  known = { levels: levels ?? [], revision: saved.revision };
  try {
    const project = restoreProject(STORE, { document: saved.document, levels: levels ?? [] });
    return { project, filed: saved.filed === true };
  } catch (error) {
    // The next save would write over it.
    await (await connect()).put(STORE, { saved, levels }, `unreadable ${new Date().toISOString()}`);
    throw error;
  }
}

/** False, with nothing written, if another tab has saved since. */
export async function autosave({ project, filed }: Autosaved): Promise<boolean> {
  const { document, levels } = storeProject(project);
  const { store, done } = (await connect()).transaction(STORE, 'readwrite');
  const write = async () => {
    const stored = await store.get('project');
    if (stored && stored.revision !== known.revision) return undefined;
    const same =
      stored && levels.length === known.levels.length && levels.every((one, i) => one === known.levels[i]);
    const revision = Math.random();
    await Promise.all([
      store.put({ document, filed, revision }, 'project'),
      same || store.put(levels, 'levels'),
    ]);
    return { levels, revision };
  };
  const [written] = await Promise.all([write(), done]);
  known = written ?? known;
  return !!written;
}
