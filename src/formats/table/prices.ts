import { message } from '../../i18n/messages';
import { isLink } from '../../model/elements';
import { SETTINGS, type Settings } from '../../model/settings';
import type { Project } from '../../model/project';
import { LISTED } from '../../standards/pressure-catalogue';
import { Catalogue, sameName, SEWER_MATERIALS } from '../../standards/catalogue';
import { basisOf, type Basis } from '../../standards/codes';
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

interface PriceRow {
  number: number;
  code: string;
  value: unknown;
}

type Prices = NonNullable<Settings['prices']>;
type Refuse = (...fault: Parameters<typeof message>) => InputError;

/** Reads a list of codes and prices over those that the project has. A blank price changes nothing. */
export async function readPrices(
  file: InputFile,
  project: Pick<Project, 'settings' | 'elements'>,
): Promise<{ prices: Settings['prices']; count: number }> {
  const rows = await priceRows(file);
  const mark = markOf(rows.map(({ value }) => bare(value)));
  const list = new PriceList(project);
  const seen = new Set<string>();
  for (const row of rows) {
    const place = message('place.namedRow', { number: String(row.number), id: excerpt(row.code) });
    const refuse: Refuse = (...fault) => new InputError(file.name, message(...fault), place);
    if (seen.has(row.code)) throw refuse('error.priceTwice');
    seen.add(row.code);
    if (row.code === 'currency') list.prices.currency = String(row.value).trim();
    else list.set(row, priceIn(row, mark, refuse), refuse);
  }
  return { prices: readSettings(file.name, { prices: list.prices }).prices, count: rows.length };
}

/** The rows that have a price, from the table whose heading fits best. */
async function priceRows(file: InputFile): Promise<PriceRow[]> {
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
  return rows;
}

function priceIn({ code, value }: PriceRow, mark: ReturnType<typeof markOf>, refuse: Refuse): number {
  const readings = typeof value === 'number' ? { '.': value, ',': value } : readingsOf(String(bare(value)));
  const possible = [...new Set(Object.values(readings).filter(Number.isFinite))];
  const price = possible.length === 1 ? possible[0] : mark ? readings[mark] : NaN;
  if (!(price >= 0)) throw refuse('error.notNumber', { name: excerpt(code), value: excerpt(value) });
  return price;
}

/** The project's own prices, as the rows of a list change them. */
class PriceList {
  readonly prices: Prices;
  private readonly inForce: Basis['prices'];
  private readonly pipeCodes: string[];
  private readonly ownMaterials: string[];

  constructor({ settings, elements }: Pick<Project, 'settings' | 'elements'>) {
    this.prices = { ...settings.prices };
    this.inForce = basisOf(settings).prices;
    const sewers = new Catalogue(basisOf({}).sewer);
    const pipes = [
      ...SEWER_MATERIALS.flatMap((material) => sewers.ofMaterial(material) ?? []),
      ...LISTED,
      ...(this.inForce.pipes ?? []),
    ];
    this.pipeCodes = pipes.map(({ material = '', nominal }) => `pipe:${material}:${nominal}`);
    this.ownMaterials = [...elements.values()].flatMap((one) => (isLink(one) ? (one.material ?? '') : []));
  }

  set({ code, value }: PriceRow, price: number, refuse: Refuse): void {
    const [kind, ...rest] = code.split(':');
    if (kind === 'trench' && rest.length === 1 && Number(rest[0] || NaN) >= 0)
      return this.setTrench(Number(rest[0]), price);
    if (kind === 'pipe' && rest.length > 1) return this.setPipe(code, rest, price, refuse);
    if (kind === 'lump' && rest.length) return this.setLumpSum(rest.join(':'), price);
    if (!SINGLE.includes(code))
      throw refuse('error.priceCode', {
        nearest: nearestName(code, [...SINGLE, 'trench:1.5', 'pipe:PVC SN4:200']),
      });
    // A spreadsheet keeps 18 % as 0.18.
    if (code.endsWith('_percent') && typeof value === 'number' && value > 0 && value < 1)
      throw refuse('error.priceShare', { value, percent: Number((100 * value).toFixed(6)) });
    Object.assign(this.prices, { [code]: price });
  }

  private setTrench(depth: number, price: number): void {
    const others = (this.prices.trench ?? this.inForce.trench).filter(
      ({ from_depth_m }) => from_depth_m !== depth,
    );
    this.prices.trench = [...others, { from_depth_m: depth, cost_per_m3: price }].sort(
      (a, b) => a.from_depth_m - b.from_depth_m,
    );
  }

  private setPipe(code: string, parts: readonly string[], price: number, refuse: Refuse): void {
    const material = parts.slice(0, -1).join(':').trim();
    const nominal = parts[parts.length - 1].trim();
    const isListed = this.pipeCodes.some((one) => sameName(one, `pipe:${material}:${nominal}`));
    const isOwn = /^\d/.test(nominal) && this.ownMaterials.some((one) => sameName(one, material));
    if (!isListed && !isOwn) throw refuse('error.priceCode', { nearest: nearestName(code, this.pipeCodes) });
    const others = (this.prices.pipes ?? []).filter(
      (row) => !sameName(row.material ?? '', material) || !sameName(row.nominal, nominal),
    );
    this.prices.pipes = [...others, { material, nominal, cost_per_m: price }];
  }

  private setLumpSum(name: string, cost: number): void {
    this.prices.lump_sums = [
      ...(this.prices.lump_sums ?? []).filter((one) => one.name !== name),
      { name, cost },
    ];
  }
}
