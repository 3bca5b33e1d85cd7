import { Words, type MessageKey, type Params } from '../../i18n/words';
import { figure, quantity, type Unit } from '../../report/units';
import { preferences } from './preferences.svelte';

const WORDS = { es: new Words('es'), en: new Words('en') };

/** These read the preference, so whatever calls them follows a change of language. */
export const words = () => WORDS[preferences.language];
export const t = (key: MessageKey, params?: Params) => words().t(key, params);
export const amount = (value: number | undefined, unit: Unit) => quantity(words(), value, unit);
export const bare = (value: number | undefined, unit: Unit) => figure(words(), value, unit);
