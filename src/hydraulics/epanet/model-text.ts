import { legalIds } from './ids';
import { curvesOf, rewriteSection, wordsOf, type Family } from './lines';
import type { Model, ModelLink, ModelNode } from './model';
import { fileUnits, FORMULA_WORDS, pressureUnit, solverPower, type FileUnits } from './units';

/** What benchmarks write for a diameter still to be chosen, in the file's unit. */
const PLACEHOLDER_DIAMETER = 0.0001;

/** EPANET needs these sections before any that refer to them. */
const FIRST_SECTIONS =
  'TITLE JUNCTIONS RESERVOIRS TANKS PIPES PUMPS VALVES DEMANDS STATUS PATTERNS CURVES'.split(' ');

/** Sections that do not bear on the hydraulics, and options that name files. */
const NOT_SOLVED = ['TITLE', 'REPORT', 'LABELS', 'BACKDROP', 'TAGS'];
const FILE_OPTIONS = /^\s*(HYDR|MAP|VERI)/i;

/** Without the last digits that a change of units leaves. Even those can lead the engine to another solution. */
const tidy = (value: number) => String(Number(value.toPrecision(12)));
const oneLine = (text: string) => text.replace(/\p{Cc}+/gu, ' ').slice(0, 200);

/** The model as an input file, and how many lines of an imported file had to be left out. */
export function modelText(model: Model, forSolver = false): { text: string; dropped: number } {
  const writer = new ModelWriter(model, forSolver);
  // The patterns come first, so that one of ours is numbered from 1.
  writer.writePatterns();
  writer.writeOptions();
  const dropped = writer.writeCarried();
  for (const node of model.nodes) writer.writeNode(node);
  for (const link of model.links) writer.writeLink(link);
  return { text: writer.text(), dropped };
}

class ModelWriter {
  private readonly units: FileUnits;
  private readonly curves: ReturnType<typeof curvesOf>;
  private readonly ids = new Map<ModelNode | ModelLink, string>();
  private readonly formerIds = { node: new Map<string, string>(), link: new Map<string, string>() };
  private readonly sections = new Map<string, string[]>(FIRST_SECTIONS.map((name) => [name, []]));

  constructor(
    private readonly model: Model,
    private readonly forSolver: boolean,
  ) {
    this.units = fileUnits(model.flowUnits, model.formula);
    this.curves = curvesOf(model.file);
    this.assignIds('node', model.nodes);
    this.assignIds('link', model.links);
  }

  text(): string {
    const sections = [...this.sections].flatMap(([name, lines]) =>
      lines.length ? `[${name}]\n${lines.join('\n')}\n\n` : [],
    );
    return `${sections.join('')}[END]\n`;
  }

  writePatterns(): void {
    for (const [id, factors] of Object.entries(this.model.patterns)) {
      for (let i = 0; i < factors.length; i += 6)
        this.write('PATTERNS', [id, ...factors.slice(i, i + 6).map(tidy)].join('\t'));
    }
  }

  writeOptions(): void {
    const { model } = this;
    this.write('OPTIONS', `UNITS\t${model.flowUnits}`);
    this.write('OPTIONS', `HEADLOSS\t${FORMULA_WORDS[model.formula]}`);
    if (model.file) return;
    this.write('TITLE', oneLine(model.title).replace(/^[\s["]+/, ''));
    for (const line of ['TRIALS\t200', 'ACCURACY\t0.00001', 'UNBALANCED\tCONTINUE\t10'])
      this.write('OPTIONS', line);
    this.write('TIMES', `DURATION\t${model.hours}:00`);
    // A full tank stays shut until the next step, so the steps are short.
    this.write('TIMES', 'HYDRAULIC TIMESTEP\t0:05');
  }

  /** Writes the lines that an imported file brought, and returns how many had to be left out. */
  writeCarried(): number {
    let dropped = 0;
    for (const { name, lines } of this.model.file?.sections ?? []) {
      const rewritten = rewriteSection(name, lines, (family: Family, id) => this.formerIds[family].get(id));
      dropped += rewritten.dropped;
      if (this.forSolver && NOT_SOLVED.includes(name)) continue;
      for (const line of rewritten.lines)
        if (!this.forSolver || name !== 'OPTIONS' || !FILE_OPTIONS.test(line)) this.write(name, line);
    }
    return dropped;
  }

  writeNode(node: ModelNode): void {
    const { type, elevation, demands, tank, origin, point } = node;
    const base = (i: number) => tidy((demands[i]?.base ?? 0) / this.units.flow);
    if (type === 'reservoir') this.row('RESERVOIRS', node, this.length(elevation), origin?.rest);
    if (tank)
      this.row(
        'TANKS',
        node,
        ...[elevation, tank.initial, tank.min, tank.max, tank.diameter].map(this.length),
        origin?.rest ?? '0',
      );
    if (type === 'junction')
      this.row('JUNCTIONS', node, this.length(elevation), base(0), demands[0]?.pattern);
    if (demands.length > 1 || demands[0]?.name) {
      demands.forEach(({ pattern = '', name }, i) =>
        this.write(
          'DEMANDS',
          `${this.ids.get(node)}\t${base(i)}\t${pattern}${name ? `\t;${oneLine(name)}` : ''}`,
        ),
      );
    }
    if (point) this.write('COORDINATES', `${this.ids.get(node)}\t${tidy(point[0])}\t${tidy(point[1])}`);
  }

  writeLink(link: ModelLink): void {
    const { type, status } = link;
    const id = this.ids.get(link);
    const ends = [this.ids.get(link.from), this.ids.get(link.to)];
    const diameter = tidy(link.diameter / this.units.diameter || PLACEHOLDER_DIAMETER);
    if (type === 'pipe')
      this.row(
        'PIPES',
        link,
        ...ends,
        this.length(link.length),
        diameter,
        tidy(link.roughness / this.units.roughness),
        tidy(link.minorLoss),
        status,
      );
    else if (type === 'pump') this.row('PUMPS', link, ...ends, this.pumpWords(link));
    else this.row('VALVES', link, ...ends, diameter, ...this.valveWords(link));
    if (type !== 'pipe' && status === 'CLOSED') this.write('STATUS', `${id}\tCLOSED`);
    else if (link.heldOpen) this.write('STATUS', `${id}\tOPEN`);
    for (const [x, y] of link.vertices ?? []) this.write('VERTICES', `${id}\t${tidy(x)}\t${tidy(y)}`);
  }

  private valveWords({
    valveType = 'prv',
    setting = 0,
    minorLoss,
    origin,
  }: ModelLink): (string | undefined)[] {
    const { file, flowUnits } = this.model;
    const byType: Partial<Record<string, number>> = { fcv: this.units.flow, tcv: 1, pcv: 1 };
    const unit = byType[valveType] ?? file?.pressureUnit ?? pressureUnit(flowUnits);
    // A general-purpose valve's setting is the name of a curve.
    const value = valveType === 'gpv' ? origin?.rest : tidy(setting / unit);
    return [valveType.toUpperCase(), value, tidy(minorLoss), valveType === 'pcv' ? origin?.rest : ''];
  }

  /** The file's own words while they still hold; else a curve of ours, with the file's speed and pattern. */
  private pumpWords({ curve, power, origin }: ModelLink): string {
    const words = wordsOf(origin?.rest ?? '');
    const pairs = words.flatMap((word, i) => (i % 2 ? [] : [[word, words[i + 1]]]));
    const others = pairs.filter(([word]) => !/^(HEAD|POWER)/i.test(word)).flat();
    const stated =
      power && tidy((power / this.units.power) * (this.forSolver ? solverPower(this.model.flowUnits) : 1));
    if (!curve) return [...(stated ? ['POWER', stated] : []), ...others].join('\t');
    const points = curve.map(([flow, head]): [number, number] => [
      Number(tidy(flow / this.units.flow)),
      Number(this.length(head)),
    ]);
    let id = pairs.find(([word]) => /^HEAD/i.test(word))?.[1] ?? '';
    const known = this.curves.get(id)?.flat();
    if (
      known?.length !== 2 * points.length ||
      points.flat().some((value, i) => Math.abs(value - known[i]) > 1e-9 * Math.abs(value))
    ) {
      for (let serial = 1; !id || this.curves.has(id); serial++) id = `pump-${serial}`;
      this.curves.set(id, points);
      for (const point of points) this.write('CURVES', [id, ...point].join('\t'));
    }
    return ['HEAD', id, ...others].join('\t');
  }

  private assignIds(family: Family, parts: readonly (ModelNode | ModelLink)[]): void {
    legalIds(parts.map(({ label }) => label)).forEach((id, i) => {
      const { origin } = parts[i];
      this.ids.set(parts[i], id);
      if (origin) this.formerIds[family].set(origin.id, id);
    });
  }

  private readonly length = (metres: number) => tidy(metres / this.units.length);

  private write(section: string, line: string): void {
    if (!this.sections.get(section)?.push(line)) this.sections.set(section, [line]);
  }

  private row(name: string, part: ModelNode | ModelLink, ...cells: (string | undefined)[]): void {
    const id = this.ids.get(part);
    const comment = this.forSolver
      ? undefined
      : (part.origin?.comment ?? (id === part.label ? undefined : part.label));
    this.write(name, `${[id, ...cells].join('\t').trimEnd()}${comment ? `\t;${oneLine(comment)}` : ''}`);
  }
}
