import families from '../../data/sewer-pipes.json';
import type { Link } from '../model/elements';
import type { Basis } from './codes';

/** A pipe as sold. */
export interface Product {
  /** Inside, in metres. */
  diameter: number;
  wall: number;
  nominal?: string;
  /** The size by which codes name this pipe, in millimetres. */
  nominalMm: number;
  material?: string;
  pricePerMetre: number;
}

export interface PipeSize extends Product {
  /** The material's own, used where neither the pipe nor the code gives one. */
  manningN: number;
}

export const SEWER_MATERIALS = families.map(({ material }) => material);

const UNKNOWN_MATERIAL_N = 0.013;
/** Inside diameters this close are the same pipe. */
export const SAME_DIAMETER = 0.00006;

/** Reads 200, DN200, 8" or 8 in. */
export function nominalMmOf(nominal: string | undefined): number | undefined {
  const [, digits, inches] = /(\d+(?:\.\d+)?)\s*("|in|pulg)?/i.exec(nominal ?? '') ?? [];
  if (!digits) return undefined;
  return inches ? Number(digits) * 25.4 : Number(digits);
}

const LISTED: readonly PipeSize[] = families.flatMap(({ material, manning_n, sizes }) =>
  sizes.map(({ nominal, outside_mm, wall_mm, cost_per_m }) => ({
    diameter: Math.round((outside_mm - 2 * wall_mm) * 100) / 1e5,
    wall: wall_mm / 1000,
    nominal,
    nominalMm: nominalMmOf(nominal) ?? outside_mm,
    material,
    manningN: manning_n,
    pricePerMetre: cost_per_m,
  })),
);

/** The rows of a project's own catalogue, smallest first. */
export function ownProducts(
  rows: NonNullable<Basis['sewer']['catalogue']>,
): (Product & { rating?: number })[] {
  return rows
    .map((row) => ({
      diameter: row.diameter_mm / 1000,
      wall: (row.wall_mm ?? 0) / 1000,
      nominal: row.nominal,
      nominalMm: nominalMmOf(row.nominal) ?? row.diameter_mm,
      material: row.material,
      pricePerMetre: row.cost_per_m,
      rating: row.rating_m,
    }))
    .sort((a, b) => a.diameter - b.diameter);
}

/** A nominal size far from the bore is in some other unit, or is not a size at all. */
function plausibleNominal(nominal: string | undefined, diameter: number): number | undefined {
  const stated = nominalMmOf(nominal);
  return stated && Math.abs(stated / (diameter * 1000) - 1) < 0.3 ? stated : undefined;
}

/** A pipe stated by its bore. What it leaves unsaid comes from the listed pipe of that bore, if there is one. */
export function ofBore(diameter: number, nominal?: string, material?: string, listed?: Product) {
  return {
    diameter,
    wall: listed?.wall ?? 0,
    nominal: nominal ?? listed?.nominal,
    nominalMm: plausibleNominal(nominal, diameter) ?? listed?.nominalMm ?? diameter * 1000,
    material: material ?? listed?.material,
  };
}

/** Of the next size up, or of the largest. */
export const priceNear = (sizes: readonly Product[], diameter: number) =>
  (sizes.find((size) => size.diameter >= diameter) ?? sizes[sizes.length - 1]).pricePerMetre;

export const sameName = (a: string | undefined, b: string) =>
  a?.trim().toLowerCase() === b.trim().toLowerCase();

function manningOf(material: string | undefined): number {
  const name = material?.trim().split(/[\s-]/)[0] ?? '';
  return (
    families.find((family) => sameName(family.material.split(' ')[0], name))?.manning_n ?? UNKNOWN_MATERIAL_N
  );
}

/** A material's sizes, smallest first, and past its largest those of the material that takes over. */
function seriesOf(material: string): PipeSize[] {
  const own = LISTED.filter((size) => size.material === material);
  const { larger } = families.find((family) => family.material === material) ?? {};
  const largest = own.at(-1)?.nominalMm ?? 0;
  return [...own, ...LISTED.filter((size) => size.material === larger && size.nominalMm > largest)];
}

/** The sewer pipes that a project may use. */
export class Catalogue {
  readonly sizes: readonly PipeSize[];
  /** The project's own list: it replaces the code's smallest size, and its prices include the trench. */
  readonly isOwn: boolean;

  constructor({ catalogue, material }: Basis['sewer']) {
    this.isOwn = !!catalogue?.length;
    this.sizes = catalogue?.length
      ? ownProducts(catalogue).map((product) => ({ ...product, manningN: manningOf(product.material) }))
      : seriesOf(material);
  }

  /** The sizes of a material, or undefined if it is not listed. "PVC" stands for the project's own PVC. */
  ofMaterial(material: string): readonly PipeSize[] | undefined {
    const listed = SEWER_MATERIALS.find((name) => sameName(name, material));
    const pool = listed && !this.isOwn ? LISTED : this.sizes;
    const sizes = pool.filter(
      (size) => sameName(size.material, material) || sameName(size.material?.split(' ')[0], material),
    );
    return sizes.length ? sizes : undefined;
  }

  /** The size that a link states by its diameter or, failing that, by its nominal size. */
  given({
    diameter,
    nominal,
    material,
  }: Pick<Link, 'diameter' | 'nominal' | 'material'>): PipeSize | undefined {
    const ofMaterial = material === undefined ? undefined : this.ofMaterial(material);
    if (diameter === undefined) {
      const named = (size: PipeSize) => size.nominalMm === nominalMmOf(nominal);
      if (material !== undefined && !this.isOwn) return ofMaterial?.find(named);
      return (ofMaterial ?? this.sizes).find(named) ?? (this.isOwn ? undefined : LISTED.find(named));
    }
    const fits = (size: PipeSize) => Math.abs(size.diameter - diameter) < SAME_DIAMETER;
    const own = ofMaterial?.find(fits) ?? this.sizes.find(fits);
    const listed = own ?? LISTED.find(fits);
    return {
      ...ofBore(diameter, nominal, material, listed),
      manningN: manningOf(material ?? listed?.material),
      pricePerMetre: (this.isOwn ? own : listed)?.pricePerMetre ?? priceNear(this.sizes, diameter),
    };
  }
}
