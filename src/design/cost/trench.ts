import type { Product } from '../../standards/catalogue';
import type { Basis } from '../../standards/codes';

export function trenchWidth(prices: Basis['prices'], { diameter, wall }: Product): number {
  return Math.max(prices.trench_min_width_m, diameter + 2 * (wall + prices.trench_clearance_m));
}

/** The price of a square metre of trench by its depth; each cubic metre costs what its own depth does. */
export function diggingCost(prices: Basis['prices']): (depth: number) => number {
  const bands = prices.trench.toSorted((a, b) => a.from_depth_m - b.from_depth_m);
  return (depth) => {
    let cost = 0;
    for (let i = 0; i < bands.length; i++) {
      const top = i ? bands[i].from_depth_m : 0;
      if (depth <= top) break;
      const bottom = i + 1 < bands.length ? Math.min(depth, bands[i + 1].from_depth_m) : depth;
      cost += (bottom - top) * bands[i].cost_per_m3;
    }
    return cost;
  };
}
