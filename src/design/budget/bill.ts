import type { Settings } from '../../model/settings';
import type { Product } from '../../standards/catalogue';
import type { Basis } from '../../standards/codes';
import { ownPipePrice, pipePrice, sizeName } from '../cost/pipe-prices';
import { bandsOf, earthworksOf, isIllustrativeBand, noEarthworks, type Earthworks } from '../cost/trench';

export const CHAPTERS = ['sewer', 'stations', 'water', 'works', 'other'] as const;
export type Chapter = (typeof CHAPTERS)[number];

/** In the order of the work. */
const ITEM_NAMES = [
  'digging',
  'bedding',
  'pipe',
  'laid_pipe',
  'backfill',
  'spoil',
  'inspection_box',
  'shallow_manhole',
  'manhole',
  'reinforced_manhole',
  'drop',
  'borehole',
  'wet_well',
  'pump',
  'chlorinator',
  'tank',
  'tower',
  'screen',
  'grit_channel',
  'pond_digging',
  'pond_lining',
  'air_valve',
  'washout',
  'gate_valve',
  'control_valve',
  'hydrant',
  'break_chamber',
  'sewer_connection',
  'water_connection',
  'lump',
] as const;

export interface Heading {
  chapter: Chapter;
  name: (typeof ITEM_NAMES)[number];
  unit: 'm' | 'm2' | 'm3' | 'each' | 'lump';
  illustrative: boolean;
  /** A pipe's size, an element's id, or a lump sum's name. */
  label?: string;
  material?: string;
  /** The depths that it covers. */
  band?: readonly [top: number, bottom: number];
  /** A manhole's diameter or a pump's power. */
  size?: number;
  /** Its place among items of the same name. */
  order?: number;
}

export interface Item extends Heading {
  quantity: number;
  price: number;
  amount: number;
}

type Prices = Basis['prices'];
export type PriceName = {
  [Name in keyof Prices]-?: Prices[Name] extends number ? Name : never;
}[keyof Prices];

/** Adds up quantities under their headings. */
export class Bill {
  private readonly lines = new Map<string, Omit<Item, 'price'>>();
  /** Metres of each pipe and the volumes of their trenches, which are most of what is added. */
  private readonly pipes = new Map<Chapter, Map<Product, { length: number; withTrench: boolean }>>();
  private readonly earth = new Map<Chapter, Earthworks>();
  private readonly bands: ReturnType<typeof bandsOf>;

  constructor(
    private readonly basis: Basis,
    private readonly settings: Settings,
  ) {
    this.bands = bandsOf(basis.prices);
  }

  isIllustrative(...names: (keyof Prices)[]): boolean {
    return names.some((name) => this.settings.prices?.[name] === undefined);
  }

  add(heading: Heading, quantity: number, amount: number): void {
    const { chapter, name, label, material, band, size, order } = heading;
    const slot = `${chapter} ${name} ${band} ${size} ${name === 'lump' && order} ${label}\n${material}`;
    const line = this.lines.get(slot) ?? { ...heading, quantity: 0, amount: 0 };
    line.quantity += quantity;
    line.amount += amount;
    this.lines.set(slot, line);
  }

  /** So many of something whose price bears its name. */
  count(chapter: Chapter, name: Heading['name'] & PriceName, count: number): void {
    if (count)
      this.add(
        { chapter, name, unit: 'each', illustrative: this.isIllustrative(name) },
        count,
        count * this.basis.prices[name],
      );
  }

  /** `withTrench` says that the catalogue's price is the whole cost. */
  addPipe(
    chapter: Chapter,
    pipe: Product,
    length: number,
    depths: readonly number[] | undefined,
    withTrench: boolean,
  ): void {
    if (!this.pipes.has(chapter)) this.pipes.set(chapter, new Map());
    const laid = this.pipes.get(chapter)?.get(pipe);
    if (laid) laid.length += length;
    else this.pipes.get(chapter)?.set(pipe, { length, withTrench });
    if (withTrench || !depths) return;
    if (!this.earth.has(chapter)) this.earth.set(chapter, noEarthworks(this.bands));
    earthworksOf(this.basis.prices, pipe, length, depths, this.bands, this.earth.get(chapter));
  }

  /** Closes the bill. */
  items(): Omit<Item, 'price'>[] {
    const { prices } = this.basis;
    for (const [chapter, pipes] of this.pipes) {
      for (const [pipe, { length, withTrench }] of pipes) {
        const illustrative = !withTrench && ownPipePrice(prices, pipe) === undefined;
        const heading = {
          chapter,
          label: sizeName(pipe),
          material: pipe.material,
          order: pipe.nominalMm,
          illustrative,
        };
        this.add(
          { ...heading, name: withTrench ? 'laid_pipe' : 'pipe', unit: 'm' },
          length,
          length * (withTrench ? pipe.pricePerMetre : pipePrice(prices, pipe)),
        );
      }
    }
    for (const [chapter, { bedding, backfill, spoil, dug }] of this.earth) {
      for (const [i, { top, bottom, price }] of this.bands.entries())
        this.add(
          {
            chapter,
            name: 'digging',
            unit: 'm3',
            band: [top, bottom],
            order: top,
            illustrative: isIllustrativeBand({ top, price }),
          },
          dug[i],
          dug[i] * price,
        );
      for (const [name, volume] of [
        ['bedding', bedding],
        ['backfill', backfill],
        ['spoil', spoil],
      ] as const)
        this.add(
          { chapter, name, unit: 'm3', illustrative: this.isIllustrative(`${name}_per_m3`) },
          volume,
          volume * prices[`${name}_per_m3`],
        );
    }
    const rank = ({ chapter, name }: Heading) => CHAPTERS.indexOf(chapter) * 100 + ITEM_NAMES.indexOf(name);
    return [...this.lines.values()]
      .filter(({ quantity }) => quantity >= 0.005)
      .sort((a, b) => rank(a) - rank(b) || (a.order ?? 0) - (b.order ?? 0));
  }
}
