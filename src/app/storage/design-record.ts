import type { SavedDesign } from '../../model/saved-design';
import { connect, STORE } from './database';

/** A project's design is stored apart from its snapshot, and holds for one revision of the project. */
export interface DesignRecord {
  revision: number;
  design: SavedDesign;
}

/** Writes nothing if the project has been changed or deleted since that revision. */
export async function storeDesign(id: string, record: DesignRecord): Promise<void> {
  const { store, done } = (await connect()).transaction(STORE, 'readwrite');
  const meta: { revision: number } | undefined = await store.get(['card', id]);
  await Promise.all([meta?.revision === record.revision && store.put(record, ['design', id]), done]);
}
