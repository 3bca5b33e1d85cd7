import type { Family, FieldSpec, FieldValues, NumberSpec } from './field-spec';
import { FIELDS } from './field-table';
import type { Kind } from './kinds';

/** Views of the table of fields. */

type Table = typeof FIELDS;
export type Field = keyof Table;

type FieldWith<Shape> = { [Name in Field]: Table[Name] extends Shape ? Name : never }[Field];
export type NumberField = FieldWith<{ type: 'number' }>;
export type FlagField = FieldWith<{ type: 'flag' }>;
export type Lockable = FieldWith<{ lock: string }>;
/** A field that forms or tables list. The type checker asks for its label. */
export type ListedField = FieldWith<{ form: unknown } | { table: unknown }>;

/** The fields that the elements of a family can have. */
export type Attributes<Of extends Family> = {
  -readonly [
    Name in keyof Table as Of extends Table[Name]['on'][number] ? Name : never
  ]?: FieldValues[Table[Name]['type']];
};

export const FIELD_LIST = Object.entries(FIELDS).map(([field, spec]) => ({
  ...(spec as FieldSpec),
  field: field as Field,
}));

export const specOf = (field: Field): FieldSpec => FIELDS[field];
export const numberSpecOf = (field: NumberField): NumberSpec => FIELDS[field];

export const isNumberField = (field: Field): field is NumberField => FIELDS[field].type === 'number';
export const isLockable = (field: Field): field is Lockable => !!specOf(field).lock;
export const needsLock = (field: Field) => specOf(field).lock === 'required';

export const LOCKABLE_FIELDS = FIELD_LIST.map(({ field }) => field).filter(isLockable);

export const extensiveFieldsOf = (family: Family) =>
  FIELD_LIST.flatMap(({ field, on }) =>
    isNumberField(field) && numberSpecOf(field).extensive && on.includes(family) ? field : [],
  );

export const fieldValue = <Name extends Field>(element: object, field: Name) =>
  (element as Partial<Record<Field, unknown>>)[field] as FieldValues[Table[Name]['type']] | undefined;

/** The fields that the form or the table of a kind lists, in the order of the table of fields. */
export const listedFields = (where: 'form' | 'table', kind: Kind) =>
  FIELD_LIST.flatMap((spec) => (spec[where]?.some((one) => one === kind) ? (spec.field as ListedField) : []));
