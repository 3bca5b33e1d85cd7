import { expect, test } from 'vitest';
import defaults from '../../data/defaults.json';
import { readSettings } from '../../src/formats/settings';
import { languageOf, LOCALES } from '../../src/i18n/messages';
import { Translator } from '../../src/i18n/translator';
import { CODES, settingAt } from '../../src/standards/codes';

const es = new Translator('es');
const en = new Translator('en');

test.each([...LOCALES])('%s has every message, with the same parameters as English', (_, texts) => {
  const parameters = (messages) =>
    Object.entries(messages).map(([key, text]) => [key, [...new Set(text.match(/(?<=\{)[\w.]+/g))].sort()]);
  expect(parameters(texts)).toEqual(parameters(LOCALES.get('en')));
});

test('a language with no file of its own takes English texts and its own plural rules', () => {
  // French takes the singular for none.
  expect(new Translator('fr').t('notice.manholesAdded', { count: 0 })).toBe('Added 0 manhole.');
  expect(['es_PE.UTF-8', 'EN-gb', 'fr', 'C'].map(languageOf)).toEqual(['es', 'en', undefined, undefined]);
});

test('numbers and plurals follow the language', () => {
  expect([es.number(-12345.678, 2), en.number(-12345.678, 2), en.number(-0.0001, 2)]).toEqual([
    '-12\u00a0345,68',
    '-12,345.68',
    '0.00',
  ]);
  expect([1, 2, 1e6].map((count) => es.t('notice.manholesAdded', { count }))).toEqual([
    'Se agregó 1 buzón.',
    'Se agregaron 2 buzones.',
    'Se agregaron 1\u00a0000\u00a0000 buzones.',
  ]);
});

test.each([
  ['es', '199,513', false, 199.513],
  ['es', '199.513', false, 199.513],
  ['es', '1.050', true, 1050],
  ['es', '1.234,5', false, 1234.5],
  ['es', '8 728 700,25', false, 8728700.25],
  ['en', '1,050', true, 1050],
  ['en', '1,234.5', false, 1234.5],
  ['en', '0,013', false, 0.013],
  ['en', '199,513', false, NaN],
  ['en', '1,5,2', false, NaN],
  ['en', '0x10', false, NaN],
  ['es', '3 m', false, NaN],
])('in %s, "%s" typed (a count: %s) is %d', (language, typed, isCount, value) => {
  expect(new Translator(language).parse(typed, isCount)).toBe(value);
});

test('the design codes and defaults are valid settings', () => {
  expect(readSettings('defaults', defaults)).toBe(defaults);
  for (const [id, { settings, unconfirmed }] of CODES) {
    expect(readSettings(id, settings)).toBe(settings);
    for (const path of unconfirmed) expect(settingAt(settings, path), path).toBeDefined();
  }
});

test.each([
  ['es', {}, '1\u00a0234,5'],
  ['es', { codeDecimal: 'point' }, '1\u00a0234.5'],
  ['es', { codeDecimal: 'point', decimal: 'comma' }, '1\u00a0234,5'],
  ['en', { decimal: 'comma' }, '1\u00a0234,5'],
  ['en', { codeDecimal: 'point' }, '1,234.5'],
])('%s with %j writes %s, and reads it back', (language, options, text) => {
  const translator = new Translator(language, options);
  expect([translator.number(1234.5), translator.parse(text)]).toEqual([text, 1234.5]);
  expect(translator.t('cure.pond_depth')).toContain(`2${text.at(-2)}5`);
});

test('beside a decimal point, "1,050" is refused unless it is a count', () => {
  const peruvian = new Translator('es', { codeDecimal: 'point' });
  expect([peruvian.parse('1,050'), peruvian.parse('1,050', true), peruvian.parse('1,5')]).toEqual([
    NaN,
    1050,
    1.5,
  ]);
});
