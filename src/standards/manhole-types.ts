import type { Link } from '../model/elements';
import type { PipeSize } from './catalogue';
import type { SewerRules } from './sewer-limits';

/** Which structure stands at a node: a manhole, a shallow one (buzoneta), or an inspection box. */

export type ManholeType = 'box' | 'shallow' | 'standard' | 'reinforced';

/** The heaviest duty among the sewers that meet at a node. */
export type ManholeSite = 'branch' | 'footway' | 'road';

export interface Manhole {
  type: ManholeType;
  /** Inside; of a box, its side. */
  diameter: number;
}

/** A box is worked in from the surface, so it can be no deeper than this where the code sets no other depth. */
const DEEPEST_BOX = 1.2;
const TOLERANCE = 0.0006;

export function siteOf(inlets: readonly Link[], outlets: readonly Link[]): ManholeSite {
  const all = (holds: (link: Link) => boolean | undefined) => inlets.every(holds) && outlets.every(holds);
  if (all(({ kind, branch }) => kind !== 'sewer' || branch)) return 'branch';
  return all(({ kind, branch, footway }) => kind !== 'sewer' || branch || footway) ? 'footway' : 'road';
}

const takesBox = (rules: SewerRules, site: ManholeSite) =>
  site === 'branch' && rules.inspection_box_m !== null;

function takesShallow(rules: SewerRules, site: ManholeSite, largest: PipeSize): boolean {
  const fits = largest.nominalMm <= (rules.shallow_manhole_max_nominal_mm ?? Infinity);
  return site !== 'road' && rules.shallow_manhole_diameter_m !== null && fits;
}

export function manholeFor(rules: SewerRules, site: ManholeSite, largest: PipeSize, depth: number): Manhole {
  if (takesBox(rules, site) && depth < (rules.min_manhole_depth_m ?? DEEPEST_BOX) - TOLERANCE)
    return { type: 'box', diameter: rules.inspection_box_m ?? 0 };
  const cover = depth - largest.diameter - largest.wall;
  if (takesShallow(rules, site, largest) && cover < rules.shallow_manhole_max_cover_m - TOLERANCE)
    return { type: 'shallow', diameter: rules.shallow_manhole_diameter_m ?? 0 };
  const isWide = largest.diameter * 1000 > rules.wide_manhole_above_mm + 0.5;
  return {
    type: depth > (rules.reinforced_manhole_from_m ?? Infinity) + TOLERANCE ? 'reinforced' : 'standard',
    diameter: isWide ? rules.wide_manhole_diameter_m : rules.manhole_diameter_m,
  };
}

/** The depth that a new structure needs at a site; 0 where a box or a shallow manhole can serve. */
export function leastManholeDepth(rules: SewerRules, site: ManholeSite, size: PipeSize): number {
  const liesShallow = (rules.min_cover_footway_m ?? 0) < rules.shallow_manhole_max_cover_m;
  if (takesBox(rules, site) || (liesShallow && takesShallow(rules, site, size))) return 0;
  return rules.min_manhole_depth_m ?? 0;
}
