import { boreArea } from '../../hydraulics/head-loss';
import { submergence, volumeForCycle } from '../../hydraulics/wet-well';
import type { Node } from '../../model/elements';
import type { Basis } from '../../standards/codes';
import { lockedValue } from '../job';
import { stagesOf, type Plan } from './plan';
import type { Well } from './results';

export const LEAST_USEFUL_DEPTH = 0.6;
const UNDER_MOUTH = 0.5;
const UNDER_OVERFLOW = 0.2;
const UNDER_INLET = 0.5;
/** A width that is left free is chosen for this useful depth. */
const USUAL_DEPTH = 1;
/** Two pumps start at least this far apart in level. */
const LEAST_STEP = 0.15;
const SUCTION_VELOCITY = 1.5;

/** In steps of 50 mm, from 100. */
export const suctionDiameter = (flow: number) =>
  Math.max(2, Math.ceil(Math.sqrt((4 * flow) / (Math.PI * SUCTION_VELOCITY)) * 20)) / 20;

/** Sizes the well for the flow of the first pump to start, and hangs its levels from the inlet or its given top level. */
export function sizeWell(
  rules: Basis['pumping'],
  station: Node,
  plan: Plan,
  inlet: number,
  firstFlow: number,
): Well {
  const forCycle = volumeForCycle(rules.min_cycle_min * 60, firstFlow);
  const given = lockedValue(station, 'wellVolume');
  const wanted = given ?? Math.max(plan.volume ?? 0, forCycle);
  const rectangular = !!station.rectangular;
  const plot = wanted / USUAL_DEPTH;
  const free = rectangular ? plot / (station.wellLength ?? Math.sqrt(plot)) : Math.sqrt((4 * plot) / Math.PI);
  const width = station.wellWidth ?? Math.max(rules.min_well_width_m, Math.ceil(free * 10) / 10);
  const length = rectangular ? (station.wellLength ?? width) : undefined;
  const area = length ? width * length : boreArea(width);
  const volume = given ?? Math.max(wanted, LEAST_USEFUL_DEPTH * area);

  const stages = stagesOf(plan);
  const step = Math.max(LEAST_STEP, volumeForCycle(rules.min_cycle_min * 60, plan.flow / stages) / area);
  const overflow = station.tailwater ?? inlet - UNDER_INLET;
  const starts = Array.from(
    { length: stages },
    (_, i) => overflow - UNDER_OVERFLOW - (stages - 1 - i) * step,
  );
  const stop = starts[0] - volume / area;
  const mouth = stop - submergence(firstFlow, suctionDiameter(firstFlow));
  return {
    method: given ? 'given' : volume === plan.volume ? 'quadratic' : volume === forCycle ? 'cycle' : 'least',
    volume,
    width,
    length,
    area,
    levels: { floor: mouth - UNDER_MOUTH, mouth, stop, starts, overflow, inlet },
  };
}
