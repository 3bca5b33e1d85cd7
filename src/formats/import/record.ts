import * as v from 'valibot';
import { message, type Message } from '../../i18n/messages';
import { FIELDS } from '../../model/field-table';
import { VALVE_TYPES, type FromModel, type PumpCurve, type ValveType } from '../../model/field-spec';
import type { Link } from '../../model/elements';
import { FIELD_LIST, numberSpecOf, type NumberField } from '../../model/fields';
import { isRecord } from '../../model/settings';
import type { Works } from '../../model/works';
import { excerpt, InputError, nearestName } from '../input-error';
import { classesSchema, curveSchema, fromModelSchema } from '../model-schemas';
import { isResultName } from '../properties';
import { faultInWorks } from '../works';
import { Cells } from './cells';
import { plainName } from './column-names';
import { columnsOf } from './column-samples';
import type { Reading } from './guess';
import { placeOf, pointsOf, type RawFeature } from './layer';
import { locksOf } from './locks';
import { isBlank, isFiller, isUnknownWord, roughNumber } from './numbers';
import { extentOf, type Item, type Report } from './report';
import { isNotRound, readSize, type Size } from './sizes';
import { flagOf, kindOfWord, KINDS, type FeatureKind } from './vocabulary';

const DERIVED_GROUNDS: readonly unknown[] = ['grid', 'triangulation', 'carried', 'manholes', 'online'];
const STATUSES = ['pass', 'warn', 'fail'];
/** With more of a column unreadable than this, it is the column or its unit that is wrong. */
const MOST_SET_ASIDE = 0.05;
/** A feature in pieces shares out the first of these, and can give none of the second to any piece. */
const SHARED = ['population', 'inflow_lps', 'demand_lps', 'surveyed_length_m'];
const OF_THE_WHOLE = /^(from|to)$|_(up|down)_m$/;

const isUnknownSize = (value: unknown) =>
  isUnknownWord(value) || [0, -1, 999, 9999].includes(roughNumber(value)) || isFiller(roughNumber(value));

/** What the records of one layer share. */
export function sourceOf(reading: Reading, report: Report) {
  const present = new Set([
    ...reading.columns.keys(),
    ...columnsOf(reading.layer).map((column) => column.trim().toLowerCase()),
  ]);
  return {
    reading,
    report,
    cells: new Cells(reading),
    inputs: FIELD_LIST.filter(
      ({ name }) => present.has(name) || name === 'existing' || name === 'diameter_mm',
    ),
    /** How many values of each field could not be read. */
    setAside: new Map<string, number>(),
  };
}

/** One feature's attributes, read through the column choices. Every refusal names the feature and the column. */
export class FeatureRecord {
  readonly file: string;
  readonly reading: Reading;
  /** The element that it became. */
  key?: number;

  constructor(
    private readonly source: ReturnType<typeof sourceOf>,
    readonly feature: RawFeature,
  ) {
    this.reading = source.reading;
    this.file = source.reading.layer.file;
  }

  columnOf(name: string): string | undefined {
    const columns = this.reading.columns.get(name);
    if (!columns || (this.feature.share && OF_THE_WHOLE.test(name))) return undefined;
    return columns.find((column) => !isBlank(this.feature.attributes[column]));
  }

  raw(name: string): unknown {
    const column = this.columnOf(name);
    return column === undefined ? undefined : this.feature.attributes[column];
  }

  /** The value stands under the contract's own name. */
  isOwn(name: string): boolean {
    return this.source.cells.isOwn(name, this.columnOf(name) ?? '');
  }

  refuse(cause: Message): InputError {
    return new InputError(
      this.file,
      cause,
      placeOf(this.feature.number, this.raw('id') ?? this.feature.ownId, this.reading.layer.origin),
    );
  }

  get item(): Item {
    return {
      name: this.id ?? `#${this.feature.number}`,
      target: this.key ?? extentOf(pointsOf(this.feature.shape))[0],
    };
  }

  get id(): string | undefined {
    return this.text('id') ?? this.feature.ownId;
  }

  text(name: string): string | undefined {
    const value = this.raw(name);
    if (typeof value === 'object') throw this.refuse(message('error.notText', { name }));
    return value === undefined ? undefined : String(value).trim().normalize();
  }

  private unknown(column: string, value: unknown): undefined {
    this.source.report.count('caution', this.file, 'note.unknowns', this.item, {
      column: excerpt(column),
      value: excerpt(value),
    });
  }

  /** A few bad cells in another program's layer are reported; more, or any under our own names, are refused. */
  private reject(name: string, cause: Message): undefined {
    const { setAside, report, reading } = this.source;
    const count = (setAside.get(name) ?? 0) + 1;
    if ((this.isOwn(name) && name !== 'z') || count > MOST_SET_ASIDE * reading.layer.features.length)
      throw this.refuse(cause);
    setAside.set(name, count);
    const { name: id, target } = this.item;
    report.count(
      'caution',
      this.file,
      'note.setAside',
      { name: `${id} (${excerpt(this.raw(name))})`, target },
      { column: excerpt(this.columnOf(name)) },
    );
  }

  /** In SI. */
  number(name: string, field: NumberField, perUnit = 1): number | undefined {
    const column = this.columnOf(name);
    if (column === undefined) return undefined;
    const value = this.feature.attributes[column];
    const fits = (one: number) =>
      one >= FIELDS[field].range[0] * perUnit && one <= FIELDS[field].range[1] * perUnit;
    const given =
      this.hasOrigin && typeof value === 'number'
        ? value
        : this.source.cells.number(name, column, value, fits);
    if (given === undefined) return this.unknown(column, value);
    const checked = this.checked(name, field, perUnit, given);
    return checked && this.feature.share && SHARED.includes(name) ? checked * this.feature.share : checked;
  }

  private checked(name: string, field: NumberField, perUnit: number, given: number): number | undefined {
    const column = excerpt(this.columnOf(name));
    if (Number.isNaN(given))
      return this.reject(name, message('error.notNumber', { name: column, value: excerpt(this.raw(name)) }));
    const [min, max] = FIELDS[field].range.map((bound) => bound * perUnit);
    // An imported model may hold what no real network does, and must come back as it went.
    if (this.hasOrigin ? !Number.isFinite(given) : given < min || given > max)
      return this.reject(name, message('error.range', { name: column, value: String(given), min, max }));
    if (numberSpecOf(field).whole && !Number.isInteger(given))
      throw this.refuse(message('error.notWhole', { name: column, value: String(given) }));
    return given / perUnit;
  }

  /** What the size, shape and type columns say of the pipe's section. */
  private section(): Pick<Link, 'diameter' | 'nominal' | 'specialSection'> {
    const name = 'diameter_mm';
    const column = this.columnOf(name);
    const value = this.raw(name);
    const shape = [this.text('section'), this.statesKind ? undefined : this.text('kind')].find(
      (word) => word && isNotRound(word),
    );
    if (column === undefined) return { specialSection: shape };
    if (!this.hasOrigin && isUnknownSize(value))
      return { diameter: this.unknown(column, value), specialSection: shape };
    const size = this.sizeIn(column, value);
    if (size?.section) return { specialSection: size.section };
    if (shape) return { specialSection: `${shape} ${excerpt(value)}` };
    if (size && size.millimetres !== roughNumber(value))
      this.source.report.size(this.file, excerpt(value), size.millimetres);
    return {
      diameter: this.checked(name, 'diameter', 1000, size?.millimetres ?? NaN),
      nominal: size?.nominal,
    };
  }

  private sizeIn(column: string, value: unknown): Size | undefined {
    const unit = this.reading.units.get('diameter_mm');
    const isSure = this.reading.sure.has('diameter_mm');
    if (!unit && !Number.isNaN(roughNumber(value)))
      throw this.refuse(message('error.sizeUnit', { name: excerpt(column), value: excerpt(value) }));
    if (typeof value === 'number' && (isSure || value >= 50) && unit === 'mm') return { millimetres: value };
    return readSize(value, unit ?? 'mm', isSure, this.text('material'));
  }

  flag(name: string): boolean | undefined {
    const value = this.raw(name);
    if (value === undefined) return (name === 'existing' && this.reading.existing) || undefined;
    return (
      flagOf(value, name) ?? this.reject(name, message('error.notFlag', { name, value: excerpt(value) }))
    );
  }

  private valveType(name: string): ValveType | undefined {
    const value = this.text(name);
    const type = VALVE_TYPES.find((known) => known === value?.toLowerCase());
    if (value === undefined || type) return type;
    throw this.refuse(
      message('error.settingChoice', {
        value: `${name}: ${excerpt(value)}`,
        choices: VALVE_TYPES.join(', '),
      }),
    );
  }

  /** A GIS saves a list or an object as JSON in a text. */
  private structured<Value>(name: string, schema: v.GenericSchema<unknown, Value>): Value | undefined {
    const value = this.raw(name);
    if (value === undefined) return undefined;
    const parsed = v.safeParse(v.union([schema, v.pipe(v.string(), v.parseJson(), schema)]), value);
    if (!parsed.success) throw this.refuse(message('error.notShape', { name }));
    return parsed.output;
  }

  private curve(name: string): PumpCurve | undefined {
    return this.structured(name, curveSchema)?.map(([flow, head]) => [flow / 1000, head]);
  }

  private classes(name: string): Link['classes'] {
    return this.structured(name, classesSchema)?.sort(([a], [b]) => a - b);
  }

  private works(name: string): Works | undefined {
    const works = this.structured(name, v.custom<Works>(isRecord));
    const fault = works && faultInWorks(works);
    if (fault) throw this.refuse(fault);
    return works;
  }

  private origin(name: string): FromModel | undefined {
    return this.structured(name, fromModelSchema);
  }

  /** Rasante's own `kind` must be right. Another program's column has words of its own, which are passed over. */
  get kind(): FeatureKind | undefined {
    const value = this.text('kind');
    if (value === undefined) return undefined;
    const kind = kindOfWord(value);
    if (!this.statesKind) return kind === 'junction' ? undefined : kind;
    if (!kind)
      throw this.refuse(
        message('error.unknownKind', { value: excerpt(value), nearest: nearestName(value, KINDS) }),
      );
    return kind;
  }

  /** It came from an EPANET file. */
  get hasOrigin(): boolean {
    return this.raw('epanet') !== undefined;
  }

  get statesKind(): boolean {
    return plainName(this.columnOf('kind') ?? '') === 'kind';
  }

  /** It was written with results, so its slope and node invert are results too unless a lock names them. */
  get hasResults(): boolean {
    return STATUSES.includes(this.feature.attributes.status as string);
  }

  /** The element's attributes, and under `extra` whatever Rasante does not know. */
  attributes(family: 'node' | 'link' | 'load', kind: FeatureKind): Record<string, unknown> {
    const locked = locksOf(this);
    const attributes: Record<string, unknown> = locked.length ? { locked } : {};
    const read = ['id', 'kind', 'locked', ...(family === 'link' ? ['from', 'to'] : [])];
    for (const input of this.source.inputs) {
      // Another program's layer may have a column of that name.
      if (input.type === 'works' && !this.statesKind) continue;
      if (!input.on.includes(family) || (input.lock === 'required' && !locked.includes(input.name))) continue;
      read.push(input.name);
      for (const [field, value] of this.fieldsFrom(input, kind))
        if (value !== undefined) attributes[field] = value;
    }
    // A level that turned out to be unknown cannot be kept.
    if (family === 'node' && attributes.invert === undefined && locked.includes(FIELDS.invert.name)) {
      attributes.locked = locked.filter((name) => name !== FIELDS.invert.name);
    }
    if (attributes.wellLength !== undefined) attributes.rectangular ??= true;
    if (attributes.ground !== undefined) this.demoteDerivedGround(attributes);
    const extra = this.unreadColumns(read);
    if (extra.length) attributes.extra = Object.fromEntries(extra);
    return attributes;
  }

  private fieldsFrom(
    input: (typeof FIELD_LIST)[number],
    kind: FeatureKind,
  ): [field: string, value: unknown][] {
    const { name, field } = input;
    if (field === 'diameter') return Object.entries(this.section());
    // Only a source's head is an input, or that of a tank with no floor given.
    if (field === 'head' && kind !== 'source' && (kind !== 'tank' || this.columnOf('tower_m'))) return [];
    return [
      [
        field,
        input.type === 'number'
          ? this.number(name, field as NumberField, input.perSi)
          : this[input.type](name),
      ],
    ];
  }

  /** A level that an earlier run derived is no surveyed one. */
  private demoteDerivedGround(attributes: Record<string, unknown>): void {
    const source = this.feature.attributes.ground_source;
    if (!DERIVED_GROUNDS.includes(source)) return;
    if (source !== 'manholes')
      attributes.lastGround = { level: attributes.ground, source: source === 'online' ? source : 'carried' };
    delete attributes.ground;
  }

  private unreadColumns(read: readonly string[]): [string, unknown][] {
    const extra: [string, unknown][] = [];
    for (const column in this.feature.attributes) {
      const value = this.feature.attributes[column];
      // Another program's "status" is not a result of ours, and must outlive the one that we write.
      if (column === 'status' && value !== null && !this.hasResults) extra.push(['source_status', value]);
      else if (!isResultName(column) && !read.includes(column.trim().toLowerCase()))
        extra.push([column, value]);
    }
    return extra;
  }
}
