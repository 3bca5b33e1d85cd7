import type { Point } from '../../geo/position';
import { curvesOf, optionOf, rowsOf } from '../../hydraulics/epanet/lines';
import { fileUnits, FLOW_UNIT_CODES, FORMULA_WORDS, pressureUnit } from '../../hydraulics/epanet/units';
import type { HeadLossFormula } from '../../hydraulics/head-loss';
import { message } from '../../i18n/messages';
import { VALVE_TYPES, type DemandCategory, type FromModel } from '../../model/field-spec';
import type { Link } from '../../model/elements';
import { append } from '../../model/network';
import type { ModelFile } from '../../model/project';
import { CRS_COMMENT, type Model, type ModelLink, type ModelNode } from '../import/place-model';
import { excerpt, InputError, type InputFile } from '../input-error';
import { readSections, type Line } from './sections';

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

/** A bore under a millimetre stands for one still to be chosen. */
const SMALLEST_BORE = 0.001;
const EDITED = [
  'JUNCTIONS',
  'RESERVOIRS',
  'TANKS',
  'PIPES',
  'PUMPS',
  'VALVES',
  'DEMANDS',
  'COORDINATES',
  'VERTICES',
];

export function readEpanet(input: InputFile): RawModel {
  const sections = readSections(input);
  const rows = (name: string) => sections.get(name)?.filter(({ words }) => words.length) ?? [];
  const all = {
    sections: [...sections].map(([name, lines]) => ({
      name,
      lines: EDITED.includes(name) ? [] : lines.map(({ text }) => text),
    })),
  };

  const choice = (keyword: RegExp, choices: readonly string[]) => {
    const line = rows('OPTIONS').findLast(({ words }) => keyword.test(words[0]) && words.length > 1);
    const word = line?.words[1].toUpperCase().replace(/^SI$/, 'LPS');
    if (line && !choices.includes(word ?? ''))
      throw line.refuse(
        message('error.settingChoice', { value: excerpt(word), choices: choices.join(', ') }),
      );
    return word;
  };
  const flowUnits = choice(/^UNIT/i, FLOW_UNIT_CODES) ?? 'GPM';
  const formulaWord = choice(/^HEADL/i, Object.values(FORMULA_WORDS));
  const formula =
    (['darcy', 'manning'] as const).find((one) => FORMULA_WORDS[one] === formulaWord) ?? 'hazen';
  const units = fileUnits(flowUnits, formula);
  const pressure = pressureUnit(
    flowUnits,
    optionOf(all, /^PRESS\w* (?!EXP)/i),
    Number(optionOf(all, /^SPEC\w* GRAV/i)) || 1,
  );
  const patterns = new Set(rowsOf(all, 'PATTERNS').map(([id]) => id));
  const curves = curvesOf(all);
  const pointOf = (line: Line): Point => [line.needs(3, 'ID X Y').value(1), line.value(2)];
  rows('CURVES').forEach(pointOf);

  const nodes = new Map<string, RawNode>();
  const links = new Map<string, RawLink>();
  function known<Item>(items: { get(id: string): Item | undefined }, line: Line, index: number): Item {
    const item = items.get(line.words[index]);
    if (item === undefined)
      throw line.refuse(message('error.modelUnknown', { value: excerpt(line.words[index]) }));
    return item;
  }
  const patternAt = (line: Line, index: number) =>
    index < line.words.length
      ? known({ get: (id) => (patterns.has(id) ? id : undefined) }, line, index)
      : undefined;
  function identify(
    taken: Map<string, unknown>,
    line: Line,
    rest?: string,
  ): { id: string; epanet: FromModel } {
    const [id] = line.words;
    if (taken.has(id)) throw line.refuse(message('error.modelTwice', { value: excerpt(id) }));
    return { id: id.replaceAll('"', ''), epanet: { id, rest, comment: line.comment } };
  }
  const category = (line: Line, index: number, name?: string): DemandCategory => ({
    base: (line.optional(index) ?? 0) * units.flow,
    pattern: patternAt(line, index + 1),
    name,
  });

  for (const line of rows('JUNCTIONS')) {
    const { id, epanet } = identify(nodes, line.needs(2, 'ID Elevation Demand'));
    nodes.set(epanet.id, {
      kind: 'junction',
      id,
      ground: line.value(1) * units.length,
      epanet: { ...epanet, demands: [category(line, 2)] },
    });
  }
  const listed = new Set<RawNode>();
  for (const line of rows('DEMANDS').filter(({ words }) => !/^MULTIPLY$/i.test(words[0]))) {
    const node = known(nodes, line.needs(2, 'Junction Demand'), 0);
    // The first of a junction's lines here takes the place of its demand in [JUNCTIONS].
    node.epanet.demands = [
      ...((listed.has(node) && node.epanet.demands) || []),
      category(line, 1, line.comment),
    ];
    listed.add(node);
  }
  for (const node of nodes.values())
    node.demand = node.epanet.demands?.reduce((sum, { base }) => sum + base, 0);

  for (const line of [...rows('RESERVOIRS'), ...rows('TANKS')]) {
    const level = (index: number, least?: number) => line.value(index, least) * units.length;
    if (line.needs(2, 'ID Head').words.length <= 3) {
      nodes.set(line.words[0], {
        kind: 'source',
        ...identify(nodes, line, patternAt(line, 2)),
        ground: level(1),
        head: level(1),
      });
      continue;
    }
    line.needs(6, 'ID Elevation InitLevel MinLevel MaxLevel Diameter');
    const [levelInitial, levelMin, levelMax, tankDiameter] = [2, 3, 4, 5].map((index) => level(index, 0));
    if (levelInitial < levelMin || levelInitial > levelMax) throw line.refuse(message('cure.tank_levels'));
    if (line.words[7] && line.words[7] !== '*') known(curves, line, 7);
    const tank = { ground: level(1), tower: 0, levelInitial, levelMin, levelMax, tankDiameter };
    nodes.set(line.words[0], { kind: 'tank', ...identify(nodes, line, line.restFrom(6)), ...tank });
  }
  if (!nodes.size) throw new InputError(input.name, message('error.nothingRead'));

  function addLink(line: Line, kind: Link['kind'], attributes: Partial<RawLink>, rest?: string): void {
    const from = known(nodes, line, 1);
    const to = known(nodes, line, 2);
    if (from === to) throw line.refuse(message('error.selfLoop', { name: excerpt(from.id) }));
    links.set(line.words[0], { kind, ...identify(links, line, rest), from, to, ...attributes });
  }
  const bore = (line: Line, index: number) => line.value(index, Number.MIN_VALUE) * units.diameter;
  const roughnessField = ({ hazen: 'hazenC', darcy: 'roughness', manning: 'manningN' } as const)[formula];
  for (const line of rows('PIPES')) {
    const { words } = line.needs(6, 'ID Node1 Node2 Length Diameter Roughness');
    const hasLoss = words.length > 7 || /^[-+.\d]/.test(words[6] ?? '');
    const status = words[hasLoss ? 7 : 6]?.toUpperCase() ?? 'OPEN';
    if (!['OPEN', 'CLOSED', 'CV'].includes(status))
      throw line.refuse(
        message('error.settingChoice', { value: excerpt(status), choices: 'OPEN, CLOSED, CV' }),
      );
    addLink(line, 'water', {
      surveyedLength: line.value(3, Number.MIN_VALUE) * units.length,
      diameter: bore(line, 4) < SMALLEST_BORE ? undefined : bore(line, 4),
      [roughnessField]: line.value(5, Number.MIN_VALUE) * units.roughness,
      minorLoss: (hasLoss && line.value(6, 0)) || undefined,
      closed: status === 'CLOSED' || undefined,
      checkValve: status === 'CV' || undefined,
    });
  }
  for (const line of rows('PUMPS')) {
    const form = 'ID Node1 Node2 HEAD curve | POWER value';
    const after = (keyword: RegExp) =>
      line.words.findIndex((word, i) => i > 2 && i % 2 && keyword.test(word)) + 1;
    const head = after(/^HEAD/i);
    const power = after(/^POWER/i);
    const pattern = after(/^PATT/i);
    line.needs(head || power ? Math.max(head, power, pattern) + 1 : Infinity, form);
    if (pattern) patternAt(line, pattern);
    const curve = head
      ? known(curves, line, head).map(([flow, lift]) => [flow * units.flow, lift * units.length] as const)
      : undefined;
    addLink(
      line,
      'pump',
      { curve, pumpPower: power ? line.value(power, Number.MIN_VALUE) * units.power : undefined },
      line.restFrom(3),
    );
  }
  const settingOf = (type: string | undefined, value: number): Partial<RawLink> =>
    type === 'fcv'
      ? { settingFlow: value * units.flow }
      : type === 'tcv' || type === 'pcv'
        ? { settingLoss: value }
        : { settingHead: value * pressure };
  for (const line of rows('VALVES')) {
    const word = line.needs(6, 'ID Node1 Node2 Diameter Type Setting').words[4];
    const valveType = VALVE_TYPES.find((type) => type === word.toLowerCase());
    if (!valveType)
      throw line.refuse(
        message('error.settingChoice', {
          value: excerpt(word),
          choices: VALVE_TYPES.join(', ').toUpperCase(),
        }),
      );
    const byCurve = valveType === 'gpv' && known(curves, line, 5);
    const attributes = { valveType, diameter: bore(line, 3), minorLoss: line.optional(6, 0) || undefined };
    addLink(
      line,
      'valve',
      { ...attributes, ...(byCurve ? {} : settingOf(valveType, line.value(5))) },
      byCurve ? line.words[5] : line.restFrom(7),
    );
  }

  // What a status says of something that Rasante edits moves to the element; the rest stays as written.
  const statuses = rows('STATUS').filter((line) => {
    const link = known(links, line.needs(2, 'ID Status'), 0);
    const status = line.words[1].toUpperCase();
    if (link.checkValve || line.words.length > 2) return true;
    const isWord = status === 'OPEN' || status === 'CLOSED';
    const takesNumber = link.kind !== 'water' && link.valveType !== 'gpv';
    if (!isWord && !takesNumber) return true;
    link.closed = status === 'CLOSED' || undefined;
    // A pump's number is its speed, and opening it sets that back to 1.
    if (link.kind === 'pump') return !link.closed;
    link.heldOpen = (takesNumber && status === 'OPEN') || undefined;
    if (!isWord) Object.assign(link, settingOf(link.valveType, line.value(1)));
    return false;
  });

  // As in EPANET, a place for something that does not exist is passed over.
  const points = new Map<RawNode, Point>();
  const vertices = new Map<RawLink, Point[]>();
  for (const line of rows('COORDINATES')) {
    const node = nodes.get(line.words[0]);
    if (node) points.set(node, pointOf(line));
  }
  for (const line of rows('VERTICES')) {
    const link = links.get(line.words[0]);
    if (link) append(vertices, link, pointOf(line));
  }

  const isOurs = ({ words, text }: Line, name: string) =>
    text.startsWith(CRS_COMMENT) || (name === 'OPTIONS' && /^(UNIT|HEADL)/i.test(words[0] ?? ''));
  const kept = [...sections].flatMap(([name, lines]) => {
    const left =
      name === 'STATUS' ? statuses : EDITED.includes(name) ? [] : lines.filter((line) => !isOurs(line, name));
    return left.some(({ words }) => words.length) ? [{ name, lines: left }] : [];
  });
  const multiply = rows('DEMANDS').find(({ words }) => /^MULTIPLY$/i.test(words[0]));
  const older = multiply ? [{ name: 'OPTIONS', lines: [`DEMAND MULTIPLIER ${multiply.value(1, 0)}`] }] : [];
  return {
    file: input.name,
    title: rows('TITLE')[0]?.text.trim(),
    crsName: sections
      .get('COORDINATES')
      ?.find(({ text }) => text.startsWith(CRS_COMMENT))
      ?.text.slice(CRS_COMMENT.length),
    formula,
    nodes: [...nodes.values()],
    links: [...links.values()],
    points,
    vertices,
    modelFile: {
      flowUnits,
      pressureUnit: pressure,
      sections: [
        ...kept.map(({ name, lines }) => ({ name, lines: lines.map(({ text }) => text) })),
        ...older,
      ],
    },
    keptLines: kept.flatMap(({ lines }) => lines),
  };
}
