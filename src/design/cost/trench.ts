import { boreArea } from '../../hydraulics/head-loss';
import type { Product } from '../../standards/catalogue';
import { basisOf, type Basis } from '../../standards/codes';

type Prices = Basis['prices'];

/** A trench has upright sides. Its bed is brought in, the rest is refilled with what was dug, and the surplus is carted off. */

export function trenchWidth(prices: Prices, { diameter, wall }: Product): number {
  return Math.max(prices.trench_min_width_m, diameter + 2 * (wall + prices.trench_clearance_m));
}

/** The layers in which digging is priced, from the surface down. */
export function bandsOf({ trench }: Prices): { top: number; bottom: number; price: number }[] {
  const sorted = trench.toSorted((a, b) => a.from_depth_m - b.from_depth_m);
  return sorted.map(({ from_depth_m, cost_per_m3 }, i) => ({
    top: i ? from_depth_m : 0,
    bottom: sorted[i + 1]?.from_depth_m ?? Infinity,
    price: cost_per_m3,
  }));
}

/** In cubic metres. Spoil is loose. */
export interface Earthworks {
  dug: number[];
  bedding: number;
  backfill: number;
  spoil: number;
}

const displaced = (prices: Prices, pipe: Product) =>
  trenchWidth(prices, pipe) * prices.bedding_m + boreArea(pipe.diameter + 2 * pipe.wall);

export const noEarthworks = (bands: readonly unknown[]): Earthworks => ({
  dug: bands.map(() => 0),
  bedding: 0,
  backfill: 0,
  spoil: 0,
});

/** Adds to `sum` a trench made of equal strips, each of one depth. */
export function earthworksOf(
  prices: Prices,
  pipe: Product,
  length: number,
  depths: readonly number[],
  bands = bandsOf(prices),
  sum = noEarthworks(bands),
): Earthworks {
  const width = trenchWidth(prices, pipe);
  const strip = length / depths.length;
  const filled = displaced(prices, pipe);
  for (const depth of depths) {
    for (let i = 0; i < bands.length && depth > bands[i].top; i++)
      sum.dug[i] += width * strip * (Math.min(depth, bands[i].bottom) - bands[i].top);
    sum.backfill += Math.max(0, width * depth - filled) * strip;
  }
  sum.bedding += width * prices.bedding_m * length;
  sum.spoil += filled * length * (1 + prices.swell_percent / 100);
  return sum;
}

/** The price of a metre of one pipe's trench, by its depth. It prices the same volumes, quickly enough to search with. */
export function trenchCost(
  prices: Prices,
  pipe: Product,
  bands = bandsOf(prices),
): (depth: number) => number {
  const width = trenchWidth(prices, pipe);
  const filled = displaced(prices, pipe);
  const fixed =
    width * prices.bedding_m * prices.bedding_per_m3 +
    filled * (1 + prices.swell_percent / 100) * prices.spoil_per_m3;
  const backfill = prices.backfill_per_m3;
  return (depth) => {
    let dug = 0;
    for (let i = 0; i < bands.length && depth > bands[i].top; i++)
      dug += (Math.min(depth, bands[i].bottom) - bands[i].top) * bands[i].price;
    return fixed + width * dug + Math.max(0, width * depth - filled) * backfill;
  };
}

/** The table is replaced whole, so a layer that still has Rasante's price is told by that price. */
export const isIllustrativeBand = ({ top, price }: { top: number; price: number }) =>
  basisOf({}).prices.trench.some(
    ({ from_depth_m, cost_per_m3 }) => from_depth_m === top && cost_per_m3 === price,
  );
