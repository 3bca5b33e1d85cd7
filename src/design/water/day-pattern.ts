import type { Basis } from '../../standards/codes';

/** An assumed day in a small town, with a morning and an evening peak. */
const SHAPE = [
  35, 30, 30, 32, 45, 85, 150, 180, 165, 135, 125, 135, 150, 140, 115, 105, 110, 130, 145, 130, 95, 65, 48,
  40,
];

/** Hourly factors on the peak day's mean flow. The assumed shape is bent so that its mean is 1 and its top is `peak`. */
export function dayPattern({ pattern }: Basis['water'], peak: number): number[] {
  if (pattern?.length) {
    const rows = pattern.toSorted((a, b) => a.from_hour - b.from_hour);
    return SHAPE.map(
      (_, hour) => (rows.findLast(({ from_hour }) => from_hour <= hour) ?? rows[rows.length - 1]).factor,
    );
  }
  const bent = (power: number) => {
    const values = SHAPE.map((value) => (value / 180) ** power);
    const mean = values.reduce((sum, value) => sum + value) / values.length;
    return values.map((value) => value / mean);
  };
  let low = 0;
  let high = 200;
  for (let i = 0; i < 50; i++) {
    if (Math.max(...bent((low + high) / 2)) < peak) low = (low + high) / 2;
    else high = (low + high) / 2;
  }
  return bent(high);
}

/** Running totals of a day as shares of it, and the most that supply is ever ahead and behind. */
export function massCurve(pattern: readonly number[], hours: number, start: number) {
  const total = pattern.reduce((a, b) => a + b);
  const pumpedBy = (time: number) =>
    [start - 24, start].reduce(
      (sum, from) => sum + Math.max(0, Math.min(time, from + hours) - Math.max(0, from)),
      0,
    ) / hours;
  const drawnBy = (time: number) =>
    pattern.reduce((sum, factor, hour) => sum + factor * Math.max(0, Math.min(1, time - hour)), 0) / total;
  const times = [...new Set([...pattern.keys(), 24, (start + hours) % 24])].sort((a, b) => a - b);
  const ahead = times.map((time) => pumpedBy(time) - drawnBy(time));
  return { times, pumpedBy, drawnBy, surplus: Math.max(...ahead), deficit: Math.max(0, -Math.min(...ahead)) };
}
