import families from '../../data/pressure-pipes.json';
import { isLocked, type Link } from '../model/elements';
import {
  nominalMmOf,
  ownProducts,
  ofBore,
  priceNear,
  SAME_DIAMETER,
  sameName,
  type Product,
} from './catalogue';
import type { Basis } from './codes';

export interface PressurePipe extends Product {
  /** The head that its class holds; undefined if unknown. */
  rating?: number;
}

export const PRESSURE_MATERIALS = families.map(({ material }) => material);

export const METRES_PER_BAR = 10.2;

/** By rising class. A listed pipe's material names its class too, as in "PVC PN 10". */
export const LISTED = families.flatMap(({ material: family, classes }) =>
  classes.flatMap(({ class: name, pn, sizes }) =>
    sizes.map(({ nominal, outside_mm, wall_mm, cost_per_m }) => ({
      diameter: Math.round((outside_mm - 2 * wall_mm) * 100) / 1e5,
      wall: wall_mm / 1000,
      nominal,
      nominalMm: Number(nominal),
      material: `${family} ${name}`,
      pricePerMetre: cost_per_m,
      rating: pn * METRES_PER_BAR,
      family,
    })),
  ),
);

/** Materials that are not sold from the list, by words that name them. */
const OTHER_HAZEN_C: [RegExp, number][] = [
  [/galvani|cast|fundido|spiral/i, 100],
  [/asbest|polyeth|polieti|hdpe|pead|ductil|dúctil/i, 140],
  [/concret|hormig/i, 110],
  [/steel|acero|aço/i, 120],
  [/copper|cobre|fib(re|er|ra)/i, 150],
];

/** A listed material by the name that the list gives it. */
export const listedName = (material: string | undefined) =>
  material
    ?.trim()
    .replace(/^(hdpe|pead|polyethylene|polietileno)$/i, 'PE100')
    .replace(/^(hierro|fierro|ferro) d[uú]ctil$/i, 'Ductile iron');

const familyOf = (material: string | undefined) =>
  families.find((family) => listedName(material)?.toLowerCase().startsWith(family.material.toLowerCase()));

/** The link's own, else the project's, else its material's; in the terms of the project's formula. */
export function roughnessOf(
  rules: Basis['water'],
  link: Partial<Link>,
  material: string | undefined,
): number {
  if (rules.headloss === 'hazen' && link.hazenC) return link.hazenC;
  const family = familyOf(material) ?? familyOf(rules.material) ?? families[0];
  if (rules.headloss === 'manning') return link.manningN ?? 0.011;
  if (rules.headloss === 'darcy') return link.roughness ?? (rules.roughness_mm ?? family.roughness_mm) / 1000;
  const other = familyOf(material)
    ? undefined
    : OTHER_HAZEN_C.find(([words]) => words.test(material ?? ''))?.[1];
  return rules.hazen_c ?? other ?? family.hazen_c;
}

/** The pressure pipes that a project may use. */
export class PressureCatalogue {
  readonly isOwn: boolean;
  private readonly all: readonly PressurePipe[];
  private readonly ratings: number[];
  private readonly stated = new Map<string, PressurePipe | undefined>();
  private readonly lists = new Map<string, readonly PressurePipe[]>();

  constructor(private readonly rules: Basis['water']) {
    this.isOwn = !!rules.catalogue?.length;
    this.all = rules.catalogue?.length ? ownProducts(rules.catalogue) : LISTED;
    this.ratings = [...new Set(this.all.map(({ rating = Infinity }) => rating))].sort((a, b) => a - b);
  }

  /** What a user may choose from. */
  get sizes(): readonly PressurePipe[] {
    const listed = LISTED.filter(({ family }) => family === this.rules.material);
    return this.isOwn ? this.all : listed.sort((a, b) => a.nominalMm - b.nominalMm);
  }

  /** Smallest first, each size in the lightest class that holds a head. If none holds it, the strongest. */
  holding(head: number, link?: Link): readonly PressurePipe[] {
    const material = link && isLocked(link, 'material') ? link.material : undefined;
    const needed = Math.max(
      head,
      this.isOwn || material ? 0 : (this.rules.min_class_pn ?? 0) * METRES_PER_BAR,
    );
    const rating = this.ratings.find((one) => one >= needed) ?? this.ratings[this.ratings.length - 1];
    const key = `${rating} ${material}`;
    if (!this.lists.has(key)) this.lists.set(key, this.list(rating, material));
    return this.lists.get(key) ?? [];
  }

  private list(rating: number, material: string | undefined): PressurePipe[] {
    const holds = (pipe: PressurePipe) => (pipe.rating ?? Infinity) >= rating;
    const lightest = (pipes: readonly PressurePipe[]) => {
      const strong = pipes.some(holds) ? pipes.filter(holds) : pipes;
      const cheapest = strong.toSorted(
        (a, b) => b.pricePerMetre - a.pricePerMetre || (b.rating ?? 0) - (a.rating ?? 0),
      );
      return [...new Map(cheapest.map((pipe) => [pipe.nominalMm, pipe])).values()].sort(
        (a, b) => a.diameter - b.diameter,
      );
    };
    if (material !== undefined) {
      const named = this.all.filter((pipe) => sameName(pipe.material, material));
      return lightest(
        named.length
          ? named
          : this.all.filter((pipe) => familyOf(material) && familyOf(pipe.material) === familyOf(material)),
      );
    }
    if (this.isOwn) return lightest(this.all);
    const own = lightest(LISTED.filter((pipe) => pipe.family === this.rules.material && holds(pipe)));
    const largest = own.at(-1)?.diameter ?? 0;
    const { larger = this.rules.material } = familyOf(this.rules.material) ?? {};
    return [
      ...own,
      ...lightest(LISTED.filter((pipe) => pipe.family === larger && pipe.diameter > largest && holds(pipe))),
    ];
  }

  /** The pipe that a link states by its diameter or, failing that, by its nominal size. */
  given({
    diameter,
    nominal,
    material,
  }: Pick<Link, 'diameter' | 'nominal' | 'material'>): PressurePipe | undefined {
    const key = `${diameter}\n${nominal}\n${material}`;
    if (!this.stated.has(key)) this.stated.set(key, this.lookUp(diameter, nominal, material));
    return this.stated.get(key);
  }

  private lookUp(diameter?: number, nominal?: string, material?: string): PressurePipe | undefined {
    if (diameter === undefined) {
      const named = (pipe: PressurePipe) => pipe.nominalMm === nominalMmOf(nominal);
      const exact = this.all.find(
        (pipe) => named(pipe) && material !== undefined && sameName(pipe.material, material),
      );
      const usual = this.holding(0).find(named);
      return (
        exact ??
        (material === undefined || familyOf(material) === familyOf(usual?.material) ? usual : undefined)
      );
    }
    // A bore alone may match a listed pipe by chance, and would lend it a class that it does not have.
    const listed = this.all.find(
      (pipe) =>
        Math.abs(pipe.diameter - diameter) < SAME_DIAMETER &&
        (this.isOwn || (material && sameName(pipe.material, material))),
    );
    return {
      ...ofBore(diameter, nominal, material, listed),
      rating:
        listed?.rating ?? (Number(/\bPN ?([\d.]+)/i.exec(material ?? '')?.[1]) * METRES_PER_BAR || undefined),
      pricePerMetre: listed?.pricePerMetre ?? priceNear(this.holding(0), diameter),
    };
  }
}
