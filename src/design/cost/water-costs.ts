import type { Element } from '../../model/elements';
import type { LoadKind } from '../../model/kinds';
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

export interface Fittings {
  name: 'gate_valve' | 'hydrant' | 'control_valve' | 'break_chamber';
  count: number;
}

/** The fittings that an element of the water network has. Each is priced by the setting of its name. */
export function fittingsOf(element: Element): Fittings | undefined {
  switch (element.kind) {
    case 'water':
      return { name: 'gate_valve', count: Number(!!element.gateAtFrom) + Number(!!element.gateAtTo) };
    case 'junction':
      return { name: 'hydrant', count: Number(!!element.hydrant) };
    case 'valve':
      return { name: 'control_valve', count: 1 };
    case 'break_chamber':
      return { name: 'break_chamber', count: 1 };
    // Tanks and sources are priced by their works, and booster pumps not at all.
    case 'tank':
    case 'source':
    case 'pump':
      return undefined;
    default:
      void (element.kind satisfies
        'manhole' | 'outfall' | 'lift_station' | 'sewer' | 'force_main' | LoadKind);
      return undefined;
  }
}

export function fittingCost({ prices }: Basis, element: Element): number {
  const fittings = element.existing ? undefined : fittingsOf(element);
  return fittings ? fittings.count * prices[fittings.name] : 0;
}
