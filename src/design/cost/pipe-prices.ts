import { sameName, type Product } from '../../standards/catalogue';
import type { Basis } from '../../standards/codes';

/** A pipe with no nominal size goes by its bore. */
export const sizeName = ({ nominal, diameter }: Pick<Product, 'nominal' | 'diameter'>) =>
  nominal ?? String(Math.round(diameter * 1e4) / 10);

/** The project's own price for a metre of this pipe, without its trench. */
export function ownPipePrice({ pipes }: Basis['prices'], pipe: Product): number | undefined {
  return pipes?.findLast(
    ({ nominal, material = '' }) =>
      sameName(nominal, sizeName(pipe)) && sameName(material, pipe.material ?? ''),
  )?.cost_per_m;
}

export const pipePrice = (prices: Basis['prices'], pipe: Product) =>
  ownPipePrice(prices, pipe) ?? pipe.pricePerMetre * prices.pipe_factor;
