import { message } from '../../i18n/messages';
import { FIELDS } from '../../model/field-table';
import { LOCKABLE_FIELDS } from '../../model/fields';
import { excerpt, nearestName } from '../input-error';
import { FIELD_NAMES, RESULT_NAMES } from '../properties';
import type { FeatureRecord } from './record';
import { flagOf } from './vocabulary';

const LOCKABLE_NAMES: readonly string[] = LOCKABLE_FIELDS.map((field) => FIELDS[field].name);

/** The names of the properties that design must keep. */
export function locksOf(record: FeatureRecord): string[] {
  const value = record.raw('locked');
  const stated = (name: string) => !!record.columnOf(name) && !(RESULT_NAMES.has(name) && record.hasResults);
  const all = flagOf(value ?? false);
  if (all) {
    const levels = stated(FIELDS.invertUp.name) && stated(FIELDS.invertDown.name);
    return LOCKABLE_NAMES.filter((name) => stated(name) && !(levels && name === FIELDS.slope.name));
  }
  const named = all === false ? [] : namedLocks(record, value);
  // The floor, pumps and well of a structure that exists are facts, whether or not they are locked.
  const facts = [
    ...[FIELDS.invert.name].filter(stated),
    ...[FIELDS.wellVolume.name, ...(record.columnOf('curve_lps_m') ? [] : [FIELDS.pumpFlow.name])].filter(
      (name) => record.columnOf(name),
    ),
  ];
  return record.flag('existing') ? [...new Set([...named, ...facts])] : named;
}

function namedLocks(record: FeatureRecord, value: unknown): string[] {
  // A GIS that has no list type saves the names as one text.
  const names = Array.isArray(value)
    ? value.map(excerpt)
    : ((typeof value === 'string' ? value : JSON.stringify(value)).match(/[A-Za-z_]\w*/g) ?? []);
  return names.map((given) => {
    const name = FIELD_NAMES.find((known) => known === given.trim().toLowerCase());
    if (!name)
      throw record.refuse(
        message('error.unknownLock', { value: given, nearest: nearestName(given, FIELD_NAMES) }),
      );
    const needsValue = LOCKABLE_NAMES.includes(name);
    const sized = name === FIELDS.diameter.name && record.columnOf('nominal');
    if (needsValue && !record.columnOf(name) && !sized)
      throw record.refuse(message('error.emptyLock', { name }));
    return name;
  });
}
