import type { MainOption, PumpedLink, Pumping, Station } from '../design/pumping/results';
import { bresseDiameter, WATTS } from '../hydraulics/pump';
import { wellTimes } from '../hydraulics/wet-well';
import type { MessageKey } from '../i18n/messages';
import type { Translator } from '../i18n/translator';
import type { Column } from './table';
import { figure, money, quantity, UNITS, type Unit } from './units';
import { pipeName } from './format-results';

/** A station's figures as names and values, for the screen and for every export alike. */
export type Fact = readonly [name: string, value: string];

const facts = (translator: Translator, rows: readonly [MessageKey, number | undefined, Unit][]): Fact[] =>
  rows.map(([name, value, unit]) => [translator.t(name), quantity(translator, value, unit)]);

const power = (translator: Translator, watts: number | undefined, symbols: (keyof typeof WATTS)[]) =>
  symbols
    .map((symbol) =>
      quantity(translator, watts, { symbol, perSi: 1 / WATTS[symbol], digits: (watts ?? 0) < 1e5 ? 1 : 0 }),
    )
    .join(' · ');

const FLOW = { ...UNITS.flow, digits: 1 };

function planFacts({ inflows, flow, duty, standby, clean }: Station, translator: Translator): Fact[] {
  const arriving = facts(translator, [
    ['column.inflowLowest', inflows.lowest, UNITS.flow],
    ['column.inflowMean', inflows.mean, UNITS.flow],
    ['column.inflowPeak', inflows.peak, UNITS.flow],
  ]);
  return [
    ...(clean ? [] : arriving),
    ...facts(translator, [['column.pumpFlow', flow, UNITS.flow]]),
    [translator.t('report.pumpCount'), `${duty} + ${standby}`],
  ];
}

export function stationFacts(station: Station, translator: Translator): Fact[] {
  const { flow, well, pumping } = station;
  return [
    ...planFacts(station, translator),
    ...(flow && pumping ? [...headFacts(pumping, translator), ...pumpFacts(pumping, translator)] : []),
    ...(well ? facts(translator, [['column.wellVolume', well.volume, { ...UNITS.volume, digits: 2 }]]) : []),
    ...wellFacts(station, translator),
    ...classFacts(pumping?.main.segments ?? [], translator),
  ];
}

export function headFacts({ main: { head }, newHead }: Pumping, translator: Translator): Fact[] {
  const lift =
    head.summit === undefined
      ? translator.t('station.lift')
      : translator.t('station.liftToSummit', {
          at: quantity(translator, head.summit, { ...UNITS.length, digits: 0 }),
        });
  return [
    [lift, quantity(translator, head.lift, UNITS.head)],
    ...facts(translator, [
      ['station.friction', head.friction, UNITS.head],
      ['station.fittings', head.fittings, UNITS.head],
      ['station.outlet', head.outlet, UNITS.head],
      ['column.totalHead', head.total, UNITS.head],
      ['station.newHead', newHead, UNITS.head],
    ]),
  ];
}

export function pumpFacts({ pumps, hours }: Pumping, translator: Translator): Fact[] {
  return [
    [translator.t('station.power'), power(translator, pumps.power, ['kW', 'hp', 'CV'])],
    [translator.t('station.motorNeed'), power(translator, pumps.motorNeed, ['kW', 'hp', 'CV'])],
    [translator.t('station.motor'), power(translator, pumps.motor, ['kW', 'hp'])],
    ...facts(translator, [
      ['station.specificSpeed', pumps.specificSpeed, UNITS.rate],
      ['station.suction', pumps.suctionDiameter, { ...UNITS.diameter, digits: 0 }],
      ['station.npsh', pumps.npsh, UNITS.head],
      ['station.hours', hours, UNITS.hours],
    ]),
  ];
}

export const dutyFacts = ({ pumps }: Pumping, translator: Translator): Fact[] =>
  pumps.points.map(({ pumps: count, flow, head }) => [
    translator.t('station.duty', { count }),
    `${quantity(translator, flow, FLOW)} · ${quantity(translator, flow ? head : undefined, UNITS.head)}`,
  ]);

export function wellFacts({ well, cycle, inflows }: Station, translator: Translator): Fact[] {
  if (!well || !cycle) return [];
  const times = [...new Set([inflows.lowest, inflows.mean, inflows.peak])].map((inflow): Fact => {
    const { filling, emptying } = wellTimes(well.volume, cycle.firstFlow, inflow);
    return [
      translator.t('station.times', { flow: quantity(translator, inflow, FLOW) }),
      emptying
        ? `${figure(translator, filling, UNITS.minutes)} · ${quantity(translator, emptying, UNITS.minutes)}`
        : `${quantity(translator, filling, UNITS.minutes)} · ${translator.t('station.runsOn')}`,
    ];
  });
  return [
    ...times,
    ...facts(translator, [
      ['station.cycle', cycle.shortest, UNITS.minutes],
      ['station.starts', cycle.startsAnHour, UNITS.rate],
      ['station.retention', cycle.retention, UNITS.minutes],
    ]),
  ];
}

export function mainFacts(link: PumpedLink, pumping: Pumping, translator: Translator): Fact[] {
  const count = (wanted: string) => link.valves?.filter(({ kind }) => kind === wanted).length;
  return facts(translator, [
    ['column.length', link.length, UNITS.length],
    ['column.flow', link.flow, UNITS.flow],
    ['column.velocity', link.velocity, UNITS.velocity],
    ['column.headloss', link.headloss, UNITS.head],
    ['column.totalHead', pumping.main.head.total, UNITS.head],
    ['station.waveSpeed', link.size?.waveSpeed, UNITS.waveSpeed],
    ['station.criticalTime', pumping.criticalTime, UNITS.seconds],
    ['column.surge', link.surge, UNITS.head],
    ['column.maxPressure', link.maxPressure, UNITS.head],
    ['column.rating', link.size?.rating, UNITS.head],
    ['station.bresse', bresseDiameter(pumping.main.flow, pumping.hours), { ...UNITS.diameter, digits: 0 }],
    ['station.airValves', count('air_valve'), UNITS.count],
    ['station.washouts', count('washout'), UNITS.count],
  ]);
}

export const classFacts = (segments: PumpedLink['segments'], translator: Translator): Fact[] =>
  segments.map(({ from, to, pipe }) => [
    `${translator.number(from, 0)} – ${translator.number(to, 0)}\u00a0m`,
    pipeName(pipe, translator),
  ]);

export function optionColumns(currency: string, translator: Translator): Column<MainOption>[] {
  const price = money(currency);
  const head = { ...UNITS.head, digits: 1 };
  return [
    {
      name: 'pipe',
      value: ({ pipe }) => pipeName(pipe, translator),
    },
    { name: 'presentValue', unit: price, value: ({ value }) => value.total },
    { name: 'velocity', unit: { ...UNITS.velocity, digits: 2 }, value: ({ velocity }) => velocity },
    { name: 'totalHead', unit: head, value: (option) => option.head },
    { name: 'surge', unit: head, value: ({ surge }) => surge },
    { name: 'pipeValue', unit: price, value: ({ value }) => value.pipe },
    { name: 'pumpValue', unit: price, value: ({ value }) => value.pumps + value.replacement },
    { name: 'energyValue', unit: price, value: ({ value }) => value.energy },
    { name: 'upkeepValue', unit: price, value: ({ value }) => value.upkeep },
  ];
}
