export type Properties = Record<string, unknown>;

const POWERS = Array.from({ length: 16 }, (_, digits) => 10 ** digits);

/** An unknown result is null, never 0. */
export const rounded = (value: number | undefined, digits: number, perUnit = 1) =>
  value === undefined || !Number.isFinite(value)
    ? null
    : Math.round(value * perUnit * POWERS[digits]) / POWERS[digits];
