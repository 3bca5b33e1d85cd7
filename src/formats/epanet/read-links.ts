import { message } from '../../i18n/messages';
import { VALVE_TYPES } from '../../model/field-spec';
import type { Link } from '../../model/elements';
import { excerpt } from '../input-error';
import { type Line } from './sections';
import { badChoice, identify, known, type ModelReader } from './model-reader';
import type { RawLink } from './read';

/** A bore under a millimetre stands for one still to be chosen. */
const SMALLEST_BORE = 0.001;
const PIPE_STATUSES = ['OPEN', 'CLOSED', 'CV'];
const ROUGHNESS_FIELDS = { hazen: 'hazenC', darcy: 'roughness', manning: 'manningN' } as const;

function addLink(
  { nodes, links }: ModelReader,
  line: Line,
  kind: Link['kind'],
  attributes: Partial<RawLink>,
  rest?: string,
): void {
  const from = known(nodes, line, 1);
  const to = known(nodes, line, 2);
  if (from === to) throw line.refuse(message('error.selfLoop', { name: excerpt(from.id) }));
  links.set(line.words[0], { kind, ...identify(links, line, rest), from, to, ...attributes });
}

const boreAt = ({ units }: ModelReader, line: Line, index: number) =>
  line.value(index, Number.MIN_VALUE) * units.diameter;

function settingOf(
  { units, pressure }: ModelReader,
  type: string | undefined,
  value: number,
): Partial<RawLink> {
  if (type === 'fcv') return { settingFlow: value * units.flow };
  return type === 'tcv' || type === 'pcv' ? { settingLoss: value } : { settingHead: value * pressure };
}

export function readPipe(reader: ModelReader, line: Line): void {
  const { units, formula } = reader;
  const { words } = line.needs(6, 'ID Node1 Node2 Length Diameter Roughness');
  const hasLoss = words.length > 7 || /^[-+.\d]/.test(words[6] ?? '');
  const status = words[hasLoss ? 7 : 6]?.toUpperCase() ?? 'OPEN';
  if (!PIPE_STATUSES.includes(status)) throw badChoice(line, status, PIPE_STATUSES);
  const surveyedLength = line.value(3, Number.MIN_VALUE) * units.length;
  const bore = boreAt(reader, line, 4);
  addLink(reader, line, 'water', {
    surveyedLength,
    diameter: bore < SMALLEST_BORE ? undefined : bore,
    [ROUGHNESS_FIELDS[formula]]: line.value(5, Number.MIN_VALUE) * units.roughness,
    minorLoss: (hasLoss && line.value(6, 0)) || undefined,
    closed: status === 'CLOSED' || undefined,
    checkValve: status === 'CV' || undefined,
  });
}

export function readPump(reader: ModelReader, line: Line): void {
  const { units, curves } = reader;
  const form = 'ID Node1 Node2 HEAD curve | POWER value';
  const after = (keyword: RegExp) =>
    line.words.findIndex((word, i) => i > 2 && i % 2 && keyword.test(word)) + 1;
  const head = after(/^HEAD/i);
  const power = after(/^POWER/i);
  const pattern = after(/^PATT/i);
  line.needs(head || power ? Math.max(head, power, pattern) + 1 : Infinity, form);
  if (pattern) reader.patternAt(line, pattern);
  const curve = head
    ? known(curves, line, head).map(([flow, lift]) => [flow * units.flow, lift * units.length] as const)
    : undefined;
  addLink(
    reader,
    line,
    'pump',
    { curve, pumpPower: power ? line.value(power, Number.MIN_VALUE) * units.power : undefined },
    line.restFrom(3),
  );
}

export function readValve(reader: ModelReader, line: Line): void {
  const word = line.needs(6, 'ID Node1 Node2 Diameter Type Setting').words[4];
  const valveType = VALVE_TYPES.find((type) => type === word.toLowerCase());
  if (!valveType)
    throw badChoice(
      line,
      word,
      VALVE_TYPES.map((type) => type.toUpperCase()),
    );
  const byCurve = valveType === 'gpv' && known(reader.curves, line, 5);
  const attributes = {
    valveType,
    diameter: boreAt(reader, line, 3),
    minorLoss: line.optional(6, 0) || undefined,
  };
  const setting = byCurve ? {} : settingOf(reader, valveType, line.value(5));
  addLink(reader, line, 'valve', { ...attributes, ...setting }, byCurve ? line.words[5] : line.restFrom(7));
}

/** What a status says of something that Rasante edits moves to its link. Returns whether the line must still be carried. */
export function applyStatus(reader: ModelReader, line: Line): boolean {
  const link = known(reader.links, line.needs(2, 'ID Status'), 0);
  const status = line.words[1].toUpperCase();
  if (link.checkValve || line.words.length > 2) return true;
  const isWord = status === 'OPEN' || status === 'CLOSED';
  const takesNumber = link.kind !== 'water' && link.valveType !== 'gpv';
  if (!isWord && !takesNumber) return true;
  link.closed = status === 'CLOSED' || undefined;
  // A pump's number is its speed, and opening it sets that back to 1.
  if (link.kind === 'pump') return !link.closed;
  link.heldOpen = (takesNumber && status === 'OPEN') || undefined;
  if (!isWord) Object.assign(link, settingOf(reader, link.valveType, line.value(1)));
  return false;
}
