import { averageFlow } from '../demand/flows';
import type { Arriving } from '../results';
import { placePonds } from './pond-plan';
import type { WorkCalculation } from './work';

/** Anaerobic and facultative ponds in series. Areas are at mid-depth, and of all trains together. */

/** For sewage that no people account for, in mg/L. */
const USUAL_BOD = 250;
/** OS.090's ranges. */
const ANAEROBIC_DAYS = [1, 5] as const;
const ANAEROBIC_DEPTH = [2.5, 5] as const;
const FACULTATIVE_DEPTH = [1.5, 2.5] as const;

/** The coldest month of a tropical lowland, which holds up to this altitude and then cools by so much a metre. */
const LOWLAND = { temperature: 20, altitude: 1000, latitude: 23.5 };
const LAPSE_RATE = 0.005;
const COLDEST = 4;

/** Mara's anaerobic removal is this percentage in the cold, and 2T + 20 from there up. */
const COLD_REMOVAL = 40;
/** Above this temperature any removal that is typed is taken on trust. */
const WARM = 15;
const warmthFor = (removal: number) => Math.min(WARM, (removal - 20) / 2);

/** For want of a measured one. Outside the tropical lowlands it is only a guess, and says so. */
function estimateTemperature(calculation: WorkCalculation<'ponds'>): number {
  const rise = Math.max(0, (calculation.ground ?? 0) - LOWLAND.altitude);
  const temperature = Math.max(COLDEST, Math.round(LOWLAND.temperature - LAPSE_RATE * rise));
  const isTropical = Math.abs(calculation.node.position[1]) < LOWLAND.latitude;
  if (rise || !isTropical || calculation.ground === undefined)
    calculation.report('pond_temperature', temperature);
  return temperature;
}

export function sizePonds(
  calculation: WorkCalculation<'ponds'>,
  { mean = 0, people: P = 0, infiltration = 0 }: Partial<Arriving> = {},
): void {
  if (!(mean > 0)) return calculation.report('work_no_flow');
  const { inputs } = calculation;
  const T = inputs.temperature_c ?? estimateTemperature(calculation);
  const { bod_g_day: g, anaerobic_depth_m: ha, facultative_depth_m: hf, removal_percent: e } = inputs;
  const Q = calculation.step(
    'mean_flow_m3_d',
    'Q = 86.4 × {Qp}',
    { Qp: 1000 * mean },
    86_400 * mean,
    'm³/d',
    1,
  );
  const { demand } = calculation.job.basis;
  const Qo = Math.max(
    0,
    Math.round(864e5 * (mean - infiltration - averageFlow(demand, P) * demand.return_ratio)) / 1000,
  );
  const load = Qo ? `({g} × {P} + ${USUAL_BOD} × {Qo})` : '{g} × {P}';
  const S0 = calculation.override(
    inputs.bod_mgl,
    'bod_in_mgl',
    `S0 = ${load} / {Q}`,
    { g, P, Qo, Q },
    (g * P + USUAL_BOD * Qo) / Q,
    'mg/L',
    0,
  );
  if (!S0) return calculation.report('work_no_flow');
  const C = calculation.step('bod_kg_d', 'C = {Q} × {S0} / 1000', { Q, S0 }, (Q * S0) / 1000, 'kg/d', 1);

  const λa = inputs.anaerobic_kg_ha;
  const λv = λa
    ? λa / 10 / ha
    : calculation.override(
        inputs.anaerobic_g_m3,
        'volume_load_g_m3',
        'λv = max(100; min(300; 20 × {T} − 100))',
        { T },
        Math.max(100, Math.min(300, 20 * T - 100)),
        'g/m³/d',
        0,
      );
  const Aa = λa
    ? calculation.override(inputs.anaerobic_ha, 'anaerobic_ha', 'Aa = {C} / {λa}', { C, λa }, C / λa, 'ha', 3)
    : calculation.override(
        inputs.anaerobic_ha,
        'anaerobic_ha',
        'Aa = max(1000 × {C} / {λv}; {Q}) / (10000 × {ha})',
        { C, λv, Q, ha },
        Math.max((1000 * C) / λv, Q) / (1e4 * ha),
        'ha',
        3,
      );
  const ta = calculation.step(
    'anaerobic_days',
    'ta = 10000 × {Aa} × {ha} / {Q}',
    { Aa, ha, Q },
    (1e4 * Aa * ha) / Q,
    'd',
  );
  const C1 = calculation.step(
    'bod_left_kg_d',
    'C1 = {C} × (1 − {e} / 100)',
    { C, e },
    C * (1 - e / 100),
    'kg/d',
    1,
  );

  const λs = calculation.override(
    inputs.facultative_kg_ha,
    'surface_load_kg_ha',
    'λs = 250 × 1.05^({T} − 20)',
    { T },
    250 * 1.05 ** (T - 20),
    'kg/ha/d',
    0,
  );
  const Af = calculation.override(
    inputs.facultative_ha,
    'facultative_ha',
    'Af = {C1} / {λs}',
    { C1, λs },
    C1 / λs,
    'ha',
    3,
  );
  const tf = calculation.step(
    'facultative_days',
    'tf = 10000 × {Af} × {hf} / {Q}',
    { Af, hf, Q },
    (1e4 * Af * hf) / Q,
    'd',
  );
  const k = calculation.step(
    'decay_per_d',
    'k = 0.1 × 1.05^({T} − 20)',
    { T },
    0.1 * 1.05 ** (T - 20),
    '1/d',
    3,
  );
  const Se = calculation.step(
    'bod_out_mgl',
    'Se = 1000 × {C1} / {Q} / (1 + {k} × {tf})',
    { C1, Q, k, tf },
    (1000 * C1) / Q / (1 + k * tf),
    'mg/L',
    0,
  );
  calculation.use({
    temperature_c: T,
    bod_mgl: S0,
    anaerobic_g_m3: λv,
    anaerobic_kg_ha: 10 * λv * ha,
    anaerobic_ha: Aa,
    facultative_kg_ha: λs,
    facultative_ha: Af,
  });

  const overload = Math.max(C / (10 * λv * ha * Aa), C1 / (λs * Af));
  if (overload > 1.002) calculation.report('pond_overloaded', overload, 1);
  const outside = (value: number, [least, most]: readonly number[]) =>
    value < least - 0.005 ? least : value > most + 0.005 ? most : undefined;
  if (outside(ta, ANAEROBIC_DAYS))
    calculation.report('pond_retention', ta * 86_400, (outside(ta, ANAEROBIC_DAYS) ?? 0) * 86_400);
  for (const [depth, range] of [
    [ha, ANAEROBIC_DEPTH],
    [hf, FACULTATIVE_DEPTH],
  ] as const)
    if (outside(depth, range)) calculation.report('pond_depth', depth, outside(depth, range));
  if (e > COLD_REMOVAL && T < warmthFor(e)) calculation.report('pond_too_cold', T, warmthFor(e));
  if (Se > inputs.effluent_mgl) calculation.report('effluent_bod', Se / 1000, inputs.effluent_mgl / 1000);
  placePonds(calculation, [
    { area: 1e4 * Aa, depth: ha },
    { area: 1e4 * Af, depth: hf },
  ]);
}
