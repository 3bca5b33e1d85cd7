import type { Element } from '../../model/elements';
import type { Product } from '../../standards/catalogue';
import type { Basis } from '../../standards/codes';
import { diggingCost, trenchWidth } from './trench';

/** A metre of main with its trench, at the project's cover. */
export function waterPipeCost({ prices, water }: Basis, pipe: Product): number {
  if (water.catalogue?.length) return pipe.pricePerMetre;
  const depth = water.cover_m + pipe.diameter + 2 * pipe.wall + prices.bedding_m;
  return pipe.pricePerMetre * prices.pipe_factor + trenchWidth(prices, pipe) * diggingCost(prices)(depth);
}

/** Hydrants, valves and chambers. Tanks, sources and pumps have no price. */
export function fittingCost({ prices }: Basis, element: Element): number {
  if (element.existing) return 0;
  if (element.kind === 'water')
    return prices.gate_valve * (Number(!!element.gateAtFrom) + Number(!!element.gateAtTo));
  if (element.kind === 'junction') return element.hydrant ? prices.hydrant : 0;
  return element.kind === 'valve'
    ? prices.control_valve
    : element.kind === 'break_chamber'
      ? prices.break_chamber
      : 0;
}
