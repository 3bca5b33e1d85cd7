import { waveSpeed } from '../hydraulics/surge';
import type { Link } from '../model/elements';
import { append } from '../model/network';
import { materialName } from '../model/typing-rules';
import { ownProducts, sameName } from './catalogue';
import type { Basis } from './codes';
import { LISTED, METRES_PER_BAR, roughnessOf, type PressurePipe } from './pressure-catalogue';

/** One size of one material, lightest class first. */
export type Series = readonly PressurePipe[];

/** A pipe as it behaves in a pumped main. */
export interface PumpedPipe extends PressurePipe {
  formula: 'hazen' | 'darcy';
  /** C, or metres, as the formula takes. */
  roughness: Record<Age, number>;
  waveSpeed: number;
  /** Its wall or modulus is unknown, so it is taken as rigid. */
  rigid: boolean;
}

export type Age = 'aged' | 'new';

/** Young's modulus in GPa, and what C loses in service, by words that name a material. */
const MATERIALS: [words: RegExp, modulus: number, ageing: number][] = [
  [/pvc/i, 2.94, 10],
  [/\bPE|polyeth|polieti|hdpe/i, 1, 10],
  [/ductil|dúctil/i, 170, 10],
  [/steel|acero|aço|galvani/i, 206, 30],
  [/cast|fundido/i, 100, 20],
  [/asbest/i, 24, 10],
  [/concret|hormig/i, 30, 10],
];
const USUAL_AGEING = 10;

/** Pumped mains are laid as water mains are, but have a catalogue of their own. */
export const pumpedBasis = (basis: Basis): Basis => ({
  ...basis,
  water: { ...basis.water, catalogue: basis.pumping.catalogue, headloss: 'hazen', hazen_c: null },
});

/** Every size on offer, by material and then smallest first. */
export function pumpedSeries({ pumping, water }: Basis): Series[] {
  const lightest = (water.min_class_pn ?? 0) * METRES_PER_BAR;
  const pipes: Series = pumping.catalogue?.length
    ? ownProducts(pumping.catalogue)
    : LISTED.filter(({ rating }) => rating >= Math.min(lightest, LISTED[LISTED.length - 1].rating));
  const series = new Map<string, PressurePipe[]>();
  for (const pipe of pipes.toSorted((a, b) => (a.rating ?? 0) - (b.rating ?? 0)))
    append(series, `${materialName(pipe.material)} ${pipe.nominalMm}`, pipe);
  return [...series.values()].sort(
    ([a], [b]) =>
      (materialName(a.material) ?? '').localeCompare(materialName(b.material) ?? '') ||
      a.nominalMm - b.nominalMm,
  );
}

/** A stated C is that of the aged pipe, which sizes the pumps. */
export function asPumped({ water }: Basis, link: Partial<Link>, pipe: PressurePipe): PumpedPipe {
  const [, modulus, ageing = USUAL_AGEING] =
    MATERIALS.find(([words]) => words.test(pipe.material ?? '')) ?? [];
  const fresh = roughnessOf(water, {}, pipe.material);
  const aged = link.hazenC ?? fresh - ageing;
  const darcy = link.hazenC === undefined ? link.roughness : undefined;
  const wall = pipe.wall || (link.wall ?? likelyWall(pipe));
  const stiffness = link.modulus ?? (modulus && modulus * 1e9);
  return {
    ...pipe,
    formula: darcy === undefined ? 'hazen' : 'darcy',
    roughness: darcy === undefined ? { aged, new: Math.max(aged, fresh) } : { aged: darcy, new: darcy },
    waveSpeed: waveSpeed(pipe.diameter, wall, stiffness),
    rigid: !wall || !stiffness,
  };
}

/** In proportion to that of the nearest listed pipe of the same material and class. */
function likelyWall({ material, diameter }: PressurePipe): number | undefined {
  const [nearest] = LISTED.filter((pipe) => sameName(pipe.material, material ?? '')).sort(
    (a, b) => Math.abs(a.diameter - diameter) - Math.abs(b.diameter - diameter),
  );
  return nearest && (nearest.wall * diameter) / nearest.diameter;
}
