import { FOOT } from '../../geo/length';
import type { Point } from '../../geo/position';
import { message } from '../../i18n/messages';
import { append } from '../../model/network';
import type { NumberField } from '../../model/fields';
import { FIELDS } from '../../model/field-table';
import { readSections, type Line } from '../epanet/sections';
import { CRS_COMMENT, type Model, type ModelLink, type ModelNode } from '../import/place-model';
import { excerpt, InputError, type InputFile } from '../input-error';
import { checkLimit } from '../limits';
import { textOf } from '../text';
import { stagesOf } from './stages';

export interface SewerModel extends Model {
  flowUnits: string;
  /** The sections that hold what Rasante has no use for, such as rain. */
  unread: string[];
  /** The outfalls whose stages are in another file. */
  unknownStages: string[];
}

const GALLON = 0.003785411784;
/** Cubic metres a second, and metres, in each system's units. */
const UNITS: Readonly<Record<string, readonly [flow: number, length: number] | undefined>> = {
  CFS: [FOOT ** 3, FOOT],
  GPM: [GALLON / 60, FOOT],
  MGD: [(GALLON * 1e6) / 86400, FOOT],
  CMS: [1, 1],
  LPS: [0.001, 1],
  MLD: [1000 / 86400, 1],
};
/** Where a divider's greatest depth stands, after the parameters of its type. */
const DIVIDER_DEPTH: Readonly<Record<string, number | undefined>> = {
  OVERFLOW: 4,
  CUTOFF: 5,
  TABULAR: 5,
  WEIR: 7,
};

export const isSwmm = (file: InputFile) =>
  /^[ \t]*(\[(CONDUIT|SUBCATCHMENT|XSECTION|OUTFALL)S?\]|FLOW_UNITS\s)/im.test(textOf(file));

/** A SWMM model's network and dry-weather flows. */
export function readSwmm(input: InputFile): SewerModel {
  const sections = readSections(input, null);
  const used = new Set(['TITLE', 'REPORT', 'MAP', 'TAGS']);
  // SWMM knows a section by the start of its name.
  const linesOf = (start: string) =>
    [...sections].flatMap(([name, lines]) =>
      name.startsWith(start) ? lines.filter(({ words }) => words.length) : [],
    );
  const rows = (start: string) => {
    for (const name of sections.keys()) if (name.startsWith(start)) used.add(name);
    return linesOf(start);
  };
  const option = (name: string, choices: readonly string[]) => {
    const line = rows('OPTION').findLast(({ words }) => words[0].toUpperCase() === name);
    const word = line ? line.words[1]?.toUpperCase() : choices[0];
    if (line && !choices.includes(word))
      throw line.refuse(
        message('error.settingChoice', { value: excerpt(word), choices: choices.join(', ') }),
      );
    return word;
  };
  const flowUnits = option('FLOW_UNITS', Object.keys(UNITS));
  const [flowUnit, lengthUnit] = UNITS[flowUnits] ?? [1, 1];
  const offsetsAreLevels = option('LINK_OFFSETS', ['DEPTH', 'ELEVATION']) === 'ELEVATION';
  const tidy = (value: number) => Number(value.toPrecision(12));
  const within = (line: Line, index: number, field: NumberField, unit = lengthUnit, base = 0) => {
    const value = tidy(base + line.value(index) * unit);
    const [min, max] = FIELDS[field].range.map((bound) => Number(((bound - base) / unit).toPrecision(4)));
    if (value < FIELDS[field].range[0] || value > FIELDS[field].range[1])
      throw line.refuse(
        message('error.range', { name: excerpt(line.words[0]), value: line.words[index], min, max }),
      );
    return value;
  };

  const nameAt = (line: Line, index: number) => line.words[index].replace(/^"(.*)"$/, '$1');
  const nodes = new Map<string, ModelNode>();
  const links = new Map<string, ModelLink>();
  function define<Item>(items: Map<string, Item>, line: Line, item: Item): void {
    const name = nameAt(line, 0).toUpperCase();
    if (items.has(name)) throw line.refuse(message('error.modelTwice', { value: excerpt(line.words[0]) }));
    checkLimit(input.name, 'features', items.set(name, item).size);
  }
  function known<Item>(items: Map<string, Item>, line: Line, index: number): Item {
    const item = items.get(nameAt(line, index).toUpperCase());
    if (!item) throw line.refuse(message('error.modelUnknown', { value: excerpt(line.words[index]) }));
    return item;
  }

  const unknownStages: string[] = [];
  /** A steady design must hold at the highest stage. */
  function tailwaterAt(outfall: Line): Pick<ModelNode, 'tailwater'> {
    const stages = stagesOf(outfall, linesOf)?.map(([line, index]) => within(line, index, 'tailwater'));
    if (!stages) unknownStages.push(nameAt(outfall, 0));
    return stages?.length ? { tailwater: stages.reduce((a, b) => Math.max(a, b)) } : {};
  }

  const floors = new Map<ModelNode, number>();
  for (const type of ['JUNCTION', 'OUTFALL', 'DIVIDER', 'STORAGE']) {
    for (const line of rows(type === 'JUNCTION' ? 'JUNC' : type)) {
      const invert = within(line.needs(2, 'Name Elevation MaxDepth'), 1, 'invert');
      const at = type === 'DIVIDER' ? (DIVIDER_DEPTH[line.words[3]?.toUpperCase()] ?? Infinity) : 2;
      const node: ModelNode = {
        id: nameAt(line, 0),
        kind: type === 'OUTFALL' ? 'outfall' : 'manhole',
        extra: { swmm_type: type, swmm_invert_m: invert },
      };
      if (type === 'OUTFALL') Object.assign(node, { invert, locked: ['invert_m'] }, tailwaterAt(line));
      // A depth of 0 says "up to the highest pipe", and so says nothing of the ground.
      else if (line.optional(at, 0)) node.ground = within(line, at, 'ground', lengthUnit, invert);
      floors.set(node, invert);
      define(nodes, line, node);
    }
  }
  if (!nodes.size) throw new InputError(input.name, message('error.nothingRead'));

  const linkOf = (line: Line, kind: ModelLink['kind']): ModelLink => {
    const [from, to] = [1, 2].map((index) => known(nodes, line.needs(3, 'Name FromNode ToNode'), index));
    if (from === to) throw line.refuse(message('error.selfLoop', { name: excerpt(from.id) }));
    return { id: nameAt(line, 0), kind, from, to };
  };
  for (const line of rows('CONDUIT')) {
    const link = linkOf(line.needs(7, 'Name FromNode ToNode Length Roughness InOffset OutOffset'), 'sewer');
    // As in SWMM, no pipe lies under its node's floor.
    const [invertUp, invertDown] = [link.from, link.to].map((node, i) => {
      const floor = floors.get(node) ?? NaN;
      if (line.words[5 + i] === '*') return floor;
      return Math.max(floor, within(line, 5 + i, 'invert', lengthUnit, offsetsAreLevels ? 0 : floor));
    });
    const roughness = line.value(4, 0);
    const manningN =
      roughness >= FIELDS.manningN.range[0] && roughness <= FIELDS.manningN.range[1] ? roughness : undefined;
    define(links, line, {
      ...link,
      invertUp,
      invertDown,
      manningN,
      surveyedLength: within(line, 3, 'surveyedLength'),
      ...(!manningN && { specialSection: `n = ${roughness}` }),
    });
  }
  for (const line of rows('PUMP')) define(links, line, linkOf(line, 'pump'));
  for (const type of ['ORIFICE', 'WEIR', 'OUTLET'])
    for (const line of rows(type))
      define(links, line, { ...linkOf(line, 'sewer'), specialSection: type, carriesOnly: true });

  for (const line of rows('XSECT')) {
    const link = known(links, line.needs(3, 'Link Shape Geom1'), 0);
    const shape = line.words[1].toUpperCase();
    if (link.carriesOnly) continue;
    const isRound = shape === 'CIRCULAR' || shape === 'FORCE_MAIN';
    const barrels = isRound ? (line.optional(6, 0) ?? 1) : 1;
    const size = Number(line.words[2]) * lengthUnit;
    if (
      isRound &&
      line.value(2, 0) * lengthUnit >= FIELDS.diameter.range[0] &&
      size <= FIELDS.diameter.range[1] &&
      barrels <= 1
    )
      link.diameter = tidy(size);
    else
      link.specialSection = `${barrels > 1 ? `${barrels} × ` : ''}${shape} ${Number.isNaN(size) ? line.words[2] : `${Number(size.toFixed(3))} m`}`;
    if (shape === 'FORCE_MAIN') link.kind = 'force_main';
  }

  for (const [section, index] of [
    ['DWF', 2],
    ['INFLOW', 6],
  ] as const) {
    for (const line of rows(section).filter(({ words }) => /^"?FLOW"?$/i.test(words[1]))) {
      const node = known(nodes, line, 0);
      if ((line.optional(index) ?? 0) > 0)
        node.inflow = tidy((node.inflow ?? 0) + within(line, index, 'inflow', flowUnit));
    }
  }

  const pointOf = (line: Line): Point => [line.needs(3, 'Name X Y').value(1), line.value(2)];
  const points = new Map<ModelNode, Point>();
  const vertices = new Map<ModelLink, Point[]>();
  // SWMM itself never reads these two, so they may still name what was deleted.
  for (const line of rows('COORDINATE')) {
    const node = nodes.get(nameAt(line, 0).toUpperCase());
    if (node) points.set(node, pointOf(line));
  }
  for (const line of rows('VERTICES')) {
    const link = links.get(nameAt(line, 0).toUpperCase());
    if (link) append(vertices, link, pointOf(line));
  }

  const comment = [...sections.values()].flat().find(({ text }) => text.startsWith(CRS_COMMENT));
  return {
    file: input.name,
    crsName: comment?.text.slice(CRS_COMMENT.length),
    nodes: [...nodes.values()],
    links: [...links.values()],
    points,
    vertices,
    flowUnits,
    unknownStages,
    unread: [...sections].flatMap(([name, lines]) =>
      !used.has(name) && lines.some(({ words }) => words.length) ? excerpt(name) : [],
    ),
  };
}
