import { InputError } from '../../../formats/input-error';
import { readSettings } from '../../../formats/settings';
import type { MessageKey } from '../../../i18n/words';
import { mergeSettings, SETTINGS, type Settings, type Spec } from '../../../model/settings';
import { changeFields } from '../../state/commands';
import { editor } from '../../state/editor.svelte';
import { words } from '../../state/language';
import { PLAIN } from '../../widgets/typed';

type PathOf<Key> = Key extends `setting.${infer Path}` ? Path : never;
export type SettingPath = PathOf<MessageKey>;

export function specAt(path: string): Spec {
  return path
    .split('.')
    .reduce<Spec>((spec, name) => (spec.type === 'group' ? spec.members[name] : spec), SETTINGS);
}

/** The settings of a section that hold values, in the table's order. */
export function pathsIn(section: string): SettingPath[] {
  const spec = specAt(section);
  const members = spec.type === 'group' ? Object.entries(spec.members) : [];
  return members.flatMap(([name, { type }]) =>
    type === 'group' ? [] : (`${section}.${name}` as SettingPath),
  );
}

/** Undefined goes back to the code's value. Returns why not, by the same check that a file gets. */
export function setSetting(path: string, value: unknown): string | undefined {
  const change = path.split('.').reduceRight((inner, name) => ({ [name]: inner }), value) as Settings;
  try {
    changeFields({ settings: readSettings(undefined, mergeSettings(editor.project.settings, change)) });
  } catch (error) {
    if (error instanceof InputError) return words().say(error.remark.message);
    throw error;
  }
}

/** The unit that a setting's name ends in; longer endings first. */
export function unitOf(path: string, currency: string): string {
  const units: [ending: RegExp, symbol: string][] = [
    [/prices\.(manhole|drop|hydrant|\w+_valve|break_chamber|washout|pump_first_hp)$/, currency],
    [/_per_m3$/, `${currency}/m³`],
    [/_per_kwh$/, `${currency}/kWh`],
    [/_min$/, 'min'],
    [/_rpm$/, 'rpm'],
    [/hours_day$/, 'h'],
    [/fittings_percent$/, '%'],
    [/_m_km$/, 'm/km'],
    [/_m3$/, 'm³'],
    [/_per_m$/, `${currency}/m`],
    [/_lps_km$/, 'L/s/km'],
    [/_lps_ha$/, 'L/s/ha'],
    [/_lps$/, 'L/s'],
    [/_lpd$/, words().t('unit.perCapita')],
    [/_percent$/, words().t('unit.percentYear')],
    [/_years$/, words().t('unit.years')],
    [/population/, words().t('unit.people')],
    [/slope$/, 'm/m'],
    [/_pa$/, 'Pa'],
    [/_ms$/, 'm/s'],
    [/_mm$/, 'mm'],
    [/_deg$/, '°'],
    [/_m$/, 'm'],
  ];
  return units.find(([ending]) => ending.test(path))?.[1] ?? '';
}

/** People and prices are counted, so "1.500" of them is fifteen hundred. */
export const typingUnit = (name: string) =>
  /population|cost_per|prices\.(manhole|drop|hydrant|\w+_valve|break|washout|pump_first|wet_well)/.test(name)
    ? { ...PLAIN, digits: 0 }
    : PLAIN;

export function columnsOf({ required, columns }: Extract<Spec, { type: 'table' }>) {
  return required.map((name) => {
    const column = columns[name];
    const range = column.type === 'number' ? ([column.min, column.max] as const) : ([0, 0] as const);
    return { name, heading: words().t(`cell.${name}` as MessageKey), unit: typingUnit(name), range };
  });
}
