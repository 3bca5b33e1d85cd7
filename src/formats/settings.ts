import { populationOf } from '../design/demand/population';
import { message, type Message } from '../i18n/messages';
import { isRecord, MOST_PEOPLE, SETTINGS, type Settings, type Spec, type Group } from '../model/settings';
import { SEWER_MATERIALS } from '../standards/catalogue';
import { basisOf, CODES } from '../standards/codes';
import { PRESSURE_MATERIALS } from '../standards/pressure-catalogue';
import { isProjectFile } from './project/name';
import { excerpt, InputError, nearestName } from './input-error';

/** Text settings whose choices come from the data files. */
export const LISTED_CHOICES: Readonly<Record<string, readonly string[] | undefined>> = {
  code: [...CODES.keys()],
  'sewer.material': SEWER_MATERIALS,
  'water.material': PRESSURE_MATERIALS,
  'pumping.material': ['any', ...PRESSURE_MATERIALS],
};

/** Checks settings against their table, and names the first that is wrong. */
export function readSettings(file: string | undefined, value: unknown): Settings {
  const fault = faultIn(SETTINGS, value, '');
  if (!fault) return value as Settings;
  throw new InputError(
    file,
    fault.message,
    fault.path ? message('place.setting', { path: fault.path }) : undefined,
  );
}

/**
 * Refuses a projection of more people than could be typed, once a project's settings and their overrides are merged.
 * A stored project must always open, so one that holds such a projection by itself gets a finding instead.
 */
export function checkProjection(settings: Settings, inputs: readonly string[], overriddenIn?: string): void {
  if (overriddenIn === undefined && inputs.some(isProjectFile)) return;
  const { excess } = populationOf(basisOf(settings).demand);
  if (!excess) return;
  throw new InputError(
    overriddenIn ?? inputs[0],
    message('error.projectionTooLarge', { value: excess.toPrecision(3), limit: MOST_PEOPLE }),
    message('place.setting', { path: 'demand.projection' }),
  );
}

interface Fault {
  path: string;
  message: Message;
}

function faultIn(spec: Spec, value: unknown, path: string): Fault | undefined {
  const shown = excerpt(JSON.stringify(value));
  const fault = (...words: Parameters<typeof message>) => ({ path, message: message(...words) });
  const oneOf = (choices: readonly string[]) =>
    choices.includes(value as string)
      ? undefined
      : fault('error.settingChoice', { value: shown, choices: choices.join(', ') });

  switch (spec.type) {
    case 'number': {
      if ((value === null && spec.nullable) || spec.words?.includes(value as string)) return undefined;
      const { min, max, whole } = spec;
      const fits =
        typeof value === 'number' && value >= min && value <= max && (!whole || Number.isInteger(value));
      return fits
        ? undefined
        : fault(whole ? 'error.settingWhole' : 'error.settingNumber', { value: shown, min, max });
    }
    case 'choice':
      return oneOf(spec.words);
    case 'text': {
      const choices = LISTED_CHOICES[path];
      if (choices) return oneOf(choices);
      return typeof value === 'string' ? undefined : fault('error.settingText', { value: shown });
    }
    case 'table':
      return faultInTable(spec, value, path);
    case 'group':
      return faultInGroup(spec.members, value, path);
  }
}

function faultInTable(
  spec: Extract<Spec, { type: 'table' }>,
  value: unknown,
  path: string,
): Fault | undefined {
  if (spec.plain && !Array.isArray(value)) return faultIn(spec.plain, value, path);
  const misshapen = { path, message: message('error.settingTable', { choices: spec.required.join(', ') }) };
  if (!Array.isArray(value) || !value.length) return misshapen;
  for (const [i, row] of value.entries()) {
    const found = faultInGroup(spec.columns, row, `${path}[${i + 1}]`);
    if (found) return found;
    if (spec.required.some((name) => row[name] === undefined))
      return { ...misshapen, path: `${path}[${i + 1}]` };
  }
  return undefined;
}

function faultInGroup(members: Group, value: unknown, path: string): Fault | undefined {
  const names = Object.keys(members);
  if (!isRecord(value))
    return { path, message: message('error.settingGroup', { choices: names.join(', ') }) };
  for (const [name, member] of Object.entries(value)) {
    const inner = path ? `${path}.${name}` : name;
    if (!names.includes(name)) {
      // A right name in the wrong section is as common a slip as a misspelt one.
      const nearest =
        pathsOf(SETTINGS).find((known) => known.endsWith(`.${name}`)) ?? nearestName(name, names);
      return { path: excerpt(inner), message: message('error.unknownSetting', { nearest }) };
    }
    const found = faultIn(members[name], member, inner);
    if (found) return found;
  }
  return undefined;
}

/** The dotted path of every setting. */
function pathsOf(spec: Spec, prefix = ''): string[] {
  if (spec.type !== 'group') return [prefix];
  return Object.entries(spec.members).flatMap(([name, member]) =>
    pathsOf(member, prefix ? `${prefix}.${name}` : name),
  );
}
