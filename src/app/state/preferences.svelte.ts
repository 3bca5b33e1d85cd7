import * as v from 'valibot';
import { languageOf, LANGUAGES } from '../../i18n/messages';
import { COLOUR_CHOICES, WATER_COLOUR_CHOICES } from '../map/colouring';

const STORAGE_KEY = 'rasante.preferences';

/** Readers of Portuguese do better with Spanish than with English. */
const browserLanguage = () =>
  languageOf(navigator.language) ?? (navigator.language.startsWith('pt') ? 'es' : 'en');

export const DECIMAL_CHOICES = ['auto', 'point', 'comma'] as const;

const flag = (usual: boolean) => v.fallback(v.boolean(), usual);

/** Whatever is missing or damaged falls back alone, so a new preference needs no migration. */
const schema = v.object({
  language: v.fallback(v.picklist(LANGUAGES), browserLanguage),
  colourBy: v.fallback(v.picklist(COLOUR_CHOICES), 'diameter'),
  colourWaterBy: v.fallback(v.picklist(WATER_COLOUR_CHOICES), 'pressure'),
  decimal: v.fallback(v.picklist(DECIMAL_CHOICES), 'auto'),
  customary: flag(false),
  hillshade: flag(true),
  contours: flag(true),
  labels: flag(true),
  baseMap: v.fallback(v.picklist(['none', 'streets', 'own']), 'none'),
  tileUrl: v.fallback(v.string(), ''),
  tileCredit: v.fallback(v.string(), ''),
  onlineTerrain: flag(false),
  dockOpen: flag(true),
  dockTab: v.fallback(
    v.picklist([
      'profile',
      'pipes',
      'nodes',
      'day',
      'station',
      'works',
      'findings',
      'budget',
      'alternatives',
    ]),
    'profile',
  ),
  dockHeight: v.fallback(v.number(), () => Math.round(Math.max(260, window.innerHeight * 0.3))),
});

function load() {
  try {
    return v.parse(schema, JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '{}'));
  } catch {
    return v.parse(schema, {});
  }
}

/** How this browser shows any project. None of it changes a result. */
export const preferences = $state(load());

export function savePreferences(): void {
  const text = JSON.stringify(preferences);
  try {
    localStorage.setItem(STORAGE_KEY, text);
  } catch {
    // With storage denied they last for this visit; the autosave reports it.
  }
}
