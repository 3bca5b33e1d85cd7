import type { Station } from '../design/pumping/results';
import { boreArea } from '../hydraulics/head-loss';
import { GRAVITY } from '../hydraulics/part-full';
import { bresseDiameter, WATTS } from '../hydraulics/pump';
import { quadraticWell } from '../hydraulics/wet-well';
import type { MessageKey, Words } from '../i18n/words';
import type { Basis } from '../standards/codes';
import { UNITS, type Unit } from './units';
import { worked, type Worked } from './worked';

/** A station's sums, with its own numbers. Flows are in m³/s and times in seconds. */
export function stationSteps(
  { well, cycle, inflows, pumping }: Station,
  rules: Basis['pumping'],
  words: Words,
): Worked[] {
  const steps: Worked[] = [];
  const step = (
    name: MessageKey,
    formula: string,
    inputs: Record<string, number>,
    value: number,
    unit: Unit,
  ) => steps.push(worked(words, words.t(name), formula, inputs, value, unit));
  const volume = { ...UNITS.volume, digits: 2 };
  if (well && cycle) {
    const [t, Qmin, K, V, Qb] = [
      rules.min_cycle_min * 60,
      inflows.lowest,
      inflows.peak / inflows.lowest,
      well.volume,
      cycle.firstFlow,
    ];
    const k = quadraticWell(Qmin, inflows.peak, t, (rules.max_retention_min ?? 30) * 60)?.ratio;
    if (well.method === 'quadratic' && k)
      step(
        'column.wellVolume',
        'V = {t} × {Qmin} × {K} × ({k} − 1) / ({k} + {K} − 1)',
        { t, Qmin, K, k },
        V,
        volume,
      );
    else if (well.method === 'cycle') step('column.wellVolume', 'V = {t} × {Qb} / 4', { t, Qb }, V, volume);
    else step('column.wellVolume', 'V = {A} × {h}', { A: well.area, h: V / well.area }, V, volume);
    step('station.cycle', 'tc = 4 × {V} / {Qb} / 60', { V, Qb }, cycle.shortest, UNITS.minutes);
    step('station.retention', 'tr = {V} / {Qmin} / 60', { V, Qmin }, cycle.retention, UNITS.minutes);
  }
  if (!pumping?.main.flow) return steps;
  const { main, pumps, hours } = pumping;
  const { flow: Q, head, reaches } = main;
  const surgeIn = ({ pipe }: (typeof reaches)[number]) => pipe.waveSpeed / boreArea(pipe.diameter);
  const { pipe } = reaches.reduce((a, b) => (surgeIn(b) > surgeIn(a) ? b : a));
  step('station.bresse', 'D = 1300 × ({N} / 24)^0.25 × √{Q}', { N: hours, Q }, bresseDiameter(Q, hours), {
    ...UNITS.diameter,
    digits: 0,
  });
  if (reaches.length === 1 && pipe.formula === 'hazen' && head.summit === undefined)
    step(
      'station.friction',
      'hf = 10.667 × {L} × ({Q} / {C})^1.852 / {D}^4.871',
      { L: reaches[0].to - reaches[0].from, Q, C: pipe.roughness.aged, D: pipe.diameter },
      head.friction,
      UNITS.head,
    );
  step(
    'column.totalHead',
    'H = {Hg} + {hf} + {hk} + {ps}',
    { Hg: head.lift, hf: head.friction, hk: head.fittings, ps: head.outlet },
    head.total,
    UNITS.head,
  );
  step(
    'station.power',
    `P = ${GRAVITY} × {Q} × {H} / {η}`,
    { Q, H: head.total, η: pumps.efficiency },
    pumps.power,
    { symbol: 'kW', perSi: 1 / WATTS.kW, digits: 2 },
  );
  step(
    'column.surge',
    `ΔH = {a} × {v} / ${GRAVITY}`,
    { a: pipe.waveSpeed, v: main.greatestFlow / boreArea(pipe.diameter) },
    main.surge,
    UNITS.head,
  );
  return steps;
}
