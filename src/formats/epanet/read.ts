import type { Point } from '../../geo/position';
import type { HeadLossFormula } from '../../hydraulics/head-loss';
import { message } from '../../i18n/messages';
import { type FromModel } from '../../model/field-spec';
import { append } from '../../model/network';
import type { ModelFile } from '../../model/project';
import { CRS_COMMENT, type Model, type ModelLink, type ModelNode } from '../import/place-model';
import { InputError, type InputFile } from '../input-error';
import { EDITED, ModelReader, pointOf } from './model-reader';
import { applyStatus, readPipe, readPump, readValve } from './read-links';
import { readJunctions, readSupplies } from './read-nodes';
import { type Line } from './sections';

/** An EPANET file in SI, not yet placed on the map. */
export interface RawModel extends Model {
  title?: string;
  formula: HeadLossFormula;
  nodes: RawNode[];
  links: RawLink[];
  points: Map<RawNode, Point>;
  vertices: Map<RawLink, Point[]>;
  modelFile: ModelFile;
  /** The lines behind `modelFile`, to say where the engine finds fault. */
  keptLines: Line[];
}

export type RawNode = ModelNode & { epanet: FromModel };
export type RawLink = ModelLink<RawNode>;

export function readEpanet(input: InputFile): RawModel {
  const reader = new ModelReader(input);
  readJunctions(reader);
  readSupplies(reader);
  if (!reader.nodes.size) throw new InputError(input.name, message('error.nothingRead'));
  for (const line of reader.rows('PIPES')) readPipe(reader, line);
  for (const line of reader.rows('PUMPS')) readPump(reader, line);
  for (const line of reader.rows('VALVES')) readValve(reader, line);
  const statuses = reader.rows('STATUS').filter((line) => applyStatus(reader, line));
  const places = placesOf(reader);
  const kept = carriedSections(reader, statuses);
  const multiply = reader.rows('DEMANDS').find(({ words }) => /^MULTIPLY$/i.test(words[0]));
  const older = multiply ? [{ name: 'OPTIONS', lines: [`DEMAND MULTIPLIER ${multiply.value(1, 0)}`] }] : [];
  const crsLine = reader.sections.get('COORDINATES')?.find(({ text }) => text.startsWith(CRS_COMMENT));
  return {
    file: input.name,
    title: reader.rows('TITLE')[0]?.text.trim(),
    crsName: crsLine?.text.slice(CRS_COMMENT.length),
    formula: reader.formula,
    nodes: [...reader.nodes.values()],
    links: [...reader.links.values()],
    ...places,
    modelFile: {
      flowUnits: reader.flowUnits,
      pressureUnit: reader.pressure,
      sections: [
        ...kept.map(({ name, lines }) => ({ name, lines: lines.map(({ text }) => text) })),
        ...older,
      ],
    },
    keptLines: kept.flatMap(({ lines }) => lines),
  };
}

/** As in EPANET, a place for something that does not exist is passed over. */
function placesOf(reader: ModelReader): Pick<RawModel, 'points' | 'vertices'> {
  const { nodes, links } = reader;
  const points = new Map<RawNode, Point>();
  const vertices = new Map<RawLink, Point[]>();
  for (const line of reader.rows('COORDINATES')) {
    const node = nodes.get(line.words[0]);
    if (node) points.set(node, pointOf(line));
  }
  for (const line of reader.rows('VERTICES')) {
    const link = links.get(line.words[0]);
    if (link) append(vertices, link, pointOf(line));
  }
  return { points, vertices };
}

function carriedSections({ sections }: ModelReader, statuses: Line[]): { name: string; lines: Line[] }[] {
  const isOurs = ({ words, text }: Line, name: string) =>
    text.startsWith(CRS_COMMENT) || (name === 'OPTIONS' && /^(UNIT|HEADL)/i.test(words[0] ?? ''));
  return [...sections].flatMap(([name, lines]) => {
    const left =
      name === 'STATUS' ? statuses : EDITED.includes(name) ? [] : lines.filter((line) => !isOurs(line, name));
    return left.some(({ words }) => words.length) ? [{ name, lines: left }] : [];
  });
}
