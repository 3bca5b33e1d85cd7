import * as v from 'valibot';
import { projectionOf } from '../../geo/crs';
import type { Grid } from '../../geo/terrain/grid';
import { message } from '../../i18n/messages';
import { isLink, isNode, type Element } from '../../model/elements';
import { BACKDROP_KINDS, type Project } from '../../model/project';
import { CHOSEN_NUMBERS } from '../../model/saved-design';
import { WORK_KINDS } from '../../model/works';
import { excerpt, InputError, reasonOf } from '../input-error';
import { classesSchema, finite, modelFileSchema } from '../model-schemas';
import { readSettings } from '../settings';
import { count, element, position } from './element-schema';
import { migrate, PROJECT_VERSION, versionOf } from './migrations';

/** A project as stored, in a file or in the browser: a JSON document, and each grid's levels beside it. */

export interface Stored {
  document: unknown;
  levels: readonly Float32Array[];
}

const crs = v.object({ name: v.string(), definition: v.string() });
const grid = v.object({
  name: v.string(),
  crs,
  columns: count,
  rows: count,
  transform: v.tuple([finite, finite, finite, finite, finite, finite]),
  /** An index into the stored levels. */
  levels: v.number(),
});
const savedDesign = v.object({
  total: finite,
  elements: v.array(
    v.object({
      key: count,
      ends: v.optional(v.tuple([count, count])),
      ...v.entriesFromList(CHOSEN_NUMBERS, v.optional(finite)),
      nominal: v.optional(v.string()),
      material: v.optional(v.string()),
      classes: v.optional(classesSchema),
      startsDry: v.optional(v.boolean()),
      works: v.optional(v.record(v.picklist(WORK_KINDS), v.record(v.string(), finite))),
    }),
  ),
});
const design = {
  savedDesign: v.nullable(savedDesign),
  mode: v.picklist(['design', 'check']),
  settings: v.unknown(),
  modelFile: v.nullish(modelFileSchema, null),
  elements: v.array(element),
};
const schema = v.object({
  format: v.literal('rasante'),
  version: v.literal(PROJECT_VERSION),
  name: v.string(),
  credit: v.string(),
  ...design,
  alternatives: v.array(v.object({ name: v.string(), ...design })),
  crs: v.nullable(crs),
  terrain: v.object({ grids: v.array(grid), spots: v.array(v.tuple([finite, finite, finite])) }),
  backdrop: v.array(
    v.object({
      kind: v.picklist(BACKDROP_KINDS),
      name: v.optional(v.string()),
      path: v.pipe(v.array(position), v.minLength(2)),
    }),
  ),
  onlineGrid: v.nullable(grid),
});

export function storeProject({ elements, terrain, onlineGrid, ...fields }: Project): Stored {
  const levels: Float32Array[] = [];
  const apart = (one: Grid) => ({ ...one, levels: levels.push(one.levels) - 1 });
  const document = {
    format: 'rasante',
    version: PROJECT_VERSION,
    ...fields,
    terrain: { ...terrain, grids: terrain.grids.map(apart) },
    onlineGrid: onlineGrid && apart(onlineGrid),
    elements: [...elements.values()],
    alternatives: fields.alternatives.map((one) => ({ ...one, elements: [...one.elements.values()] })),
  };
  return { document, levels };
}

/** Null if it is damaged, since the project is whole without it. */
export const readSavedDesign = (stored: unknown) =>
  v.parse(v.fallback(v.nullable(savedDesign), null), stored);

export const damaged = (file: string, detail: string) =>
  new InputError(file, message('error.damagedProject', { detail }));

export function restoreProject(file: string, { document, levels }: Stored): Project {
  if (versionOf(document) > PROJECT_VERSION) {
    throw new InputError(
      file,
      message('error.version', { version: String(versionOf(document)), known: PROJECT_VERSION }),
    );
  }
  const parsed = v.safeParse(schema, migrate(document), { abortEarly: true });
  if (!parsed.success) throw damaged(file, v.getDotPath(parsed.issues[0]) ?? 'project.json');
  const { format, version, terrain, onlineGrid, elements: list, settings, ...fields } = parsed.output;

  const joined = (one: v.InferOutput<typeof grid>): Grid => {
    if (levels[one.levels]?.length !== one.columns * one.rows) throw damaged(file, excerpt(one.name));
    return { ...one, levels: levels[one.levels] };
  };
  try {
    for (const system of [fields.crs, ...terrain.grids.map((one) => one.crs), onlineGrid?.crs])
      if (system) projectionOf(system);
  } catch (error) {
    throw damaged(file, reasonOf(error));
  }
  return {
    ...fields,
    settings: readSettings(file, settings),
    terrain: { ...terrain, grids: terrain.grids.map(joined) },
    onlineGrid: onlineGrid && joined(onlineGrid),
    elements: elementsOf(file, list),
    alternatives: fields.alternatives.map((one) => ({
      ...one,
      settings: readSettings(file, one.settings),
      elements: elementsOf(file, one.elements),
    })),
  };
}

function elementsOf(file: string, list: readonly Element[]): Map<number, Element> {
  const elements = new Map<number, Element>(list.map((one) => [one.key, one]));
  if (elements.size < list.length) throw damaged(file, 'elements.key');
  for (const link of list) {
    const ends = isLink(link) ? [elements.get(link.from), elements.get(link.to)] : [];
    if (!ends.every((end) => end && isNode(end))) throw damaged(file, excerpt(link.id));
  }
  return elements;
}
