import { optionOf, rowsOf } from '../../hydraulics/epanet/lines';
import type { Solver } from '../../hydraulics/epanet/solver';

/** How an imported model changes over time. All times are seconds from the start of its run. */

export interface Periods {
  /** How long it must be run for; 0 if nothing in it changes. */
  duration: number;
  /** When its junctions draw most. */
  peak: number;
}

const DAY = 86_400;
export const LONGEST_RUN = 7 * DAY;

export const isControlled = (file: Solver['model']['file']) =>
  ['CONTROLS', 'RULES'].some((section) => rowsOf(file, section).length);

export function periodsOf({ model, times }: Solver): Periods {
  const patterns = new Map<string, number[]>();
  for (const [id, ...factors] of rowsOf(model.file, 'PATTERNS'))
    patterns.set(id, [...(patterns.get(id) ?? []), ...factors.map(Number)]);
  // A demand that names no pattern takes the file's default one.
  const usual = [...patterns.keys()].find(
    (id) => id.toUpperCase() === (optionOf(model.file, /^PATT/i) ?? '1'),
  );
  const bases = new Map<string | undefined, number>();
  for (const { demands } of model.nodes) {
    for (const { base, pattern = usual } of demands)
      if (base > 0) bases.set(pattern, (bases.get(pattern) ?? 0) + base);
  }

  const named = [...model.nodes, ...model.links].flatMap(({ origin }) => origin?.rest?.split(/\s+/) ?? []);
  const varying = [...bases.keys(), ...named]
    .map((id) => patterns.get(id ?? '') ?? [])
    .filter((factors) => factors.some((factor) => factor !== factors[0]));
  const cycle = varying.reduce((longest, { length }) => Math.max(longest, length * times.patternStep), 0);
  const changes =
    cycle > 0 || (!!model.file && (isControlled(model.file) || model.nodes.some(({ tank }) => tank)));
  // A file that runs for less than its patterns last has still described those periods.
  const duration = changes ? Math.max(times.duration, cycle - times.patternStep) : 0;

  const drawnAt = (time: number) => {
    const period = Math.floor((time + times.patternStart) / times.patternStep);
    let sum = 0;
    for (const [id, base] of bases) {
      const factors = patterns.get(id ?? '');
      sum += base * (factors?.length ? factors[period % factors.length] : 1);
    }
    return sum;
  };
  let peak = 0;
  for (
    let time = times.patternStep;
    cycle && time <= Math.min(duration, LONGEST_RUN);
    time += times.patternStep
  )
    if (drawnAt(time) > drawnAt(peak)) peak = time;
  return { duration, peak };
}
