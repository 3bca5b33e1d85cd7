import { withLock } from '../../model/elements';
import type { Assembly } from './assembly';
import { roughNumber } from './numbers';
import type { FeatureRecord } from './record';

/** An outfall's invert as its file gives it. */
export interface OutfallInvert {
  level: number;
  /** The feature carries Rasante's results, so this may be one of them. */
  amongResults: boolean;
}

/** Levels are written to a tenth of a millimetre, and a GIS may round them to the millimetre. */
const SAME_LEVEL = 0.0011;

/** `floor` is the invert that the feature gives under another name, or by its rim and depth. */
export function outfallInvertOf(record: FeatureRecord, floor: number | undefined): OutfallInvert | undefined {
  const stated = record.isOwn('invert_m') ? record.number('invert_m', 'invert') : undefined;
  const level = stated ?? floor;
  if (level === undefined) return undefined;
  if (!record.hasResults) return { level, amongResults: false };
  const { ground_m: ground, depth_m: depth } = record.feature.attributes;
  const byDepth = roughNumber(ground) - roughNumber(depth);
  return Math.abs(level - byDepth) < SAME_LEVEL ? undefined : { level, amongResults: true };
}

/**
 * An invert given on an outfall is a constraint, unless it is Rasante's own earlier result. That result agrees with
 * the outfall's rim and depth, or with a pipe that arrives there; a level that agrees with neither has been edited.
 */
export function lockOutfallInverts({ draft, origins, outfallInverts }: Assembly): void {
  for (const key of outfallInverts.size ? origins.keys() : []) {
    const link = draft.get(key);
    if (link?.kind !== 'sewer') continue;
    const given = outfallInverts.get(link.to);
    if (given?.amongResults && Math.abs(given.level - (link.invertDown ?? NaN)) < SAME_LEVEL)
      outfallInverts.delete(link.to);
  }
  for (const [key, { level }] of outfallInverts) {
    const outfall = draft.get(key);
    if (outfall?.kind === 'outfall' && outfall.invert === undefined)
      draft.put(withLock({ ...outfall, invert: level }, 'invert', true));
  }
}
