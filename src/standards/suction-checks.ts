import { estimatedNpsh } from '../hydraulics/pump';
import type { Key } from '../model/elements';
import { finding, type Finding } from './findings';

const NPSH_MARGIN = 0.5;

export interface Suction {
  available: number;
  /** The maker's figure. */
  required?: number;
  /** Of one pump at its hardest, for an estimate. */
  flow: number;
  rpm: number;
}

/** An estimate can warn and never pass; only a maker's figure, or water that boils in any pump, can fail one. */
export function checkSuction(key: Key, { available, required, flow, rpm }: Suction): Finding[] {
  const least = (required ?? 0) + NPSH_MARGIN;
  if (available < least) return [finding('cavitation', key, available, least)];
  if (required !== undefined) return [];
  const likely = estimatedNpsh(rpm, flow) + NPSH_MARGIN;
  return [finding(available < likely ? 'cavitation_likely' : 'npsh_estimated', key, available, likely)];
}
