import type { Step } from '../design/works/calculation';
import type { Translator } from '../i18n/translator';
import { quantity, type Unit } from './units';

/** A result with its formula, and the formula again with the numbers put in. */
export interface FormattedFormula {
  name: string;
  formula: string;
  numbers: string;
  result: string;
}

/**
 * A formula is written once, its inputs in braces: `V = {A} × {h}`. Each is shown to five figures, enough for a reader's
 * calculator to reach the result.
 */
export function formatFormula(
  translator: Translator,
  name: string,
  formula: string,
  inputs: Readonly<Record<string, number>>,
  value: number | undefined,
  unit: Unit,
): FormattedFormula {
  const local = formula.replace(/(?<=\d)\.(?=\d)/g, translator.decimalMark);
  const shown = (number: number) => {
    const text = translator.number(
      Math.abs(number) >= 1e4
        ? Math.round(number)
        : Number(number.toPrecision(Math.abs(number) >= 100 ? 6 : 5)),
    );
    return number < 0 ? `(${text})` : text;
  };
  return {
    name,
    formula: local.replace(/[{}]/g, ''),
    // A value that was given has no formula.
    numbers: (local.includes('=') ? local : shown(value ?? NaN))
      .replace(/^[^=]*= /, '')
      .replace(/\{([^}]+)\}/g, (_, symbol: string) => shown(inputs[symbol])),
    result: quantity(translator, value, unit),
  };
}

export const stepUnit = ({ unit, digits }: Step): Unit => ({ symbol: unit, perSi: 1, digits, isFixed: true });

export const formatSteps = (steps: readonly Step[], translator: Translator) =>
  steps.map((step) =>
    formatFormula(
      translator,
      translator.t(`calculation.${step.name}`),
      step.formula,
      step.inputs,
      step.value,
      stepUnit(step),
    ),
  );
