import type { MessageKey, Params } from '../../i18n/messages';
import { Translator } from '../../i18n/translator';
import { figure, quantity, shownUnit, type Unit } from '../../report/units';
import { editor } from './editor.svelte';
import { preferences } from './preferences.svelte';

const cache = new Map<string, Translator>();

/** This reads the preferences and the project's code, so whatever calls it follows a change of them. */
export function translator(): Translator {
  const { language, customary: isCustomary, decimal } = preferences;
  const { codeDecimal } = editor;
  const id = `${language} ${isCustomary} ${decimal} ${codeDecimal}`;
  const found =
    cache.get(id) ??
    new Translator(language, { isCustomary, codeDecimal, decimal: decimal === 'auto' ? undefined : decimal });
  cache.set(id, found);
  return found;
}

export const shown = (unit: Unit) => shownUnit(translator(), unit);
export const t = (key: MessageKey, params?: Params) => translator().t(key, params);
export const amount = (value: number | undefined, unit: Unit) => quantity(translator(), value, unit);
export const bareAmount = (value: number | undefined, unit: Unit) => figure(translator(), value, unit);
export const dateFormat = () =>
  new Intl.DateTimeFormat(preferences.language, { dateStyle: 'medium', timeStyle: 'short' });
