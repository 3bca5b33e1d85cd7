import * as v from 'valibot';
import { message, type Message } from '../../i18n/words';
import {
  LINK_KINDS,
  LOAD_KINDS,
  LOCK_NAMES,
  NODE_KINDS,
  VALVE_TYPES,
  type FromModel,
  type Kind,
  type Link,
  type PumpCurve,
  type ValveType,
} from '../../model/elements';
import { isWhole, RANGES, type NumberField } from '../../model/ranges';
import { excerpt, InputError, nearestName } from '../input-error';
import { classesSchema, curveSchema, fromModelSchema } from '../model-schemas';
import { FIELD_NAMES, INPUTS, RESULT_NAMES } from '../properties';
import { plainName } from './columns';
import { placeOf, type RawFeature } from './layer';

export const SPOT_KIND = 'spot_level';
const KINDS: readonly string[] = [...NODE_KINDS, ...LINK_KINDS, ...LOAD_KINDS, SPOT_KIND];
const KIND_WORDS = new Map<string, string>([
  ...KINDS.map((kind) => [plainName(kind), kind] as const),
  ['buzon', 'manhole'],
  ['descarga', 'outfall'],
  ['tramo', 'sewer'],
  ['conduit', 'sewer'],
  ['pumppipe', 'force_main'],
]);

const STATUSES = ['pass', 'warn', 'fail'];
const YES = ['true', '1', 'yes', 'y', 'si', 's', 'sim', 't', 'verdadero'];
const NO = ['false', '0', 'no', 'n', 'nao', 'f', 'falso'];

const isBlank = (value: unknown) =>
  value === undefined || value === null || (typeof value === 'string' && !value.trim());

/** One feature's attributes, read through the column choices. Every refusal names the feature and the column. */
export class FeatureRecord {
  constructor(
    readonly file: string,
    readonly feature: RawFeature,
    private readonly columns: ReadonlyMap<string, readonly string[]>,
    private readonly allExisting = false,
  ) {}

  private columnOf(name: string): string | undefined {
    return this.columns.get(name)?.find((column) => !isBlank(this.feature.attributes[column]));
  }

  private raw(name: string): unknown {
    const column = this.columnOf(name);
    return column === undefined ? undefined : this.feature.attributes[column];
  }

  refuse(cause: Message): InputError {
    return new InputError(
      this.file,
      cause,
      placeOf(this.feature.number, this.raw('id') ?? this.feature.ownId),
    );
  }

  get id(): string | undefined {
    return this.text('id') ?? this.feature.ownId;
  }

  text(name: string): string | undefined {
    const value = this.raw(name);
    if (typeof value === 'object') throw this.refuse(message('error.notText', { name }));
    return value === undefined ? undefined : String(value).trim().normalize();
  }

  /** In SI. */
  number(name: string, field: NumberField, perUnit = 1, value = this.raw(name)): number | undefined {
    if (value === undefined) return undefined;
    const column = this.columnOf(name) ?? name;
    // "1,050" may be a thousand or about one, and so may "1.050" people; any other lone comma is a decimal one.
    const text = typeof value === 'string' ? value.trim().replace('−', '-') : '';
    const readable =
      /^[-+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?$/i.test(text) &&
      !(field === 'population' ? /^[1-9]\d{0,2}[.,]\d{3}$/ : /^[-+]?[1-9]\d{0,2},\d{3}$/).test(text);
    const given = typeof value === 'number' ? value : readable ? Number(text.replace(',', '.')) : NaN;
    if (Number.isNaN(given))
      throw this.refuse(message('error.notNumber', { name: column, value: excerpt(value) }));
    const [min, max] = RANGES[field].map((bound) => bound * perUnit);
    // An imported model may hold what no real network does, and must come back as it went.
    if (this.hasOrigin ? !Number.isFinite(given) : given < min || given > max)
      throw this.refuse(message('error.range', { name: column, value: String(given), min, max }));
    if (isWhole(field) && !Number.isInteger(given))
      throw this.refuse(message('error.notWhole', { name: column, value: String(given) }));
    return given / perUnit;
  }

  private flag(name: string): boolean | undefined {
    const value = this.raw(name);
    if (value === undefined) return (name === 'existing' && this.allExisting) || undefined;
    const word = typeof value === 'object' ? '' : plainName(String(value));
    if (YES.includes(word) || NO.includes(word)) return YES.includes(word);
    throw this.refuse(message('error.notFlag', { name, value: excerpt(value) }));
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

  private origin(name: string): FromModel | undefined {
    return this.structured(name, fromModelSchema);
  }

  /** Rasante's own `kind` must be right. Another program's column has words of its own, which are passed over. */
  get kind(): Kind | typeof SPOT_KIND | undefined {
    const value = this.text('kind');
    if (value === undefined) return undefined;
    const kind = KIND_WORDS.get(plainName(value)) as Kind | undefined;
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
  private get hasResults(): boolean {
    return STATUSES.includes(this.feature.attributes.status as string);
  }

  private locks(): string[] {
    const value = this.raw('locked');
    const stated = (name: string) => !!this.columnOf(name) && !(RESULT_NAMES.has(name) && this.hasResults);
    const word = typeof value === 'object' ? '' : plainName(String(value ?? false));
    if (YES.includes(word)) {
      const levels = stated(LOCK_NAMES.invertUp) && stated(LOCK_NAMES.invertDown);
      return Object.values(LOCK_NAMES).filter(
        (name) => stated(name) && !(levels && name === LOCK_NAMES.slope),
      );
    }
    const named = NO.includes(word) ? [] : this.namedLocks(value);
    // The floor, pumps and well of a structure that exists are facts, whether or not they are locked.
    const facts = [
      ...[LOCK_NAMES.invert].filter(stated),
      ...[LOCK_NAMES.wellVolume, ...(this.columnOf('curve_lps_m') ? [] : [LOCK_NAMES.pumpFlow])].filter(
        (name) => this.columnOf(name),
      ),
    ];
    return this.flag('existing') ? [...new Set([...named, ...facts])] : named;
  }

  private namedLocks(value: unknown): string[] {
    // A GIS that has no list type saves the names as one text.
    const names = Array.isArray(value)
      ? value.map(excerpt)
      : ((typeof value === 'string' ? value : JSON.stringify(value)).match(/[A-Za-z_]\w*/g) ?? []);
    return names.map((given) => {
      const name = FIELD_NAMES.find((known) => known === given.trim().toLowerCase());
      if (!name)
        throw this.refuse(
          message('error.unknownLock', { value: given, nearest: nearestName(given, FIELD_NAMES) }),
        );
      const needsValue = Object.values<string>(LOCK_NAMES).includes(name);
      const sized = name === LOCK_NAMES.diameter && this.columnOf('nominal');
      if (needsValue && !this.columnOf(name) && !sized)
        throw this.refuse(message('error.emptyLock', { name }));
      return name;
    });
  }

  /** The element's attributes, and under `extra` whatever Rasante does not know. */
  attributes(family: 'node' | 'link' | 'load'): Record<string, unknown> {
    const locked = this.locks();
    const attributes: Record<string, unknown> = locked.length ? { locked } : {};
    const read = new Set(['id', 'kind', 'locked', ...(family === 'link' ? ['from', 'to'] : [])]);
    for (const input of INPUTS) {
      if (!input.families.includes(family) || (input.onlyLocked && !locked.includes(input.name))) continue;
      read.add(input.name);
      // Only a source's head is an input, or that of a tank with no floor given.
      if (
        input.name === 'head_m' &&
        this.kind !== 'source' &&
        (this.kind !== 'tank' || this.columnOf('tower_m'))
      )
        continue;
      const value =
        input.type === 'number'
          ? this.number(input.name, input.field, input.perUnit)
          : this[input.type](input.name);
      if (value !== undefined) attributes[input.field] = value;
    }
    if (attributes.wellLength !== undefined) attributes.rectangular ??= true;
    const source = this.feature.attributes.ground_source;
    if (
      attributes.ground !== undefined &&
      ['grid', 'triangulation', 'carried', 'manholes', 'online'].includes(source as string)
    ) {
      if (source !== 'manholes')
        attributes.lastGround = {
          level: attributes.ground,
          source: source === 'online' ? source : 'carried',
        };
      delete attributes.ground;
    }
    const extra = Object.entries(this.feature.attributes).flatMap(([column, value]): [string, unknown][] => {
      // Another program's "status" is not a result of ours, and must outlive the one that we write.
      if (column === 'status' && value !== null && !this.hasResults) return [['source_status', value]];
      return read.has(column.trim().toLowerCase()) || RESULT_NAMES.has(column) ? [] : [[column, value]];
    });
    if (extra.length) attributes.extra = Object.fromEntries(extra);
    return attributes;
  }
}
