import { FOOT } from '../../geo/length';

/** The units that a column may be in, each as so many of the contract's own. */
export const MEASURES = {
  length: { m: 1, cm: 0.01, mm: 0.001, ft: FOOT },
  size: { mm: 1, cm: 10, m: 1000, in: 25.4, ft: 304.8 },
  flow: {
    lps: 1,
    m3s: 1000,
    m3h: 1 / 3.6,
    m3d: 1 / 86.4,
    lpd: 1 / 86400,
    gpm: 3.785411784 / 60,
    cfs: 28.316846592,
  },
  power: { kw: 1, w: 0.001, hp: 0.7456999 },
} satisfies Record<string, Record<string, number>>;

export const UNIT_SYMBOLS: Readonly<Record<string, string | undefined>> = {
  lps: 'L/s',
  m3s: 'm³/s',
  m3h: 'm³/h',
  m3d: 'm³/d',
  lpd: 'L/d',
  cfs: 'ft³/s',
  kw: 'kW',
  w: 'W',
};

/** By the ending of a field's name; its own unit comes first. */
export function unitsOf(field: string): Readonly<Record<string, number | undefined>> {
  if (field === 'diameter_mm') return MEASURES.size;
  if (field === 'z' || (field.endsWith('_m') && !/^(curve|classes)/.test(field))) return MEASURES.length;
  return field.endsWith('_lps') ? MEASURES.flow : field.endsWith('_kw') ? MEASURES.power : {};
}

const SPELLINGS: Readonly<Record<string, RegExp>> = {
  m: /^(m|mts?|ml|metros?|met(er|re)s?|msnm|masl|mca)$/,
  cm: /^cms?$/,
  mm: /^mms?$/,
  ft: /^(ft|feet|foot|pies?|')$/,
  in: /^(in|inch(es)?|pulg(adas?)?|plg|pol(egadas?)?|"|''|”|″)$/,
  lps: /^(lps|l\/?s|lts?\/s(eg)?|l\/seg)$/,
  m3s: /^(m3\/?s(eg)?|cms)$/,
  m3h: /^m3\/?h$/,
  m3d: /^m3\/?d(ia|ay)?$/,
  lpd: /^(lpd|l\/d(ia|ay)?)$/,
  gpm: /^gpm$/,
  cfs: /^(cfs|ft3\/s)$/,
  kw: /^kw$/,
  w: /^w$/,
  hp: /^hp$/,
};

export function unitSpelt(text: string): string | undefined {
  const bare = text
    .replace(/[()[\].\s]/g, '')
    .replace('³', '3')
    .toLowerCase();
  return Object.keys(SPELLINGS).find((unit) => SPELLINGS[unit].test(bare));
}

export const isUnitName = (text: string) =>
  !!unitSpelt(text) || /^[([].*[)\]]$|^(%|‰|m\/m|m\/s|hab\.?|pa)$/i.test(text);

/** The unit in a column's name, as in "Diámetro (pulg)" or DEPTH_FT. */
export function unitInName(column: string): string | undefined {
  const bracketed = /[([]([^()[\]]*)[)\]]/.exec(column)?.[1];
  const last = /[\s_-]([^\s_-]+)$|[a-z](Ft|In|Mm|MM)$/.exec(column.trim());
  return unitSpelt(bracketed ?? last?.[1] ?? last?.[2] ?? '');
}
