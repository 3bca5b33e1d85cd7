import type { Link } from '../model/elements';
import type { PipeSize } from './catalogue';
import type { Basis } from './codes';

/** The limits that depend on the pipe, its size or the town. */

export type SewerRules = Basis['sewer'];

export function manningFor(rules: SewerRules, link: Pick<Link, 'manningN'>, size: PipeSize): number {
  return link.manningN ?? rules.manning_n ?? size.manningN;
}

export function designFlow(rules: SewerRules, flow: number): number {
  return Math.max(flow, (rules.min_flow_lps ?? 0) / 1000);
}

export function coverSetting(link: Link): 'min_cover_m' | 'min_cover_footway_m' {
  return link.footway ? 'min_cover_footway_m' : 'min_cover_m';
}

export function maxSpacing(
  rules: SewerRules,
  size: Pick<PipeSize, 'nominalMm'>,
  link?: Pick<Link, 'branch'>,
): number {
  return Math.min(mainSpacing(rules, size), branchSpacing(rules, link));
}

/** Between the inspection boxes of a branch, whatever its size. */
export function branchSpacing(rules: SewerRules, link?: Pick<Link, 'branch'>): number {
  return (link?.branch ? rules.max_branch_spacing_m : null) ?? Infinity;
}

function mainSpacing({ max_spacing_m: spacing }: SewerRules, size: Pick<PipeSize, 'nominalMm'>): number {
  if (spacing === null) return Infinity;
  if (typeof spacing === 'number') return spacing;
  let band: (typeof spacing)[number] | undefined;
  for (const row of spacing) {
    if (row.from_nominal_mm <= size.nominalMm && row.from_nominal_mm >= (band?.from_nominal_mm ?? 0))
      band = row;
  }
  return band?.spacing_m ?? (spacing.length ? Math.min(...spacing.map((row) => row.spacing_m)) : Infinity);
}

/** The minimum that a size falls short of, in millimetres, if any. */
export function undersize(
  rules: SewerRules,
  link: Pick<Link, 'branch'>,
  size: PipeSize,
  population: number,
): { value: number; limit: number; setting: keyof SewerRules } | undefined {
  if (rules.catalogue?.length) return undefined;
  const smallTown = population > 0 && population < (rules.small_town_population ?? 0);
  const inside =
    smallTown && rules.min_diameter_small_town_mm ? 'min_diameter_small_town_mm' : 'min_diameter_mm';
  const nominal = link.branch && rules.min_branch_nominal_mm ? 'min_branch_nominal_mm' : 'min_nominal_mm';
  return ([nominal, inside] as const)
    .map((setting) => ({
      setting,
      limit: rules[setting] ?? 0,
      value: setting === nominal ? size.nominalMm : size.diameter * 1000,
    }))
    .find(({ value, limit }) => value < limit - 0.05);
}
