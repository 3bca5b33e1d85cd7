import * as v from 'valibot';
import { VALVE_TYPES, type Family, type FieldSpec, type FieldValues } from '../../model/field-spec';
import { FIELD_LIST } from '../../model/fields';
import { LINK_KINDS, LOAD_KINDS, NODE_KINDS } from '../../model/kinds';
import { isRecord } from '../../model/settings';
import type { Works } from '../../model/works';
import { classesSchema, curveSchema, finite, fromModelSchema } from '../model-schemas';
import { faultInWorks } from '../works';

/** The schema of a stored element, from the table of fields. */

export const count = v.pipe(v.number(), v.integer(), v.minValue(1));
const within = (min: number, max: number) => v.pipe(v.number(), v.minValue(min), v.maxValue(max));
export const position = v.tuple([within(-180, 180), within(-90, 90)]);
/** Numbers are unbounded, since merging, locking and imported models can all give what a user could not type. */
export const VALUE_SCHEMAS: { [Type in keyof FieldValues]: v.GenericSchema<FieldValues[Type]> } = {
  number: finite,
  flag: v.boolean(),
  text: v.string(),
  valveType: v.picklist(VALVE_TYPES),
  curve: curveSchema,
  classes: classesSchema,
  works: v.custom<Works>((works) => !faultInWorks(works)),
  origin: fromModelSchema,
};

/** A count is bounded all the same, since the design loops over it. */
const schemaOf = (spec: FieldSpec) =>
  spec.type === 'number' && spec.whole
    ? v.pipe(within(...spec.range), v.integer())
    : VALUE_SCHEMAS[spec.type];

function entriesOf(family: Family) {
  const fields = FIELD_LIST.filter(({ on }) => on.includes(family));
  return {
    key: count,
    id: v.string(),
    locked: v.optional(v.array(v.string())),
    extra: v.optional(v.custom<Record<string, unknown>>(isRecord)),
    ...(Object.fromEntries(fields.map((spec) => [spec.field, v.optional(schemaOf(spec))])) as object),
  };
}

export const element = v.variant('kind', [
  v.object({
    ...entriesOf('node'),
    kind: v.picklist(NODE_KINDS),
    position,
    lastGround: v.optional(v.object({ level: finite, source: v.picklist(['carried', 'online']) })),
  }),
  v.object({
    ...entriesOf('link'),
    kind: v.picklist(LINK_KINDS),
    from: count,
    to: count,
    bends: v.array(position),
  }),
  v.object({
    ...entriesOf('load'),
    kind: v.picklist(LOAD_KINDS),
    shape: v.union([
      v.object({ point: position }),
      v.object({ polygons: v.array(v.array(v.pipe(v.array(position), v.minLength(4)))) }),
    ]),
  }),
]);
