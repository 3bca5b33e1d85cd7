import type { PipeSize } from '../../standards/catalogue';
import type { Basis } from '../../standards/codes';
import { manholeDiameter } from '../../standards/sewer-limits';
import type { Costs, Reach } from '../sewer/reach';
import { diggingCost, trenchWidth } from './trench';

export interface SewerCosts extends Costs {
  /** The pipe alone; `pipe` adds its trench. */
  supply(reach: Reach, size: PipeSize): number;
}

/** The prices that the design minimises and that the results report. */
export function sewerCosts({ prices, sewer }: Basis): SewerCosts {
  const digging = diggingCost(prices);
  const own = (sewer.catalogue ?? []).toSorted((a, b) => a.diameter_mm - b.diameter_mm);
  const ownCatalogue = own.length > 0;

  const supply = (reach: Reach, size: PipeSize) =>
    reach.length * size.pricePerMetre * (ownCatalogue ? 1 : prices.pipe_factor);

  return {
    supply,
    growWithSize: own.every((row, i) => !i || row.cost_per_m >= own[i - 1].cost_per_m),
    pipe(reach, size, up, down) {
      if (ownCatalogue || !reach.ground) return supply(reach, size);
      const { strips } = reach.ground;
      const width = trenchWidth(prices, size);
      let sum = 0;
      for (let i = 0; i < strips.length; i++) {
        const invert = up + ((down - up) * (i + 0.5)) / strips.length;
        sum += digging(strips[i] - invert + size.wall + prices.bedding_m);
      }
      return supply(reach, size) + (sum * width * reach.length) / strips.length;
    },
    manhole: (largestPipe, depth) =>
      ((prices.manhole + prices.manhole_per_m * Math.max(0, depth)) * manholeDiameter(sewer, largestPipe)) /
      sewer.manhole_diameter_m,
    drop: (height) => prices.drop + prices.drop_per_m * height,
  };
}
