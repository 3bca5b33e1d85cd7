import { isRecord } from '../../model/settings';

type Document = Record<string, unknown>;

/** The first entry turns format 1 into format 2, the second 2 into 3, and so on. */
const MIGRATIONS: readonly ((document: Document) => Document)[] = [
  (document) => ({ alternatives: [], backdrop: [], ...document }),
  // Format 2 kept no design, and none can be made up for it.
  (document) => ({
    savedDesign: null,
    ...document,
    alternatives: Array.isArray(document.alternatives)
      ? document.alternatives.map((one) => ({ savedDesign: null, ...one }))
      : document.alternatives,
  }),
];

export const PROJECT_VERSION = MIGRATIONS.length + 1;

export const versionOf = (document: unknown) => (isRecord(document) ? Number(document.version) : NaN);

/** A stored document in the present format. What is damaged is passed on, for the schema to name the place. */
export function migrate(document: unknown): unknown {
  const version = versionOf(document);
  if (!isRecord(document) || !Number.isInteger(version) || version < 1) return document;
  const migrated = MIGRATIONS.slice(version - 1).reduce((older, step) => step(older), document);
  return { ...migrated, version: PROJECT_VERSION };
}
