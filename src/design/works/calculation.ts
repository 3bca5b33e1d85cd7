import type { StepName } from './step-names';

/** One result with its formula, whose inputs stand in braces: `V = {A} × {h}`. All is in the units of the trade. */
export interface Step {
  name: StepName;
  formula: string;
  inputs: Readonly<Record<string, number>>;
  value: number;
  unit: string;
  digits: number;
}

/** Keeps a calculation as it is done, so that a reader can follow it. Stations and works all write theirs so. */
export class Calculation {
  readonly steps: Step[] = [];

  /** `known` may hold more than the formula uses. Returns the value. */
  step(
    name: StepName,
    formula: string,
    known: Step['inputs'],
    value: number,
    unit: string,
    digits = 2,
  ): number {
    this.steps.push({ name, formula, inputs: known, value, unit, digits });
    return value;
  }

  /** A value that the user gave stands in place of its formula. */
  override(
    given: number | undefined,
    ...[name, formula, known, value, unit, digits]: Parameters<Calculation['step']>
  ): number {
    return given === undefined
      ? this.step(name, formula, known, value, unit, digits)
      : this.step(name, formula.replace(/ = .*/, ''), {}, given, unit, digits);
  }
}

/** Up to a multiple, forgiving the last bits of a number that is on one. */
export const roundUp = (value: number, step: number) =>
  Number((Math.ceil(value / step - 1e-9) * step).toFixed(6));
