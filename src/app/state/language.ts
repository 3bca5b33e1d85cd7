import { Words, type MessageKey, type Params } from '../../i18n/words';
import { figure, quantity, shownUnit, type Unit } from '../../report/units';
import { preferences } from './preferences.svelte';

const both = (isCustomary: boolean) => ({
  es: new Words('es', isCustomary),
  en: new Words('en', isCustomary),
});
const [METRIC, CUSTOMARY] = [both(false), both(true)];

/** These read the preference, so whatever calls them follows a change of language. */
export const words = () => (preferences.customary ? CUSTOMARY : METRIC)[preferences.language];
export const shown = (unit: Unit) => shownUnit(words(), unit);
export const t = (key: MessageKey, params?: Params) => words().t(key, params);
export const amount = (value: number | undefined, unit: Unit) => quantity(words(), value, unit);
export const bare = (value: number | undefined, unit: Unit) => figure(words(), value, unit);
export const moments = () =>
  new Intl.DateTimeFormat(preferences.language, { dateStyle: 'medium', timeStyle: 'short' });
