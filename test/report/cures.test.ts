import { expect, test } from 'vitest';
import { Translator } from '../../src/i18n/translator';
import { formatFinding } from '../../src/report/format-results';
import { finding, RULES } from '../../src/standards/findings';

/** These are found only on what is new. */
const NEW_ONLY = ['min_manhole_depth', 'below_formula_slope'];

test('no cure tells anyone to lower or steepen what exists', () => {
  const project = { elements: new Map([[1, { id: 'X', existing: true }]]) };
  const advising = Object.keys(RULES).filter((rule) =>
    /(^|[.:;] |, or |, )(lower|steepen|deepen) /i.test(
      formatFinding(new Translator('en'), finding(rule, 1), project).cure,
    ),
  );
  expect(advising.filter((rule) => !NEW_ONLY.includes(rule))).toEqual([]);
});
