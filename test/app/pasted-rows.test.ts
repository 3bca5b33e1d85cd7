import { expect, test } from 'vitest';
import { pastedPairs } from '../../src/app/widgets/pasted-rows';
import { Translator } from '../../src/i18n/translator';

test.each([
  ['es', 'Q (L/s)\tH (m)\r\n0\t42,5\r\n\r\n45,5\t33\r\n'],
  ['es', '0;42,5\n45,5;33'],
  ['es', '0 42,5\n45,5  33'],
  ['en', '0,42.5\n45.5, 33'],
])('a curve pasted in %s as %j', (language, text) => {
  expect(pastedPairs(text, new Translator(language))).toEqual({
    pairs: [
      [0, 42.5],
      [45.5, 33],
    ],
  });
});

test.each(['0\t40\n20\t35\t0.7', '0\t40\n20', '0\t40\n-5\t30', '0\t40\nx\ty'])(
  '%j is refused at its row',
  (text) => {
    expect(pastedPairs(text, new Translator('en'))).toEqual({ badLine: 2 });
  },
);
