import type { MessageKey, Params } from '../../i18n/messages';
import { Words } from '../../i18n/words';
import { figure, quantity, shownUnit, type Unit } from '../../report/units';
import { preferences } from './preferences.svelte';

const cache = new Map<string, Words>();

/** This reads the preferences, so whatever calls it follows a change of them. */
export function words(): Words {
  const { language, customary } = preferences;
  const id = `${language} ${customary}`;
  const translator = cache.get(id) ?? new Words(language, customary);
  cache.set(id, translator);
  return translator;
}

export const shown = (unit: Unit) => shownUnit(words(), unit);
export const t = (key: MessageKey, params?: Params) => words().t(key, params);
export const amount = (value: number | undefined, unit: Unit) => quantity(words(), value, unit);
export const bare = (value: number | undefined, unit: Unit) => figure(words(), value, unit);
export const moments = () =>
  new Intl.DateTimeFormat(preferences.language, { dateStyle: 'medium', timeStyle: 'short' });
