import * as v from 'valibot';
import { projectionOf } from '../../geo/crs';
import type { Grid } from '../../geo/terrain/grid';
import { message } from '../../i18n/messages';
import {
  isLink,
  isNode,
  LINK_KINDS,
  LOAD_KINDS,
  NODE_KINDS,
  VALVE_TYPES,
  type Element,
} from '../../model/elements';
import { BACKDROP_KINDS, type Project } from '../../model/project';
import { RANGES, type NumberField } from '../../model/ranges';
import { CHOSEN_NUMBERS } from '../../model/saved-design';
import { isRecord } from '../../model/settings';
import { WORK_KINDS, type Works } from '../../model/works';
import { excerpt, InputError, reasonOf } from '../input-error';
import { classesSchema, curveSchema, finite, fromModelSchema, modelFileSchema } from '../model-schemas';
import { readSettings } from '../settings';
import { faultInWorks } from '../works';
import { migrate, PROJECT_VERSION, versionOf } from './migrations';

/** A project as stored, in a file or in the browser: a JSON document, and each grid's levels beside it. */

export interface Stored {
  document: unknown;
  levels: readonly Float32Array[];
}

const count = v.pipe(v.number(), v.integer(), v.minValue(1));
const within = (min: number, max: number) => v.pipe(v.number(), v.minValue(min), v.maxValue(max));
const position = v.tuple([within(-180, 180), within(-90, 90)]);
const flag = v.optional(v.boolean());
/** Unbounded: merging, locking and imported models can all give what a user could not type. */
const numbers = <F extends NumberField>(...fields: F[]) =>
  Object.fromEntries(fields.map((field) => [field, v.optional(finite)])) as Record<
    F,
    v.OptionalSchema<typeof finite, undefined>
  >;

const common = {
  key: count,
  id: v.string(),
  existing: flag,
  locked: v.optional(v.array(v.string())),
  extra: v.optional(v.custom<Record<string, unknown>>(isRecord)),
  epanet: v.optional(fromModelSchema),
  ...numbers('population', 'inflow', 'demand'),
};
const element = v.variant('kind', [
  v.object({
    ...common,
    kind: v.picklist(NODE_KINDS),
    position,
    lastGround: v.optional(v.object({ level: finite, source: v.picklist(['carried', 'online']) })),
    hydrant: flag,
    rectangular: flag,
    inSeries: flag,
    surgeProtected: flag,
    timedStart: flag,
    works: v.optional(v.custom<Works>((works) => !faultInWorks(works))),
    curve: v.optional(curveSchema),
    dutyPumps: v.optional(v.pipe(count, v.maxValue(RANGES.dutyPumps[1]))),
    ...numbers(
      'inflowLowest',
      'inflowMean',
      'inflowPeak',
      'pumpFlow',
      'wellVolume',
      'wellWidth',
      'wellLength',
    ),
    ...numbers('standbyPumps', 'efficiency', 'pumpLevel', 'npshRequired'),
    ...numbers(
      'ground',
      'invert',
      'tailwater',
      'head',
      'tower',
      'levelMin',
      'levelMax',
      'levelInitial',
      'tankDiameter',
    ),
  }),
  v.object({
    ...common,
    kind: v.picklist(LINK_KINDS),
    from: count,
    to: count,
    bends: v.array(position),
    nominal: v.optional(v.string()),
    material: v.optional(v.string()),
    specialSection: v.optional(v.string()),
    ...numbers('diameter', 'manningN', 'hazenC', 'roughness'),
    ...numbers('invertUp', 'invertDown', 'slope', 'surveyedLength', 'minorLoss'),
    ...numbers('settingHead', 'settingFlow', 'settingLoss', 'pumpPower', 'npshRequired', 'wall', 'modulus'),
    classes: v.optional(classesSchema),
    valveType: v.optional(v.picklist(VALVE_TYPES)),
    curve: v.optional(curveSchema),
    closed: flag,
    heldOpen: flag,
    checkValve: flag,
    gateAtFrom: flag,
    gateAtTo: flag,
    startsDry: flag,
    footway: flag,
    branch: flag,
    carriesOnly: flag,
  }),
  v.object({
    ...common,
    kind: v.picklist(LOAD_KINDS),
    shape: v.union([
      v.object({ point: position }),
      v.object({ polygons: v.array(v.array(v.pipe(v.array(position), v.minLength(4)))) }),
    ]),
  }),
]);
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
      ...numbers(...CHOSEN_NUMBERS),
      nominal: v.optional(v.string()),
      material: v.optional(v.string()),
      classes: v.optional(classesSchema),
      startsDry: flag,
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
