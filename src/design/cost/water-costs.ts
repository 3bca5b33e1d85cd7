import type { Element } from '../../model/elements';
import type { Product } from '../../standards/catalogue';
import type { Basis } from '../../standards/codes';
import { pipePrice } from './pipe-prices';
import { trenchCost } from './trench';

/** A main lies at the project's cover. */
export const mainDepth = ({ prices, water }: Basis, pipe: Product) =>
  water.cover_m + pipe.diameter + 2 * pipe.wall + prices.bedding_m;

/** A metre of main with its trench. */
export function waterPipeCost(basis: Basis, pipe: Product): number {
  if (basis.water.catalogue?.length) return pipe.pricePerMetre;
  return pipePrice(basis.prices, pipe) + trenchCost(basis.prices, pipe)(mainDepth(basis, pipe));
}

/** Hydrants, valves and chambers. Tanks and sources are priced by their works, and booster pumps not at all. */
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
