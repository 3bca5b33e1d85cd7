import type { Element } from '../elements';

/** The people and inflow of several elements together, so that merging loses no flow. */
export function poolLoads(...elements: Element[]): Pick<Element, 'population' | 'inflow' | 'demand'> {
  const total = (field: 'population' | 'inflow' | 'demand') =>
    elements.some((element) => element[field] !== undefined)
      ? elements.reduce((sum, element) => sum + (element[field] ?? 0), 0)
      : undefined;
  return { population: total('population'), inflow: total('inflow'), demand: total('demand') };
}
