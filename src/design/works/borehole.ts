import { standardMotor, WATTS } from '../../hydraulics/pump';
import type { Node } from '../../model/elements';
import { pumpCost } from '../pumping/station-costs';
import type { Job } from '../job';
import type { WaterResults } from '../water/results';
import { tankOf, type WaterSystem } from '../water/system';
import { distancesFrom, type Share } from '../water/district';
import { peakDayFlow } from './supply';
import { roundUp } from './calculation';
import { valueOf, type WorkCalculation } from './work';

/** The pump needs this much water over it. */
const SUBMERGENCE = 3;
/** A new bore goes this far below the pumping level. */
const BORE_BELOW = 20;

/** The tanks that a source reaches first, with the length of main to each. */
export function tanksFilledBy(job: Job, system: WaterSystem, source: Node): [tank: Node, length: number][] {
  return [...distancesFrom(job, system, source, job.network.linksAt(source.key))]
    .map(([key, length]): [Node, number] => [job.network.node(key), length])
    .filter(([{ kind }]) => kind === 'tank');
}

/** The flow and levels of a well. Returns the hours that it runs. */
export function drawDown(calculation: WorkCalculation<'borehole'>, share: Share): number | undefined {
  const {
    hours_day: N,
    flow_lps,
    static_depth_m: hs,
    specific_capacity_lps_m: q,
    bore_depth_m,
  } = calculation.inputs;
  const Qmd = peakDayFlow(calculation, share);
  if (!(Qmd > 0)) return void calculation.report('work_no_flow');
  const needed = (24 * Qmd) / N;
  const Qb = calculation.override(flow_lps, 'pump_lps', 'Qb = {Qmd} × 24 / {N}', { Qmd, N }, needed, 'L/s');
  if (Qb < 0.998 * needed) calculation.report('pump_too_small', Qb / 1000, needed / 1000);
  const s = calculation.step('drawdown_m', 's = {Qb} / {q}', { Qb, q }, Qb / q, 'm');
  const z = calculation.ground;
  if (z === undefined) calculation.report('missing_ground');
  else calculation.step('dynamic_level_m', 'ND = {z} − {hs} − {s}', { z, hs, s }, z - hs - s, 'm');
  const depth = calculation.override(
    bore_depth_m,
    'bore_depth_m',
    `L = ⌈{hs} + {s} + ${BORE_BELOW}⌉`,
    { hs, s },
    roundUp(hs + s + BORE_BELOW, 1),
    'm',
    0,
  );
  if (depth < hs + s + SUBMERGENCE) calculation.report('well_runs_dry', depth, hs + s + SUBMERGENCE);
  calculation.use({ flow_lps: Qb, bore_depth_m: depth });
  calculation.addCostItem('borehole', 'm', depth, 'borehole_per_m');
  return Math.min(24, (24 * Qmd) / Qb);
}

const topOf = ({ nodes }: Job, tank: Node) => {
  const { floor = NaN, max } = tankOf(tank, nodes.get(tank.key));
  return floor + max;
};

/** The head that the pump gives at the wellhead, for the main to be sized to. */
export function deliveryHead(
  { job, node, inputs, ground = -Infinity }: WorkCalculation<'borehole'>,
  system: WaterSystem,
): number | undefined {
  const heads = tanksFilledBy(job, system, node).map(
    ([tank, length]) => topOf(job, tank) + 0.1 + (inputs.loss_m_km * length) / 1000,
  );
  return heads.length && !heads.some(Number.isNaN) ? Math.max(ground, ...heads) : undefined;
}

/** The pump, from the losses that the main has as it was sized. */
export function sizeWellPump(
  calculation: WorkCalculation<'borehole'>,
  system: WaterSystem,
  { states }: WaterResults,
): void {
  const { job, node, inputs } = calculation;
  const Qb = valueOf(calculation, 'pump_lps');
  const ND = valueOf(calculation, 'dynamic_level_m');
  if (Qb === undefined || ND === undefined) return;
  const start = states.main?.nodes.get(node.key)?.head ?? NaN;
  const [worst] = tanksFilledBy(job, system, node)
    .map(([tank]) => ({
      zt: topOf(job, tank),
      hf: start - (states.main?.nodes.get(tank.key)?.inletHead ?? NaN),
    }))
    .filter(({ zt, hf }) => !Number.isNaN(zt + hf))
    .sort((a, b) => b.zt + b.hf - a.zt - a.hf);
  if (!worst) return calculation.report('well_fills_nothing');
  // The model holds a well at a head, so with other sources or users on its main the loss may be of another flow.
  const drawn = -(states.main?.nodes.get(node.key)?.demand ?? 0);
  if (Math.abs((1000 * drawn) / Qb - 1) > 0.05)
    return calculation.report('well_flow_differs', drawn, Qb / 1000);
  const { zt, hf } = worst;
  const hc = inputs.column_loss_m;
  const η = inputs.efficiency_percent / 100;
  const m = job.basis.pumping.motor_margin;
  const z = calculation.ground ?? zt;
  const H = calculation.step(
    'total_head_m',
    'H = max({zt} + {hf}; {z}) − {ND} + {hc}',
    { zt, ND, hf, z, hc },
    Math.max(zt + hf, z) - ND + hc,
    'm',
  );
  const P = calculation.step(
    'shaft_cv',
    'P = {Qb} × {H} / (75 × {η})',
    { Qb, H, η },
    (Qb * H) / (75 * η),
    'CV',
    1,
  );
  const need =
    WATTS.hp *
    calculation.step(
      'motor_hp',
      'Pm = {m} × {P} × 735.5 / 745.7',
      { m, P },
      (m * P * WATTS.CV) / WATTS.hp,
      'hp',
      1,
    );
  const size = standardMotor(need) ?? need;
  calculation.addCostItem('pump', 'each', 1, 'pump_first_hp', { size, amount: pumpCost(job.basis, size) });
}
