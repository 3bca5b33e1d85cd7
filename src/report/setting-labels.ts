import type { MessageKey } from '../i18n/messages';
import type { Translator } from '../i18n/translator';
import { SETTINGS, type Spec } from '../model/settings';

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

/** The unit that a setting's name ends in; longer endings first. */
export function unitOf(path: string, currency: string, translator: Translator): string {
  const units: [ending: RegExp, symbol: string][] = [
    [
      /prices\.(manhole|drop|hydrant|\w+_valve|break_chamber|washout|chlorinator|screen|pump_first_hp|(sewer|water)_connection)$/,
      currency,
    ],
    [/_per_m3$/, `${currency}/m³`],
    [/_per_m2$/, `${currency}/m²`],
    [/_per_kwh$/, `${currency}/kWh`],
    [/_min$/, 'min'],
    [/_rpm$/, 'rpm'],
    [/hours_day$/, 'h'],
    [/(losses|fittings|swell|overhead|tax)_percent$/, '%'],
    [/_m_km$/, 'm/km'],
    [/_m3$/, 'm³'],
    [/_per_m$/, `${currency}/m`],
    [/_lps_km$/, 'L/s/km'],
    [/_lps_ha$/, 'L/s/ha'],
    [/_lps$/, 'L/s'],
    [/_lpd$/, translator.t('unit.perCapita')],
    [/_percent$/, translator.t('unit.percentYear')],
    [/_years$/, translator.t('unit.years')],
    [/population|people_per/, translator.t('unit.people')],
    [/slope$/, 'm/m'],
    [/_pa$/, 'Pa'],
    [/_ms$/, 'm/s'],
    [/_mm$/, 'mm'],
    [/_deg$/, '°'],
    [/_m$/, 'm'],
  ];
  return units.find(([ending]) => ending.test(path))?.[1] ?? '';
}

/** A setting's value with no unit. A table has none. */
export function settingText(path: string, value: unknown, translator: Translator): string {
  if (typeof value === 'number') return translator.plain(value);
  if (value === null && path === 'pumping.hours_day') return translator.t('field.auto');
  if (value === null && path === 'sewer.junction_loss_k') return translator.t('field.byAngle');
  if (value === null)
    return translator.t(/manning_n|hazen_c|roughness/.test(path) ? 'field.byMaterial' : 'field.off');
  return value === 'harmon' ? 'Harmon' : typeof value === 'string' ? value : '';
}
