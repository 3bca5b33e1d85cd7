import { Catalogue, type PipeSize } from '../../standards/catalogue';
import type { Basis } from '../../standards/codes';
import { manholeFor } from '../../standards/manhole-types';
import type { Costs, Reach } from './problem';
import { pipePrice } from '../cost/pipe-prices';
import { bandsOf, trenchCost } from '../cost/trench';

export interface SewerCosts extends Costs {
  /** The pipe alone; `pipe` adds its trench. */
  supply(reach: Reach, size: PipeSize): number;
  trenchDepths(reach: Reach, size: PipeSize, up: number, down: number): number[] | undefined;
}

/** The prices that the design minimises and that the results report. */
export function sewerCosts({ prices, sewer }: Basis): SewerCosts {
  const bands = bandsOf(prices);
  const ownCatalogue = !!sewer.catalogue?.length;
  const known = new Map<PipeSize, { pipe: number; trench: (depth: number) => number }>();
  const ratesOf = (size: PipeSize) => {
    let rates = known.get(size);
    if (!rates)
      known.set(
        size,
        (rates = {
          pipe: ownCatalogue ? size.pricePerMetre : pipePrice(prices, size),
          trench: trenchCost(prices, size, bands),
        }),
      );
    return rates;
  };
  const { sizes } = new Catalogue(sewer);

  return {
    supply: (reach, size) => reach.length * ratesOf(size).pipe,
    growWithSize:
      (!ownCatalogue && !prices.pipes) ||
      sizes.every((size, i) => !i || ratesOf(size).pipe >= ratesOf(sizes[i - 1]).pipe),
    trenchDepths: ({ ground }, { wall }, up, down) =>
      ownCatalogue
        ? undefined
        : ground?.strips.map(
            (level, i, { length }) =>
              level - up - ((down - up) * (i + 0.5)) / length + wall + prices.bedding_m,
          ),
    pipe(reach, size, up, down) {
      const { pipe, trench } = ratesOf(size);
      if (ownCatalogue || !reach.ground) return reach.length * pipe;
      const { strips } = reach.ground;
      let sum = 0;
      for (let i = 0; i < strips.length; i++) {
        const invert = up + ((down - up) * (i + 0.5)) / strips.length;
        sum += trench(strips[i] - invert + size.wall + prices.bedding_m);
      }
      return reach.length * (pipe + sum / strips.length);
    },
    manhole: (largest, depth, site = 'road') =>
      ((prices.manhole + prices.manhole_per_m * Math.max(0, depth)) *
        manholeFor(sewer, site, largest, depth).diameter) /
      sewer.manhole_diameter_m,
    drop: (height) => prices.drop + prices.drop_per_m * height,
  };
}
