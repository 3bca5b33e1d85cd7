import { LINK_KINDS, LOAD_KINDS, NODE_KINDS, type Kind } from '../../model/kinds';
import { BACKDROP_KINDS, type BackdropLine } from '../../model/project';
import type { StructureKind } from '../../model/systems';
import { plainName } from './column-names';

/** The words in other programs' cells. */

export const SPOT_KIND = 'spot_level';
export type FeatureKind = Kind | BackdropLine['kind'] | typeof SPOT_KIND;
export const KINDS: readonly FeatureKind[] = [
  ...NODE_KINDS,
  ...LINK_KINDS,
  ...LOAD_KINDS,
  ...BACKDROP_KINDS,
  SPOT_KIND,
];

const OTHER_WORDS: Partial<Record<FeatureKind, string>> & Record<StructureKind, string | undefined> = {
  manhole: 'buzon pozo pv pocodevisita',
  outfall: 'descarga emisario vertido desfogue exutorio lancamento ptar wwtp ete edar',
  lift_station: 'camaradebombeo estaciondebombeo pumpstation pumpingstation ebar eee elevatoria',
  sewer: 'tramo conduit colector coletor gravity gravitymain gravedad gravidade',
  force_main:
    'pumppipe impulsion lineadeimpulsion recalque linhaderecalque risingmain force forced pressuremain',
  tank: 'tanque reservorio reservatorio',
  source: 'captacion fuente',
  break_chamber: undefined,
};
const KIND_WORDS = new Map(
  KINDS.flatMap((kind) =>
    [plainName(kind), ...(OTHER_WORDS[kind]?.split(' ') ?? [])].map((word) => [word, kind] as const),
  ),
);

export const kindOfWord = (word: string) => KIND_WORDS.get(plainName(word));

const YES = ['true', '1', 'yes', 'y', 'si', 's', 'sim', 't', 'verdadero'];
const NO = ['false', '0', 'no', 'n', 'nao', 'f', 'falso'];

export function flagOf(value: unknown, field?: string): boolean | undefined {
  const word = typeof value === 'object' ? '' : plainName(String(value));
  if (field === 'closed' && ['open', 'closed'].includes(word)) return word === 'closed';
  return YES.includes(word) ? true : NO.includes(word) ? false : undefined;
}

/** Ids that differ only in case, spaces or the way a spreadsheet wrote a number. */
export const looseId = (id: string) =>
  id
    .toLowerCase()
    .replace(/\s+/g, '')
    .replace(/^0*(\d+)([.,]0+)?$/, '$1');

export const namesForceMain = (type = '', id = '') =>
  /^fm$|presion|press[ua]|bombe/.test(plainName(type)) ||
  /impulsi|recalque|forcemain|risingmain/.test(plainName(`${type} ${id}`));
