export type Properties = Record<string, unknown>;

/** An unknown result is null, never 0. */
export const rounded = (value: number | undefined, digits: number, perUnit = 1) =>
  value === undefined || !Number.isFinite(value)
    ? null
    : Math.round(value * perUnit * 10 ** digits) / 10 ** digits;
