import { legalIds } from './ids';
import { curvesOf, rewriteSection, wordsOf, type Family } from './lines';
import type { Model, ModelLink, ModelNode } from './model';
import { fileUnits, FORMULA_WORDS, pressureUnit, solverPower } from './units';

/** What benchmarks write for a diameter still to be chosen, in the file's unit. */
const PLACEHOLDER_DIAMETER = 0.0001;

/** Sections that do not bear on the hydraulics, and options that name files. */
const NOT_SOLVED = ['TITLE', 'REPORT', 'LABELS', 'BACKDROP', 'TAGS'];
const FILE_OPTIONS = /^\s*(HYDR|MAP|VERI)/i;

/** Without the last digits that a change of units leaves. Even those can lead the engine to another solution. */
const tidy = (value: number) => String(Number(value.toPrecision(12)));
const oneLine = (text: string) => text.replace(/\p{Cc}+/gu, ' ').slice(0, 200);

/** The model as an input file, and how many lines of an imported file had to be left out. */
export function modelText(model: Model, forSolver = false): { text: string; dropped: number } {
  const { nodes, links, file, flowUnits } = model;
  const units = fileUnits(flowUnits, model.formula);
  const length = (metres: number) => tidy(metres / units.length);
  const ids = new Map<ModelNode | ModelLink, string>();
  const formerIds = { node: new Map<string, string>(), link: new Map<string, string>() };
  for (const [family, parts] of [
    ['node', nodes],
    ['link', links],
  ] as const) {
    legalIds(parts.map(({ label }) => label)).forEach((id, i) => {
      const { origin } = parts[i];
      ids.set(parts[i], id);
      if (origin) formerIds[family].set(origin.id, id);
    });
  }

  const sections = new Map<string, string[]>(
    'TITLE JUNCTIONS RESERVOIRS TANKS PIPES PUMPS VALVES DEMANDS STATUS PATTERNS CURVES'
      .split(' ')
      .map((name) => [name, []]),
  );
  const write = (name: string, line: string) => {
    if (!sections.get(name)?.push(line)) sections.set(name, [line]);
  };
  const row = (name: string, part: ModelNode | ModelLink, ...cells: (string | undefined)[]) => {
    const id = ids.get(part);
    const comment = forSolver
      ? undefined
      : (part.origin?.comment ?? (id === part.label ? undefined : part.label));
    write(name, `${[id, ...cells].join('\t').trimEnd()}${comment ? `\t;${oneLine(comment)}` : ''}`);
  };

  // First, so that a pattern of ours is numbered from 1.
  for (const [id, factors] of Object.entries(model.patterns)) {
    for (let i = 0; i < factors.length; i += 6)
      write('PATTERNS', [id, ...factors.slice(i, i + 6).map(tidy)].join('\t'));
  }
  write('OPTIONS', `UNITS\t${flowUnits}`);
  write('OPTIONS', `HEADLOSS\t${FORMULA_WORDS[model.formula]}`);
  let dropped = 0;
  for (const { name, lines } of file?.sections ?? []) {
    const rewritten = rewriteSection(name, lines, (family: Family, id) => formerIds[family].get(id));
    dropped += rewritten.dropped;
    if (forSolver && NOT_SOLVED.includes(name)) continue;
    for (const line of rewritten.lines)
      if (!forSolver || name !== 'OPTIONS' || !FILE_OPTIONS.test(line)) write(name, line);
  }
  if (!file) {
    write('TITLE', oneLine(model.title).replace(/^[\s["]+/, ''));
    for (const line of ['TRIALS\t200', 'ACCURACY\t0.00001', 'UNBALANCED\tCONTINUE\t10'])
      write('OPTIONS', line);
    write('TIMES', `DURATION\t${model.hours}:00`);
    // A full tank stays shut until the next step, so the steps are short.
    write('TIMES', 'HYDRAULIC TIMESTEP\t0:05');
  }

  for (const node of nodes) {
    const { type, elevation, demands, tank, origin, point } = node;
    const base = (i: number) => tidy((demands[i]?.base ?? 0) / units.flow);
    if (type === 'reservoir') row('RESERVOIRS', node, length(elevation), origin?.rest);
    if (tank)
      row(
        'TANKS',
        node,
        ...[elevation, tank.initial, tank.min, tank.max, tank.diameter].map(length),
        origin?.rest ?? '0',
      );
    if (type === 'junction') row('JUNCTIONS', node, length(elevation), base(0), demands[0]?.pattern);
    if (demands.length > 1 || demands[0]?.name) {
      demands.forEach(({ pattern = '', name }, i) =>
        write('DEMANDS', `${ids.get(node)}\t${base(i)}\t${pattern}${name ? `\t;${oneLine(name)}` : ''}`),
      );
    }
    if (point) write('COORDINATES', `${ids.get(node)}\t${tidy(point[0])}\t${tidy(point[1])}`);
  }

  const curves = curvesOf(file);
  /** The file's own words while they still hold; else a curve of ours, with the file's speed and pattern. */
  function pumpWords({ curve, power, origin }: ModelLink): string {
    const words = wordsOf(origin?.rest ?? '');
    const pairs = words.flatMap((word, i) => (i % 2 ? [] : [[word, words[i + 1]]]));
    const others = pairs.filter(([word]) => !/^(HEAD|POWER)/i.test(word)).flat();
    const stated = power && tidy((power / units.power) * (forSolver ? solverPower(flowUnits) : 1));
    if (!curve) return [...(stated ? ['POWER', stated] : []), ...others].join('\t');
    const points = curve.map(([flow, head]): [number, number] => [
      Number(tidy(flow / units.flow)),
      Number(length(head)),
    ]);
    let id = pairs.find(([word]) => /^HEAD/i.test(word))?.[1] ?? '';
    const known = curves.get(id)?.flat();
    if (
      known?.length !== 2 * points.length ||
      points.flat().some((value, i) => Math.abs(value - known[i]) > 1e-9 * Math.abs(value))
    ) {
      for (let serial = 1; !id || curves.has(id); serial++) id = `pump-${serial}`;
      curves.set(id, points);
      for (const point of points) write('CURVES', [id, ...point].join('\t'));
    }
    return ['HEAD', id, ...others].join('\t');
  }

  for (const link of links) {
    const { type, status, valveType = 'prv', setting = 0, origin } = link;
    const ends = [ids.get(link.from), ids.get(link.to)];
    const diameter = tidy(link.diameter / units.diameter || PLACEHOLDER_DIAMETER);
    if (type === 'pipe') {
      row(
        'PIPES',
        link,
        ...ends,
        length(link.length),
        diameter,
        tidy(link.roughness / units.roughness),
        tidy(link.minorLoss),
        status,
      );
    } else if (type === 'pump') {
      row('PUMPS', link, ...ends, pumpWords(link));
    } else {
      const unit =
        valveType === 'fcv'
          ? units.flow
          : valveType === 'tcv' || valveType === 'pcv'
            ? 1
            : (file?.pressureUnit ?? pressureUnit(flowUnits));
      // A general-purpose valve's setting is the name of a curve.
      const [value, rest] =
        valveType === 'gpv'
          ? [origin?.rest]
          : [tidy(setting / unit), valveType === 'pcv' ? origin?.rest : ''];
      row('VALVES', link, ...ends, diameter, valveType.toUpperCase(), value, tidy(link.minorLoss), rest);
    }
    if (type !== 'pipe' && status === 'CLOSED') write('STATUS', `${ids.get(link)}\tCLOSED`);
    else if (link.heldOpen) write('STATUS', `${ids.get(link)}\tOPEN`);
    for (const [x, y] of link.vertices ?? []) write('VERTICES', `${ids.get(link)}\t${tidy(x)}\t${tidy(y)}`);
  }

  const text = [...sections]
    .flatMap(([name, lines]) => (lines.length ? `[${name}]\n${lines.join('\n')}\n\n` : []))
    .join('');
  return { text: `${text}[END]\n`, dropped };
}
