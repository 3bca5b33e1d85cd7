import { expect } from 'vitest';

/** The same numbers, lists or records, as matchers. */
export function withinOnePercent(expected) {
  if (typeof expected === 'number') return expect.closeTo(expected, -Math.log10(0.02 * Math.abs(expected)));
  if (Array.isArray(expected)) return expected.map(withinOnePercent);
  return Object.fromEntries(Object.entries(expected).map(([name, value]) => [name, withinOnePercent(value)]));
}
