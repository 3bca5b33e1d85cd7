import type { Point } from '../geo/position';

export interface Series {
  /** Left out of the legend if it has none. */
  name?: string;
  colour: string;
  points: readonly Point[];
  /** A line unless it says otherwise. */
  style?: 'dashed' | 'thick' | 'dots' | 'rings' | 'up' | 'down';
}

/** A chart as data, in the units that its axes name. */
export interface Chart {
  xTitle: string;
  yTitle: string;
  x: readonly [number, number];
  y: readonly [number, number];
  series: Series[];
}

/** Okabe and Ito's colours. */
export const HUES = {
  ink: '#1c2733',
  earth: '#8a6d46',
  blue: '#0072b2',
  green: '#009e73',
  orange: '#e69f00',
  red: '#d55e00',
  purple: '#cc79a7',
};

/** The span of some values, with a little room at each end. */
export function spanOf(values: readonly number[]): [number, number] {
  const low = values.reduce((a, b) => Math.min(a, b));
  const high = values.reduce((a, b) => Math.max(a, b));
  const room = 0.05 * (high - low || Math.abs(high) || 1);
  return [low - room, high + room];
}
