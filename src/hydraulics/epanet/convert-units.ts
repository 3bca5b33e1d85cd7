import type { ModelFile } from '../../model/project';
import { optionOf, rowsOf, wordsOf } from './lines';
import type { Model } from './model';
import { fileUnits, pressureUnit } from './units';

/** What each kind of quantity is multiplied by. */
interface Ratios {
  flow: number;
  length: number;
  pressure: number;
  emitter: number;
}

/** What to multiply by, for each word of a line that has a unit. */
type Factors = Record<number, number | undefined>;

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
  // Emitters go by psi or metres, whatever unit the file reports pressure in.
  const emitterPressure = pressureUnit(file.flowUnits, undefined, gravity) / newPressureUnit;
  const emitter = flow / emitterPressure ** Number(optionOf(file, /^EMIT/i) ?? 0.5);
  const factors = factorsBySection(model, {
    flow,
    length,
    emitter,
    pressure: file.pressureUnit / newPressureUnit,
  });
  const sections: ModelFile['sections'] = file.sections.map(({ name, lines }) => ({
    name,
    lines: lines
      .filter((line) => name !== 'OPTIONS' || !/^\s*PRESS\w*\s+(?!EXP)\S/i.test(line))
      .map((line) => restated(line, factors.get(name)?.(wordsOf(line)) ?? {})),
  }));
  // A tank's line goes on with its least volume. Links point to these nodes, so they are changed in place.
  for (const node of model.nodes) {
    if (node.tank && node.origin?.rest)
      node.origin = { ...node.origin, rest: restated(node.origin.rest, { 0: length ** 3 }) };
  }
  return { ...model, flowUnits, file: { flowUnits, pressureUnit: newPressureUnit, sections } };
}

function factorsBySection(model: Model, ratios: Ratios): Map<string, (words: string[]) => Factors> {
  const { flow, length, pressure, emitter } = ratios;
  const { file } = model;
  const nodes = new Map(model.nodes.map((node) => [node.origin?.id, node]));
  const links = new Map(model.links.map((link) => [link.origin?.id, link]));

  const settingOf = (id: string) => {
    const type = links.get(id)?.valveType;
    return type === 'fcv' ? flow : type === 'prv' || type === 'psv' || type === 'pbv' ? pressure : 1;
  };
  const curves = curveFactors(model, ratios);
  const wallOrder = Number(
    rowsOf(file, 'REACTIONS').findLast(([a, b]) => /^ORDER/i.test(a) && /^WALL/i.test(b))?.[2] ?? 1,
  );
  const byVariable: Record<string, number | undefined> = {
    DEMAND: flow,
    FLOW: flow,
    HEAD: length,
    GRADE: length,
    LEVEL: length,
    PRESSURE: pressure,
  };
  const ofLast = (factor: (words: string[]) => number | undefined) => (words: string[]) => ({
    [words.length - 1]: factor(words),
  });
  return new Map(
    Object.entries<(words: string[]) => Factors>({
      CURVES: ([id]) => ({ 1: curves.get(id)?.[0], 2: curves.get(id)?.[1] }),
      EMITTERS: () => ({ 1: emitter }),
      LEAKAGE: () => ({ 1: 1 / length, 2: 1 / length }),
      CONTROLS: (words) => ({
        2: settingOf(words[1]),
        7: /^IF$/i.test(words[3]) ? (nodes.get(words[5])?.type === 'junction' ? pressure : length) : 1,
      }),
      RULES: ofLast((words) => {
        const variable = (/^SYSTEM/i.test(words[1]) ? words[2] : words[3])?.toUpperCase();
        return variable === 'SETTING' ? settingOf(words[2]) : byVariable[variable];
      }),
      REACTIONS: ofLast((words) =>
        /^(GLOBAL WALL|WALL|ROUG)/i.test(words.join(' ')) ? (wallOrder ? length : length ** -2) : 1,
      ),
      OPTIONS: ofLast((words) => optionFactor(words, ratios)),
    }),
  );
}

/** The factors of each curve's two axes, which depend on what uses it. */
function curveFactors(model: Model, { flow, length }: Ratios): Map<string | undefined, number[]> {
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
  for (const words of rowsOf(model.file, 'ENERGY'))
    if (/^PUMP/i.test(words[0]) && /^EFF/i.test(words[2])) curves.set(words[3], [flow, 1]);
  return curves;
}

function optionFactor(words: string[], { flow, length, pressure }: Ratios): number {
  const text = words.join(' ');
  if (/^(MINI|REQ)/i.test(text)) return pressure;
  if (/^HEADERR/i.test(text)) return length;
  if (/^FLOWCH/i.test(text)) return flow;
  // A small viscosity or diffusivity is an absolute one.
  const isAbsolute =
    /^(VISC|DIFF)/i.test(text) && Number(words.at(-1)) <= (/^VISC/i.test(text) ? 1e-3 : 1e-4);
  return isAbsolute ? length ** 2 : 1;
}

function restated(line: string, by: Factors): string {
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
