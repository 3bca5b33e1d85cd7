import { message } from '../../i18n/messages';
import { isLink } from '../../model/elements';
import { SETTINGS, type Settings } from '../../model/settings';
import type { Project } from '../../model/project';
import { LISTED } from '../../standards/pressure-catalogue';
import { Catalogue, sameName, SEWER_MATERIALS } from '../../standards/catalogue';
import { basisOf } from '../../standards/codes';
import { isZip } from '../archive';
import { plainName } from '../import/column-names';
import { isBlank, markOf, readingsOf } from '../import/numbers';
import { unzipped } from '../import/read-files';
import { excerpt, InputError, nearestName, type InputFile } from '../input-error';
import { readSettings } from '../settings';
import { cellsOf } from './delimited';
import { readSheets } from './workbook';

const CODE = /^(code|codigo)$/;
const PRICES = [/^(yourprice|suprecio)/, /^(unit)?(price|precio|preco)(?!referencial)/];
const SINGLE = Object.entries(SETTINGS.members.prices.members).flatMap(([name, { type }]) =>
  type === 'table' ? [] : name,
);

const bare = (value: unknown) =>
  typeof value === 'string' ? value.replace(/^\s*(S\/\.?|R?\$|US\$)|\s*%\s*$/g, '') : value;

/** Reads a list of codes and prices over those that the project has. A blank price changes nothing. */
export async function readPrices(
  file: InputFile,
  { settings, elements }: Pick<Project, 'settings' | 'elements'>,
): Promise<{ prices: Settings['prices']; count: number }> {
  const grids: unknown[][][] = isZip(file)
    ? (await readSheets(file.name, unzipped(file))).map(({ data }) => data)
    : [cellsOf(file).rows];
  const tables = grids.flatMap((rows) =>
    rows.slice(0, 20).flatMap((row, start) => {
      const names = row.map((cell) => plainName(String(cell ?? '')));
      const [code, ...prices] = [CODE, ...PRICES].map((pattern) =>
        names.findIndex((name) => pattern.test(name)),
      );
      const rank = prices.findIndex((index) => index >= 0);
      return code < 0 || rank < 0
        ? []
        : {
            rank,
            rows: rows
              .map((cells, i) => ({
                number: i + 1,
                code: String(cells[code] ?? '').trim(),
                value: cells[prices[rank]],
              }))
              .slice(start + 1),
          };
    }),
  );
  const rows = tables.sort((a, b) => a.rank - b.rank)[0]?.rows.filter(({ value }) => !isBlank(value));
  if (!rows?.length) throw new InputError(file.name, message('error.noPrices'));

  const prices: Record<string, unknown> = { ...settings.prices };
  let { trench, pipes = [], lump_sums: lumps = [] } = basisOf(settings).prices;
  const mark = markOf(rows.map(({ value }) => bare(value)));
  const sewers = new Catalogue(basisOf({}).sewer);
  const listed = [
    ...SEWER_MATERIALS.flatMap((material) => sewers.ofMaterial(material) ?? []),
    ...LISTED,
    ...pipes,
  ].map(({ material = '', nominal }) => `pipe:${material}:${nominal}`);
  const ownMaterials = [...elements.values()].flatMap((one) => (isLink(one) ? (one.material ?? '') : []));
  const seen = new Set<string>();
  for (const { number, code, value } of rows) {
    const refuse = (...words: Parameters<typeof message>) =>
      new InputError(
        file.name,
        message(...words),
        message('place.namedRow', { number: String(number), id: excerpt(code) }),
      );
    if (seen.has(code)) throw refuse('error.priceTwice');
    seen.add(code);
    if (code === 'currency') {
      prices.currency = String(value).trim();
      continue;
    }
    const readings = typeof value === 'number' ? { '.': value, ',': value } : readingsOf(String(bare(value)));
    const possible = [...new Set(Object.values(readings).filter(Number.isFinite))];
    const price = possible.length === 1 ? possible[0] : mark ? readings[mark] : NaN;
    if (!(price >= 0)) throw refuse('error.notNumber', { name: excerpt(code), value: excerpt(value) });
    const [kind, ...rest] = code.split(':');
    if (kind === 'trench' && rest.length === 1 && Number(rest[0] || NaN) >= 0) {
      prices.trench = trench = [
        ...trench.filter(({ from_depth_m }) => from_depth_m !== Number(rest[0])),
        { from_depth_m: Number(rest[0]), cost_per_m3: price },
      ].sort((a, b) => a.from_depth_m - b.from_depth_m);
    } else if (kind === 'pipe' && rest.length > 1) {
      const material = rest.slice(0, -1).join(':').trim();
      const nominal = rest[rest.length - 1].trim();
      const isKnown = listed.some((one) => sameName(one, `pipe:${material}:${nominal}`));
      if (!isKnown && !(/^\d/.test(nominal) && ownMaterials.some((one) => sameName(one, material))))
        throw refuse('error.priceCode', { nearest: nearestName(code, listed) });
      prices.pipes = pipes = [
        ...pipes.filter((row) => !sameName(row.material ?? '', material) || !sameName(row.nominal, nominal)),
        { material, nominal, cost_per_m: price },
      ];
    } else if (kind === 'lump' && rest.length) {
      prices.lump_sums = lumps = [
        ...lumps.filter(({ name }) => name !== rest.join(':')),
        { name: rest.join(':'), cost: price },
      ];
    } else if (SINGLE.includes(code)) {
      // A spreadsheet keeps 18 % as 0.18.
      if (code.endsWith('_percent') && typeof value === 'number' && value > 0 && value < 1)
        throw refuse('error.priceShare', { value, percent: Number((100 * value).toFixed(6)) });
      prices[code] = price;
    } else {
      throw refuse('error.priceCode', {
        nearest: nearestName(code, [...SINGLE, 'trench:1.5', 'pipe:PVC SN4:200']),
      });
    }
  }
  return { prices: readSettings(file.name, { prices }).prices, count: rows.length };
}
