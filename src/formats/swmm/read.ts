import type { Point } from '../../geo/position';
import { message } from '../../i18n/messages';
import { append } from '../../model/network';
import { FIELDS } from '../../model/field-table';
import { type Line } from '../epanet/sections';
import { CRS_COMMENT, type Model, type ModelLink, type ModelNode } from '../import/place-model';
import { excerpt, InputError, type InputFile } from '../input-error';
import { textOf } from '../text';
import { known, ModelReader, nameAt, tidy } from './model-reader';
import { stagesOf } from './stages';

export interface SewerModel extends Model {
  flowUnits: string;
  /** The sections that hold what Rasante has no use for, such as rain. */
  unread: string[];
  /** The outfalls whose stages are in another file. */
  unknownStages: string[];
}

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
  const reader = new ModelReader(input);
  const unknownStages = readNodes(reader);
  if (!reader.nodes.size) throw new InputError(input.name, message('error.nothingRead'));
  readLinks(reader);
  for (const line of reader.rows('XSECT')) readCrossSection(reader, line);
  readInflows(reader);
  const places = placesOf(reader);
  const comment = [...reader.sections.values()].flat().find(({ text }) => text.startsWith(CRS_COMMENT));
  return {
    file: input.name,
    crsName: comment?.text.slice(CRS_COMMENT.length),
    nodes: [...reader.nodes.values()],
    links: [...reader.links.values()],
    ...places,
    flowUnits: reader.flowUnits,
    unknownStages,
    unread: reader.unreadSections(),
  };
}

/** Returns the outfalls whose stages are not in the file. */
function readNodes(reader: ModelReader): string[] {
  const { nodes, floors, lengthUnit, linesOf } = reader;
  const unknownStages: string[] = [];
  /** A steady design must hold at the highest stage. */
  function tailwaterAt(outfall: Line): Pick<ModelNode, 'tailwater'> {
    const stages = stagesOf(outfall, linesOf)?.map(([line, index]) =>
      reader.within(line, index, 'tailwater'),
    );
    if (!stages) unknownStages.push(nameAt(outfall, 0));
    return stages?.length ? { tailwater: stages.reduce((a, b) => Math.max(a, b)) } : {};
  }

  for (const type of ['JUNCTION', 'OUTFALL', 'DIVIDER', 'STORAGE']) {
    for (const line of reader.rows(type === 'JUNCTION' ? 'JUNC' : type)) {
      const invert = reader.within(line.needs(2, 'Name Elevation MaxDepth'), 1, 'invert');
      const at = type === 'DIVIDER' ? (DIVIDER_DEPTH[line.words[3]?.toUpperCase()] ?? Infinity) : 2;
      const node: ModelNode = {
        id: nameAt(line, 0),
        kind: type === 'OUTFALL' ? 'outfall' : 'manhole',
        extra: { swmm_type: type, swmm_invert_m: invert },
      };
      if (type === 'OUTFALL') Object.assign(node, { invert, locked: ['invert_m'] }, tailwaterAt(line));
      // A depth of 0 says "up to the highest pipe", and so says nothing of the ground.
      else if (line.optional(at, 0)) node.ground = reader.within(line, at, 'ground', lengthUnit, invert);
      floors.set(node, invert);
      reader.define(nodes, line, node);
    }
  }
  return unknownStages;
}

function readLinks(reader: ModelReader): void {
  const { nodes, links, floors, lengthUnit, offsetsAreLevels } = reader;
  const linkOf = (line: Line, kind: ModelLink['kind']): ModelLink => {
    const [from, to] = [1, 2].map((index) => known(nodes, line.needs(3, 'Name FromNode ToNode'), index));
    if (from === to) throw line.refuse(message('error.selfLoop', { name: excerpt(from.id) }));
    return { id: nameAt(line, 0), kind, from, to };
  };
  for (const line of reader.rows('CONDUIT')) {
    const link = linkOf(line.needs(7, 'Name FromNode ToNode Length Roughness InOffset OutOffset'), 'sewer');
    // As in SWMM, no pipe lies under its node's floor.
    const [invertUp, invertDown] = [link.from, link.to].map((node, i) => {
      const floor = floors.get(node) ?? NaN;
      if (line.words[5 + i] === '*') return floor;
      return Math.max(floor, reader.within(line, 5 + i, 'invert', lengthUnit, offsetsAreLevels ? 0 : floor));
    });
    const roughness = line.value(4, 0);
    const manningN =
      roughness >= FIELDS.manningN.range[0] && roughness <= FIELDS.manningN.range[1] ? roughness : undefined;
    reader.define(links, line, {
      ...link,
      invertUp,
      invertDown,
      manningN,
      surveyedLength: reader.within(line, 3, 'surveyedLength'),
      ...(!manningN && { specialSection: `n = ${roughness}` }),
    });
  }
  for (const line of reader.rows('PUMP')) reader.define(links, line, linkOf(line, 'pump'));
  for (const type of ['ORIFICE', 'WEIR', 'OUTLET'])
    for (const line of reader.rows(type))
      reader.define(links, line, { ...linkOf(line, 'sewer'), specialSection: type, carriesOnly: true });
}

function readCrossSection({ links, lengthUnit }: ModelReader, line: Line): void {
  const link = known(links, line.needs(3, 'Link Shape Geom1'), 0);
  if (link.carriesOnly) return;
  const shape = line.words[1].toUpperCase();
  const isRound = shape === 'CIRCULAR' || shape === 'FORCE_MAIN';
  const barrels = isRound ? (line.optional(6, 0) ?? 1) : 1;
  const size = (isRound ? line.value(2, 0) : Number(line.words[2])) * lengthUnit;
  const [smallest, largest] = FIELDS.diameter.range;
  if (isRound && size >= smallest && size <= largest && barrels <= 1) {
    link.diameter = tidy(size);
  } else {
    const sizeText = Number.isNaN(size) ? line.words[2] : `${Number(size.toFixed(3))} m`;
    link.specialSection = `${barrels > 1 ? `${barrels} × ` : ''}${shape} ${sizeText}`;
  }
  if (shape === 'FORCE_MAIN') link.kind = 'force_main';
}

function readInflows(reader: ModelReader): void {
  const { nodes, flowUnit } = reader;
  for (const [section, index] of [
    ['DWF', 2],
    ['INFLOW', 6],
  ] as const) {
    for (const line of reader.rows(section).filter(({ words }) => /^"?FLOW"?$/i.test(words[1]))) {
      const node = known(nodes, line, 0);
      if ((line.optional(index) ?? 0) > 0)
        node.inflow = tidy((node.inflow ?? 0) + reader.within(line, index, 'inflow', flowUnit));
    }
  }
}

function placesOf(reader: ModelReader): Pick<Model, 'points' | 'vertices'> {
  const { nodes, links } = reader;
  const pointOf = (line: Line): Point => [line.needs(3, 'Name X Y').value(1), line.value(2)];
  const points = new Map<ModelNode, Point>();
  const vertices = new Map<ModelLink, Point[]>();
  // SWMM itself never reads these two, so they may still name what was deleted.
  for (const line of reader.rows('COORDINATE')) {
    const node = nodes.get(nameAt(line, 0).toUpperCase());
    if (node) points.set(node, pointOf(line));
  }
  for (const line of reader.rows('VERTICES')) {
    const link = links.get(nameAt(line, 0).toUpperCase());
    if (link) append(vertices, link, pointOf(line));
  }
  return { points, vertices };
}
