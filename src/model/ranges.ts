import { HIGHEST_LEVEL, LOWEST_LEVEL } from '../geo/terrain/surface';

const LEVEL = [LOWEST_LEVEL, HIGHEST_LEVEL] as const;

/** What each number of an element can be at all, in SI. Files and typed values meet the same bounds. */
export const RANGES = {
  population: [0, 1e8],
  inflow: [0, 1000],
  ground: LEVEL,
  invert: LEVEL,
  tailwater: LEVEL,
  demand: [-1000, 1000],
  head: LEVEL,
  diameter: [0.01, 10],
  manningN: [0.005, 0.1],
  hazenC: [20, 200],
  roughness: [0, 0.1],
  invertUp: LEVEL,
  invertDown: LEVEL,
  slope: [0.00001, 2],
  tower: [-100, 200],
  levelMin: [0, 200],
  levelMax: [0.1, 200],
  levelInitial: [0, 200],
  tankDiameter: [0.1, 1000],
  minorLoss: [0, 1e6],
  settingHead: [0, 1000],
  settingFlow: [0, 1000],
  settingLoss: [0, 1e9],
  pumpPower: [1, 1e8],
  inflowLowest: [1e-6, 100],
  inflowMean: [1e-6, 100],
  inflowPeak: [1e-6, 100],
  pumpFlow: [1e-5, 100],
  wellVolume: [0.01, 100_000],
  wellWidth: [0.5, 100],
  wellLength: [0.5, 100],
  dutyPumps: [1, 12],
  standbyPumps: [0, 12],
  efficiency: [0.1, 1],
  pumpLevel: LEVEL,
  npshRequired: [0, 50],
  wall: [0.0005, 0.5],
  modulus: [1e8, 5e11],
  surveyedLength: [0.01, 100_000],
} as const;

export type NumberField = keyof typeof RANGES;

export const isWhole = (field: NumberField) => field === 'dutyPumps' || field === 'standbyPumps';

/** Two nodes closer than this are one place, and no pipe can run between them. */
export const SHORTEST_PIPE = 0.05;

/** Lengths are shown to the centimetre, and a pipe that reads 60.00 m keeps a 60 m spacing. */
export const SPACING_TOLERANCE = 0.005;
