import { boreArea } from '../../hydraulics/head-loss';
import { GRAVITY } from '../../hydraulics/part-full';
import { bresseDiameter, WATTS } from '../../hydraulics/pump';
import { quadraticWell } from '../../hydraulics/wet-well';
import type { Basis } from '../../standards/codes';
import { timeLimits } from '../pumping/plan';
import { Calculation, type Step } from './calculation';
import type { Station } from '../pumping/results';

/** A station's calculation, with its own numbers. Flows are in m³/s and times in seconds. */
export function stationCalculation(
  { well, cycle, inflows, pumping }: Station,
  rules: Basis['pumping'],
): Step[] {
  const calculation = new Calculation();
  if (well && cycle) {
    const { cycle: t, retention } = timeLimits(rules);
    const Qmin = inflows.lowest;
    const K = inflows.peak / inflows.lowest;
    const V = well.volume;
    const Qb = cycle.firstFlow;
    const k = quadraticWell(Qmin, inflows.peak, t, retention)?.ratio;
    if (well.method === 'quadratic' && k)
      calculation.step(
        'well_m3',
        'V = {t} × {Qmin} × {K} × ({k} − 1) / ({k} + {K} − 1)',
        { t, Qmin, K, k },
        V,
        'm³',
      );
    else if (well.method === 'cycle') calculation.step('well_m3', 'V = {t} × {Qb} / 4', { t, Qb }, V, 'm³');
    else calculation.step('well_m3', 'V = {A} × {h}', { A: well.area, h: V / well.area }, V, 'm³');
    calculation.step('cycle_min', 'tc = 4 × {V} / {Qb} / 60', { V, Qb }, cycle.shortest / 60, 'min', 1);
    calculation.step('retention_min', 'tr = {V} / {Qmin} / 60', { V, Qmin }, cycle.retention / 60, 'min', 1);
  }
  if (!pumping?.main.flow) return calculation.steps;
  const { main, pumps, hours } = pumping;
  const { flow: Q, head, segments } = main;
  const surgeIn = ({ pipe }: (typeof segments)[number]) => pipe.waveSpeed / boreArea(pipe.diameter);
  const { pipe } = segments.reduce((a, b) => (surgeIn(b) > surgeIn(a) ? b : a));
  calculation.step(
    'bresse_mm',
    'D = 1300 × ({N} / 24)^0.25 × √{Q}',
    { N: hours, Q },
    1000 * bresseDiameter(Q, hours),
    'mm',
    0,
  );
  if (segments.length === 1 && pipe.formula === 'hazen' && head.summit === undefined)
    calculation.step(
      'friction_m',
      'hf = 10.667 × {L} × ({Q} / {C})^1.852 / {D}^4.871',
      { L: segments[0].to - segments[0].from, Q, C: pipe.roughness.aged, D: pipe.diameter },
      head.friction,
      'm',
    );
  calculation.step(
    'total_head_m',
    'H = {Hg} + {hf} + {hk} + {ps}',
    { Hg: head.lift, hf: head.friction, hk: head.fittings, ps: head.outlet },
    head.total,
    'm',
  );
  calculation.step(
    'shaft_kw',
    `P = ${GRAVITY} × {Q} × {H} / {η}`,
    { Q, H: head.total, η: pumps.efficiency },
    pumps.power / WATTS.kW,
    'kW',
  );
  calculation.step(
    'surge_m',
    `ΔH = {a} × {v} / ${GRAVITY}`,
    { a: pipe.waveSpeed, v: main.greatestFlow / boreArea(pipe.diameter) },
    main.surge,
    'm',
  );
  return calculation.steps;
}
