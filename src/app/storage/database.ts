import { openDB, type IDBPDatabase } from 'idb';

const DATABASE = 'rasante';
export const STORE = 'autosave';

let database: Promise<IDBPDatabase> | undefined;

export const connect = () =>
  (database ??= openDB(DATABASE, 1, { upgrade: (db) => db.createObjectStore(STORE) }));
