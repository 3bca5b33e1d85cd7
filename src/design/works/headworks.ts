import { roundUp } from './calculation';
import type { WorkCalculation } from './work';

/** OS.090's range between the bars, in m/s. */
const SLOWEST = 0.6;
const FASTEST = 0.75;
const NARROWEST = 0.3;
/** For the turbulence at each end of a grit channel. */
const EXTRA_LENGTH = 1.25;
/** One channel can be cleaned while the other works. */
const CHANNELS = 2;
/** Each has room for grit below the flow, and freeboard above it. */
const SUMP_AND_FREEBOARD = 0.5;

/** A bar screen and a grit channel for a peak flow in m³/s. The channel's control sets the depth at both. */
export function sizeHeadworks(calculation: WorkCalculation<'headworks'>, Q: number): void {
  if (!(Q > 0)) return calculation.report('work_no_flow');
  const { inputs } = calculation;
  const { grit_velocity_ms: u, surface_rate_m_h: q } = inputs;
  const A = calculation.step('grit_section_m2', 'A = {Q} / {u}', { Q, u }, Q / u, 'm²', 3);
  const B = calculation.override(
    inputs.grit_width_m,
    'grit_width_m',
    `B = max(${NARROWEST}; ⌈20 × √(3 × {A})⌉ / 20)`,
    { A },
    Math.max(NARROWEST, roundUp(Math.sqrt(3 * A), 0.05)),
    'm',
  );
  const y = calculation.step('flow_depth_m', 'y = {A} / {B}', { A, B }, A / B, 'm', 3);
  const L = calculation.step(
    'grit_length_m',
    `L = ${EXTRA_LENGTH} × 3600 × {Q} / ({q} × {B})`,
    { Q, q, B },
    (EXTRA_LENGTH * 3600 * Q) / (q * B),
    'm',
  );

  const e = inputs.bar_mm / 1000;
  const a = inputs.gap_mm / 1000;
  const m = Math.max(2, Math.ceil(Q / (FASTEST * y * a)));
  const b = calculation.override(
    inputs.screen_width_m,
    'screen_width_m',
    'b = {m} × {a} + ({m} − 1) × {e}',
    { m, a, e },
    m * a + (m - 1) * e,
    'm',
    3,
  );
  const n = calculation.step(
    'bars',
    'n = ⌈({b} − {a}) / ({e} + {a})⌉',
    { b, a, e },
    roundUp((b - a) / (e + a), 1),
    '',
    0,
  );
  calculation.use({ grit_width_m: B, screen_width_m: b });
  if (b <= n * e) return calculation.report('work_impossible');
  const v = calculation.step(
    'bar_velocity_ms',
    'v = {Q} / (({b} − {n} × {e}) × {y})',
    { Q, b, n, e, y },
    Q / ((b - n * e) * y),
    'm/s',
  );
  if (v < SLOWEST - 0.005 || v > FASTEST + 0.005)
    calculation.report('screen_velocity', v, v < SLOWEST ? SLOWEST : FASTEST);
  const v0 = Q / (b * y);
  calculation.step(
    'screen_loss_m',
    'hr = ((2 × {v})² − {v0}²) / (0.7 × 2 × 9.81)',
    { v, v0 },
    ((2 * v) ** 2 - v0 ** 2) / (0.7 * 2 * 9.81),
    'm',
    3,
  );
  calculation.addCostItem('screen', 'each', 1, 'screen');
  calculation.addCostItem('grit_channel', 'm3', CHANNELS * L * B * (y + SUMP_AND_FREEBOARD), 'grit_per_m3');
}
