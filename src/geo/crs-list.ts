/** The systems offered by name. Any other can be given by its code or definition. */
export interface ListedCrs {
  code: string;
  title: string;
}

const one = (code: number, title: string): ListedCrs => ({ code: `EPSG:${code}`, title });
const zones = (datum: string, firstCode: number, first: number, last: number, side: 'N' | 'S') =>
  Array.from({ length: last - first + 1 }, (_, i) =>
    one(firstCode + i, `${datum} / UTM ${first + i}${side}`),
  );
const series = (firstCode: number, datum: string, names: string[]) =>
  names.map((name, i) => one(firstCode + i, `${datum} / ${name}`));

const ALL = [
  ...zones('WGS 84', 32717, 17, 19, 'S'),
  ...zones('PSAD56', 24877, 17, 22, 'S'),
  ...zones('PSAD56', 24817, 17, 21, 'N'),
  ...series(24891, 'PSAD56', ['Peru west', 'Peru central', 'Peru east']),
  one(5839, 'Peru96 / UTM 17S'),
  one(5387, 'Peru96 / UTM 18S'),
  one(5389, 'Peru96 / UTM 19S'),
  ...zones('SIRGAS 2000', 31977, 17, 25, 'S'),
  ...zones('SIRGAS 2000', 31965, 11, 22, 'N'),
  one(9377, 'MAGNA-SIRGAS / Origen-Nacional'),
  ...series(3114, 'MAGNA-SIRGAS', ['Far West', 'West', 'Bogota', 'East Central', 'East']),
  one(5362, 'SIRGAS-Chile / UTM 18S'),
  one(5361, 'SIRGAS-Chile / UTM 19S'),
  ...series(
    5343,
    'POSGAR 2007',
    ['1', '2', '3', '4', '5', '6', '7'].map((strip) => `Argentina ${strip}`),
  ),
  ...zones('SAD69', 29187, 17, 25, 'S'),
  ...zones('Mexico ITRF2008', 6366, 11, 16, 'N'),
  one(5367, 'CR05 / CRTM05'),
  ...zones('ETRS89', 25828, 28, 37, 'N'),
  ...zones('NAD83', 26910, 10, 19, 'N'),
  ...zones('WGS 84', 32701, 1, 60, 'S'),
  ...zones('WGS 84', 32601, 1, 60, 'N'),
  one(4326, 'WGS 84 / lon, lat'),
  one(4248, 'PSAD56 / lon, lat'),
  one(4674, 'SIRGAS 2000 / lon, lat'),
  one(4686, 'MAGNA-SIRGAS / lon, lat'),
  one(3857, 'WGS 84 / Pseudo-Mercator'),
];

export const LISTED_CRS: readonly ListedCrs[] = [...new Map(ALL.map((crs) => [crs.code, crs])).values()];

const squeezed = (text: string) =>
  text
    .normalize('NFD')
    .replace(/[^a-z0-9 ]/gi, '')
    .toLowerCase();

/** Those that have every word typed, as in "psad 18 sur". */
export function searchCrs(list: readonly ListedCrs[], typed: string): ListedCrs[] {
  const words = squeezed(typed)
    .replace(/\b(zon[ae]|huso|fuso)\b/g, '')
    .replace(/(\d) *([ns])(ur|ul|outh|orte|orth)?\b/g, '$1$2')
    .split(' ')
    .filter(Boolean);
  return list.filter(({ code, title }) => {
    const own = `${squeezed(title)} ${squeezed(title).replaceAll(' ', '')}`;
    return words.every((word) =>
      /^\d{1,2}[ns]?$/.test(word)
        ? new RegExp(`(^|\\D)${word}(?!\\d)`).test(squeezed(title))
        : own.includes(word) || squeezed(code).includes(word),
    );
  });
}
