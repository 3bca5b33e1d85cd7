import type { ModelFile } from '../../model/project';
import { optionOf, rowsOf, wordsOf } from './lines';
import type { Model } from './model';
import { fileUnits, pressureUnit } from './units';

/**
 * An imported model in other flow units. Its elements are in SI already; this restates the numbers in the lines
 * that Rasante only carries. The engine can do the same, but rounds to four decimals and misstates emitters.
 */
export function inFlowUnits(model: Model, flowUnits: string): Model {
  const { file } = model;
  if (!file || flowUnits === file.flowUnits) return { ...model, flowUnits };
  const [was, now] = [file.flowUnits, flowUnits].map((units) => fileUnits(units, model.formula));
  const gravity = Number(optionOf(file, /^SPEC\w* GRAV/i)) || 1;
  const newPressureUnit = pressureUnit(flowUnits, undefined, gravity);
  const flow = was.flow / now.flow;
  const length = was.length / now.length;
  const pressure = file.pressureUnit / newPressureUnit;
  const nodes = new Map(model.nodes.map((node) => [node.origin?.id, node]));
  const links = new Map(model.links.map((link) => [link.origin?.id, link]));

  const settingOf = (id: string) => {
    const type = links.get(id)?.valveType;
    return type === 'fcv' ? flow : type === 'prv' || type === 'psv' || type === 'pbv' ? pressure : 1;
  };
  const curves = new Map<string | undefined, number[]>();
  for (const { type, valveType, origin } of model.links) {
    const words = wordsOf(origin?.rest ?? '');
    if (type === 'pump')
      curves.set(
        words.find((_, i) => /^HEAD/i.test(words[i - 1] ?? '')),
        [flow, length],
      );
    if (valveType === 'gpv') curves.set(words[0], [flow, length]);
  }
  for (const { tank, origin } of model.nodes)
    if (tank) curves.set(wordsOf(origin?.rest ?? '')[1], [length, length ** 3]);
  for (const words of rowsOf(file, 'ENERGY'))
    if (/^PUMP/i.test(words[0]) && /^EFF/i.test(words[2])) curves.set(words[3], [flow, 1]);
  const wallOrder = Number(
    rowsOf(file, 'REACTIONS').findLast(([a, b]) => /^ORDER/i.test(a) && /^WALL/i.test(b))?.[2] ?? 1,
  );
  // Emitters go by psi or metres, whatever unit the file reports pressure in.
  const emitterPressure = pressureUnit(file.flowUnits, undefined, gravity) / newPressureUnit;
  const emitter = flow / emitterPressure ** Number(optionOf(file, /^EMIT/i) ?? 0.5);

  /** What to multiply by, for each word of a line that has a unit. */
  function factors(section: string, words: string[]): Record<number, number | undefined> {
    const text = words.join(' ');
    const last = words.length - 1;
    switch (section) {
      case 'CURVES':
        return { 1: curves.get(words[0])?.[0], 2: curves.get(words[0])?.[1] };
      case 'EMITTERS':
        return { 1: emitter };
      case 'LEAKAGE':
        return { 1: 1 / length, 2: 1 / length };
      case 'CONTROLS':
        return {
          2: settingOf(words[1]),
          7: /^IF$/i.test(words[3]) ? (nodes.get(words[5])?.type === 'junction' ? pressure : length) : 1,
        };
      case 'RULES': {
        const variable = (/^SYSTEM/i.test(words[1]) ? words[2] : words[3])?.toUpperCase();
        const byVariable = {
          DEMAND: flow,
          FLOW: flow,
          HEAD: length,
          GRADE: length,
          LEVEL: length,
          PRESSURE: pressure,
        };
        return {
          [last]:
            variable === 'SETTING' ? settingOf(words[2]) : byVariable[variable as keyof typeof byVariable],
        };
      }
      case 'REACTIONS':
        return { [last]: /^(GLOBAL WALL|WALL|ROUG)/i.test(text) ? (wallOrder ? length : length ** -2) : 1 };
      case 'OPTIONS': {
        // A small viscosity or diffusivity is an absolute one.
        const absolute =
          /^(VISC|DIFF)/i.test(text) && Number(words[last]) <= (/^VISC/i.test(text) ? 1e-3 : 1e-4);
        return {
          [last]: /^(MINI|REQ)/i.test(text)
            ? pressure
            : /^HEADERR/i.test(text)
              ? length
              : /^FLOWCH/i.test(text)
                ? flow
                : absolute
                  ? length ** 2
                  : 1,
        };
      }
      default:
        return {};
    }
  }

  function restated(line: string, by: Record<number, number | undefined>): string {
    const words = wordsOf(line);
    const scaled = words.map((word, i) =>
      (by[i] ?? 1) === 1 || !Number(word)
        ? word
        : String(Number((Number(word) * (by[i] ?? 1)).toPrecision(12))),
    );
    return scaled.every((word, i) => word === words[i])
      ? line
      : scaled.join(' ') + (/\s*;.*/.exec(line)?.[0] ?? '');
  }
  const sections: ModelFile['sections'] = file.sections.map(({ name, lines }) => ({
    name,
    lines: lines
      .filter((line) => name !== 'OPTIONS' || !/^\s*PRESS\w*\s+(?!EXP)\S/i.test(line))
      .map((line) => restated(line, factors(name, wordsOf(line)))),
  }));
  // A tank's line goes on with its least volume. Links point to these nodes, so they are changed in place.
  for (const node of model.nodes) {
    if (node.tank && node.origin?.rest)
      node.origin = { ...node.origin, rest: restated(node.origin.rest, { 0: length ** 3 }) };
  }
  return { ...model, flowUnits, file: { flowUnits, pressureUnit: newPressureUnit, sections } };
}
