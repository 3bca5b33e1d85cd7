import type { Point } from '../../geo/position';
import { boreArea } from '../../hydraulics/head-loss';
import type { Key } from '../../model/elements';
import { grossPerCapita, peakHourFactor } from '../demand/flows';
import { hull } from '../ground';
import type { Job } from '../job';
import { groundOver } from '../water/main-profiles';
import { dayPattern, massCurve } from '../water/day-pattern';
import { leastPressureSetting } from '../water/requirements';
import { tankOf, type WaterSystem } from '../water/system';
import type { useOf } from '../water/district';
import { roundUp } from './calculation';
import type { WorkCalculation } from './work';

/** Peru's share of a day, for a code that gives none. */
const USUAL_SHARE = 0.25;
/** A new tank is this many times as wide as it is deep, within these depths. */
const WIDTH_TO_DEPTH = 2.5;
const SHALLOWEST = 1.5;
const DEEPEST = 8;
/** Head kept in hand for the first pipes, whatever their length. */
const LEAST_LOSS = 1;

/** Regulation, fire and reserve, in m³. `fillHours` are those of the pumps that fill it. */
export function storageVolume(
  calculation: WorkCalculation<'storage'>,
  use: ReturnType<typeof useOf>,
  hasHydrants: boolean,
  fillHours = 24,
): number | undefined {
  const { water, demand } = calculation.job.basis;
  const { inputs } = calculation;
  const P = use.people;
  const d = grossPerCapita(demand);
  const q = 1000 * use.given;
  if (!(use.mean > 0)) return void calculation.report('work_no_flow');
  const Vd = calculation.step(
    'mean_day_m3',
    `Vd = {P} × {d} / 1000${q ? ' + 86.4 × {q}' : ''}`,
    { P, d, q },
    86_400 * use.mean,
    'm³',
    1,
  );
  const p = inputs.regulation_percent ?? 100 * (water.storage_ratio ?? USUAL_SHARE);
  const hours = inputs.fill_hours ?? fillHours;
  const k1 = demand.peak_day;
  const { times, pumpedBy, drawnBy, surplus, deficit } = massCurve(
    dayPattern(water, peakHourFactor(demand, P) / k1),
    hours,
    inputs.start_hour,
  );
  const totals = (by: (time: number) => number) => times.map((time): Point => [time, k1 * Vd * by(time)]);
  calculation.work.massCurve = { supplied: totals(pumpedBy), drawn: totals(drawnBy) };
  const curve = calculation.step(
    'mass_curve_m3',
    'Vm = ({a} + {b}) × {k1} × {Vd}',
    { a: surplus, b: deficit, k1, Vd },
    (surplus + deficit) * k1 * Vd,
    'm³',
    1,
  );
  const Vr = inputs.mass_curve
    ? calculation.step('regulation_m3', 'Vr = {Vm}', { Vm: curve }, curve, 'm³', 1)
    : calculation.step('regulation_m3', 'Vr = {p} × {Vd} / 100', { p, Vd }, (p * Vd) / 100, 'm³', 1);
  if (Vr < 0.999 * curve) calculation.report('storage_under_curve', Vr, curve);
  const Vi =
    inputs.fire_m3 ??
    (hasHydrants || P >= (water.fire_population ?? Infinity) ? (water.fire_storage_m3 ?? 0) : 0);
  const r = inputs.reserve_percent;
  const Ve = calculation.step('reserve_m3', 'Ve = {r} × {Vd} / 100', { r, Vd }, (r * Vd) / 100, 'm³', 1);
  calculation.use({ regulation_percent: p, fill_hours: hours, fire_m3: Vi });
  return calculation.step('storage_m3', 'V = {Vr} + {Vi} + {Ve}', { Vr, Vi, Ve }, Vr + Vi + Ve, 'm³', 1);
}

/** A round tank for the volume, keeping whichever of its diameter and depth is given. */
export function shapeCylinder(
  calculation: WorkCalculation<'storage'>,
  V: number,
): { tankDiameter: number; levelMax: number } {
  const { tankDiameter, levelMax, levelMin = 0 } = calculation.node;
  const usual = Math.max(
    SHALLOWEST,
    Math.min(DEEPEST, roundUp(Math.cbrt(V / boreArea(WIDTH_TO_DEPTH)), 0.1)),
  );
  const depth = levelMax === undefined ? usual : Math.max(0.01, levelMax - levelMin);
  const D = calculation.override(
    tankDiameter,
    'diameter_m',
    'D = ⌈10 × √(4 × {V} / (π × {h}))⌉ / 10',
    { V, h: depth },
    roundUp(Math.sqrt(V / depth / boreArea(1)), 0.1),
    'm',
  );
  const h = calculation.override(
    levelMax && depth,
    'water_depth_m',
    'h = ⌈400 × {V} / (π × {D}²)⌉ / 100',
    { V, D },
    roundUp(V / boreArea(D), 0.01),
    'm',
  );
  return { tankDiameter: D, levelMax: levelMin + h };
}

/** The floor's height over the ground that gives every junction its pressure, with head left for the mains. */
export function towerFor(
  calculation: WorkCalculation<'storage'>,
  system: WaterSystem,
  district: ReadonlyMap<Key, number>,
): number | undefined {
  const { job, node, ground: z0, inputs } = calculation;
  const rules = job.basis.water;
  const p = Math.max(
    rules[leastPressureSetting(job, system)] ?? 0,
    system.nodes.some(({ hydrant }) => hydrant) ? (rules.min_fire_pressure_m ?? 0) : 0,
  );
  const j = inputs.loss_m_km;
  let worst: { z: number; L: number } | undefined;
  for (const [key, L] of district) {
    const z = job.nodes.get(key)?.ground;
    const isUsed = system.people.has(key) || system.demands.has(key) || job.network.node(key).hydrant;
    if (z !== undefined && isUsed && (!worst || z + (j * L) / 1000 > worst.z + (j * worst.L) / 1000))
      worst = { z, L };
  }
  for (const high of highPoints(job, district, node.key))
    if (worst && high.z + (j * high.L) / 1000 > worst.z + (j * worst.L) / 1000) worst = high;
  if (!worst || z0 === undefined) return undefined;
  const { z, L } = worst;
  const Nm = calculation.step(
    'needed_level_m',
    `Nm = {z} + {p} + ${LEAST_LOSS} + {j} × {L} / 1000`,
    { z, p, j, L },
    z + p + LEAST_LOSS + (j * L) / 1000,
    'm',
  );
  const { floor = z0, min: h0 } = tankOf(node, { ground: z0 });
  const given = (node.tower ?? node.head) === undefined ? undefined : floor - z0;
  return calculation.override(
    given,
    'tower_m',
    'T = max(0; ⌈2 × ({Nm} − {h0} − {z0})⌉ / 2)',
    { Nm, h0, z0 },
    Math.max(0, roundUp(Nm - h0 - z0, 0.5)),
    'm',
    1,
  );
}

/** The crests between the nodes of a district's serving mains, with their distance from its tank. */
function highPoints(job: Job, district: ReadonlyMap<Key, number>, tank: Key): { z: number; L: number }[] {
  const mains = [...district.keys()].flatMap((key) =>
    job.ground.hasTerrain ? job.network.linksOutOf(key) : [],
  );
  return mains.flatMap((link) => {
    const [up, down] = [link.from, link.to].map((end) => district.get(end));
    // The tank's own outlet may cross the hill that it stands on.
    const serves = link.kind === 'water' && !link.carriesOnly && link.from !== tank && link.to !== tank;
    const line = serves ? groundOver(job, link) : undefined;
    if (!line || up === undefined || down === undefined) return [];
    const { shares, levels } = hull(line, -1);
    return levels.map((z, i) => ({ z, L: up + (down - up) * shares[i] })).slice(1, -1);
  });
}

/** The levels at which it works, once its shape and tower are settled. */
export function operatingLevels(calculation: WorkCalculation<'storage'>, kept: number): void {
  const {
    floor: Nf,
    min: h0,
    max: h,
    diameter: D,
  } = tankOf(calculation.node, calculation.job.nodes.get(calculation.node.key));
  if (Nf === undefined) return;
  calculation.step('lowest_level_m', 'Nmin = {Nf} + {h0}', { Nf, h0 }, Nf + h0, 'm');
  if (kept)
    calculation.step(
      'reserve_level_m',
      'Nr = {Nf} + {h0} + 4 × {Vk} / (π × {D}²)',
      { Nf, h0, Vk: kept, D },
      Nf + h0 + kept / boreArea(D),
      'm',
    );
  calculation.step('highest_level_m', 'Nmax = {Nf} + {h}', { Nf, h }, Nf + h, 'm');
}
