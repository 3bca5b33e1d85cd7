import english from './locales/en.json';

export type MessageKey = keyof typeof english;
export type Params = Readonly<Record<string, string | number | Message>>;

/** A message that is not yet in any language. */
export interface Message {
  key: MessageKey;
  params?: Params;
}

const files = import.meta.glob<Record<string, string>>('./locales/*.json', {
  eager: true,
  import: 'default',
});

/** Each language's texts, under the name of its file. */
export const LOCALES: ReadonlyMap<string, Readonly<Record<string, string>>> = new Map(
  Object.entries(files).map(([path, texts]) => [path.replace(/^.*\/|\.json$/g, ''), texts]),
);

/** Spanish comes first, since most users read it. */
export const LANGUAGES = [...new Set(['es', ...LOCALES.keys()])];

/** The language for a locale such as `es_PE.UTF-8` or `pt-BR`, if there is a file for it. */
export function languageOf(locale: string): string | undefined {
  const [language] = locale.toLowerCase().split(/[^a-z]/);
  return LOCALES.has(language) ? language : undefined;
}

export const message = (key: MessageKey, params?: Params): Message => ({ key, params });

export const isMessageKey = (key: string): key is MessageKey => Object.hasOwn(english, key);

/** A message that a language lacks is shown in English. */
export const templateOf = (language: string, key: MessageKey) => LOCALES.get(language)?.[key] ?? english[key];
