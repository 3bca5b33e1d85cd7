import { FOOT } from '../../geo/length';
import type { HeadLossFormula } from '../head-loss';

/** EPANET's own rounded constants, so that a model gives the same heads in any of its units. */
const CUBIC_FOOT = 0.028317;
const PER_CUBIC_FOOT_A_SECOND: Readonly<Record<string, number | undefined>> = {
  CFS: 1,
  GPM: 448.831,
  MGD: 0.64632,
  IMGD: 0.5382,
  AFD: 1.9837,
  LPS: 28.317,
  LPM: 1699,
  MLD: 2.4466,
  CMH: 101.94,
  CMD: 2446.6,
  CMS: 0.028317,
};
const PSI_PER_FOOT = 0.4333;

/** The five US customary units come first. */
export const FLOW_UNIT_CODES = Object.keys(PER_CUBIC_FOOT_A_SECOND);

/** The SI value of one unit of each quantity. */
export interface FileUnits {
  flow: number;
  length: number;
  diameter: number;
  roughness: number;
  power: number;
}

export const isCustomary = (flowUnits: string) => FLOW_UNIT_CODES.indexOf(flowUnits) < 5;

const KILOWATTS_PER_HORSEPOWER = 0.7457;

/** EPANET 2.3.5 turns kilowatts into horsepower twice, so it has to be told of a smaller pump. */
export const solverPower = (flowUnits: string) => (isCustomary(flowUnits) ? 1 : KILOWATTS_PER_HORSEPOWER);

export function fileUnits(flowUnits: string, formula: HeadLossFormula): FileUnits {
  const customary = isCustomary(flowUnits);
  const length = customary ? FOOT : 1;
  return {
    flow: CUBIC_FOOT / (PER_CUBIC_FOOT_A_SECOND[flowUnits] ?? NaN),
    length,
    diameter: customary ? 0.0254 : 0.001,
    roughness: formula === 'darcy' ? length / 1000 : 1,
    power: 1000 * (customary ? KILOWATTS_PER_HORSEPOWER : 1),
  };
}

/** Metres of head in a unit of pressure; the flow units choose it where none is named. */
export function pressureUnit(
  flowUnits: string,
  name = isCustomary(flowUnits) ? 'PSI' : 'METERS',
  gravity = 1,
): number {
  const psi = FOOT / (PSI_PER_FOOT * gravity);
  return { PSI: psi, KPA: psi / 6.895, BAR: psi / 0.068948, FEE: FOOT }[name.slice(0, 3)] ?? 1;
}

export const FORMULA_WORDS: Readonly<Record<HeadLossFormula, string>> = {
  hazen: 'H-W',
  darcy: 'D-W',
  manning: 'C-M',
};
