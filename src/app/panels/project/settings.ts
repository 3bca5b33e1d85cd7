import { InputError } from '../../../formats/input-error';
import { readSettings } from '../../../formats/settings';
import type { MessageKey } from '../../../i18n/messages';
import { mergeSettings, type Settings, type Spec } from '../../../model/settings';
import { changeFields } from '../../state/commands';
import { editor } from '../../state/editor.svelte';
import { translator } from '../../state/language';
import { PLAIN } from '../../widgets/typed';

/** Undefined goes back to the code's value. Returns why not, by the same check that a file gets. */
export function setSetting(path: string, value: unknown): string | undefined {
  const change = path.split('.').reduceRight((inner, name) => ({ [name]: inner }), value) as Settings;
  try {
    changeFields({ settings: readSettings(undefined, mergeSettings(editor.project.settings, change)) });
  } catch (error) {
    if (error instanceof InputError) return translator().format(error.remark.message);
    throw error;
  }
}

/** People and prices are counted, so "1.500" of them is fifteen hundred. */
export const typingUnit = (name: string) =>
  /population|cost_per|prices\.(manhole|drop|hydrant|\w+_valve|break|washout|chlorinator|screen|tower|pump_first|wet_well|(sewer|water)_connection)/.test(
    name,
  )
    ? { ...PLAIN, digits: 0 }
    : PLAIN;

export function columnsOf({ required, columns }: Extract<Spec, { type: 'table' }>) {
  return required.map((name) => {
    const column = columns[name];
    const range = column.type === 'number' ? ([column.min, column.max] as const) : ([0, 0] as const);
    return { name, heading: translator().t(`cell.${name}` as MessageKey), unit: typingUnit(name), range };
  });
}
