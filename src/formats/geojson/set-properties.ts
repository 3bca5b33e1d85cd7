import * as v from 'valibot';
import { message, type Message } from '../../i18n/messages';
import type { Change } from '../../model/change';
import { edit } from '../../model/draft';
import { isLink, isNode, withLock, type Element } from '../../model/elements';
import type { FieldSpec, NumberSpec, PumpCurve } from '../../model/field-spec';
import { FIELD_LIST, isLockable, LOCKABLE_FIELDS, needsLock, specOf } from '../../model/fields';
import { LINK_KINDS, LOAD_KINDS, NODE_KINDS, type Kind } from '../../model/kinds';
import { familyOf } from '../../model/labels';
import { append } from '../../model/network';
import type { Project } from '../../model/project';
import { withBore } from '../../model/typing-rules';
import { excerpt, InputError, nearestName } from '../input-error';
import { VALUE_SCHEMAS } from '../project/element-schema';
import { isResultName } from '../properties';

/** Sets elements' properties by their GeoJSON names. Null clears one. */

export type PropertyEdit = Readonly<{ id: string } & Record<string, unknown>>;
type ById = ReadonlyMap<string, readonly Element[]>;

const KINDS_OF_FAMILY: Record<string, readonly unknown[]> = {
  node: NODE_KINDS,
  link: LINK_KINDS,
  load: LOAD_KINDS,
};
const LOCKABLE_NAMES = LOCKABLE_FIELDS.map((field) => specOf(field).name);
const SPECS_BY_NAME = new Map(FIELD_LIST.map((spec) => [spec.name, spec]));

const refusal = (id: unknown, fault: Message) =>
  new InputError(undefined, fault, message('place.element', { id: excerpt(id) }));

export function setProperties(project: Project, edits: readonly PropertyEdit[]): Change {
  const byId = new Map<string, Element[]>();
  for (const element of project.elements.values()) append(byId, element.id.toLowerCase(), element);
  return edit(project, (draft) => {
    for (const properties of edits) {
      const named = elementFor(byId, properties);
      draft.put(withProperties(draft.get(named.key) ?? named, properties, byId));
    }
  });
}

/** A node and a link may share an id. The kind, or else the properties, tell which is meant. */
function elementFor(byId: ById, properties: PropertyEdit): Element {
  const { id, kind } = properties;
  const named = byId.get(String(id).toLowerCase());
  if (!named) {
    const nearest = nearestName(
      String(id),
      [...byId.values()].map(([one]) => one.id),
    );
    throw new InputError(undefined, message('error.unknownElement', { id: excerpt(id), nearest }));
  }
  if (named.length === 1) return named[0];
  const fitting = named.filter((element) =>
    kind === undefined
      ? Object.keys(properties).every(
          (name) => SPECS_BY_NAME.get(name)?.on.includes(familyOf(element)) ?? true,
        )
      : KINDS_OF_FAMILY[familyOf(element)].includes(kind),
  );
  if (fitting.length !== 1)
    throw new InputError(undefined, message('error.ambiguousElement', { id: excerpt(id) }));
  return fitting[0];
}

function withProperties(element: Element, properties: PropertyEdit, byId: ById): Element {
  const { id, kind, locked, ...rest } = properties;
  // The names of the old size go first, so that new ones in the same edit stand.
  let changed = isLink(element) && rest.diameter_mm !== undefined ? withBore(element, undefined) : element;
  for (const [name, value] of Object.entries(rest))
    if (value !== undefined && !isEarlierResult(properties, name))
      changed = withProperty(changed, name, value, byId);
  if (kind !== undefined) changed = withKind(changed, kind);
  return locked === undefined ? changed : { ...changed, locked: locksIn(id, locked) };
}

/** An element of a design may be passed back whole. As in a file, its results then count only where they are locked. */
function isEarlierResult({ status, locked }: PropertyEdit, name: string): boolean {
  if (status === undefined || (Array.isArray(locked) && locked.includes(name))) return false;
  return isResultName(name);
}

function withProperty(element: Element, name: string, value: unknown, byId: ById): Element {
  const spec = SPECS_BY_NAME.get(name);
  const family = familyOf(element);
  if (spec?.on.includes(family)) {
    const { field } = spec;
    const changed = { ...element, [field]: value === null ? undefined : valueIn(element.id, spec, value) };
    // Such a value means nothing unless it is locked, and a lock means nothing without its value.
    return isLockable(field) && (needsLock(field) || value === null)
      ? withLock(changed, field, value !== null)
      : changed;
  }
  if (isLink(element) && (name === 'from' || name === 'to')) {
    const node = byId.get(String(value).toLowerCase())?.find(isNode);
    if (!node) throw refusal(element.id, message('error.notShape', { name }));
    return { ...element, [name]: node.key };
  }
  if (element.extra && Object.hasOwn(element.extra, name))
    return { ...element, extra: { ...element.extra, [name]: value } };
  const known = FIELD_LIST.filter(({ on }) => on.includes(family)).map((one) => one.name);
  throw refusal(
    element.id,
    message('error.unknownProperty', { name: excerpt(name), nearest: nearestName(name, known) }),
  );
}

function valueIn(id: string, spec: FieldSpec, value: unknown): unknown {
  if (spec.type === 'number') return numberIn(id, spec, value);
  const parsed = v.safeParse(VALUE_SCHEMAS[spec.type], value);
  if (!parsed.success) throw refusal(id, message('error.notShape', { name: spec.name }));
  if (spec.type !== 'curve') return structuredClone(parsed.output);
  return (parsed.output as PumpCurve).map(([flow, head]) => [flow / 1000, head]);
}

function numberIn(id: string, { name, range, perSi = 1, whole }: NumberSpec, value: unknown): number {
  const shown = { name, value: excerpt(value) };
  if (typeof value !== 'number' || Number.isNaN(value)) throw refusal(id, message('error.notNumber', shown));
  const [min, max] = range.map((bound) => bound * perSi);
  if (value < min || value > max) throw refusal(id, message('error.range', { ...shown, min, max }));
  if (whole && !Number.isInteger(value)) throw refusal(id, message('error.notWhole', shown));
  return value / perSi;
}

function withKind(element: Element, kind: unknown): Element {
  const kinds = KINDS_OF_FAMILY[familyOf(element)] as readonly Kind[];
  if (kinds.some((one) => one === kind)) return { ...element, kind } as Element;
  throw refusal(
    element.id,
    message('error.unknownKind', { value: excerpt(kind), nearest: nearestName(String(kind), kinds) }),
  );
}

function locksIn(id: string, locked: unknown): string[] | undefined {
  if (locked === null) return undefined;
  if (!Array.isArray(locked)) throw refusal(id, message('error.notShape', { name: 'locked' }));
  const unknown = locked.find((name) => !SPECS_BY_NAME.has(name));
  if (unknown === undefined) return locked.length ? [...locked] : undefined;
  throw refusal(
    id,
    message('error.unknownLock', {
      value: excerpt(unknown),
      nearest: nearestName(String(unknown), LOCKABLE_NAMES),
    }),
  );
}
