/** The smallest of 1, 2, 5 × 10ⁿ that is at least `rough`. */
export function roundStep(rough: number): number {
  const power = 10 ** Math.floor(Math.log10(rough));
  return ([1, 2, 5].find((step) => step * power >= rough) ?? 10) * power;
}

/** Round values within a range, `most` steps or fewer apart. */
export function ticks(from: number, to: number, most: number): number[] {
  if (!(to > from)) return [];
  const step = roundStep((to - from) / Math.max(1, most));
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, i) =>
    Number(((first + i) * step).toPrecision(12)),
  );
}
