import type { Link } from '../../model/elements';
import type { Status } from '../../standards/findings';
import type { Pen } from './drawing';

/** A link is drawn with the same pen in plan and in profile. */
export function linkPen({ existing, kind }: Link, status: Status, isWater: boolean): Pen {
  if (status === 'fail') return 'failing';
  if (existing) return 'existing';
  if (kind === 'force_main') return 'forceMain';
  return isWater ? 'water' : 'sewer';
}
