import type { MainOption, PumpedLink, Pumping, Station } from '../design/pumping/results';
import { bresseDiameter, WATTS } from '../hydraulics/pump';
import { wellTimes } from '../hydraulics/wet-well';
import type { MessageKey } from '../i18n/messages';
import type { Words } from '../i18n/words';
import type { Column } from './table';
import { figure, money, quantity, UNITS, type Unit } from './units';
import { pipeName } from './wording';

/** A station's figures as names and values, for the screen and for every export alike. */
export type Fact = readonly [name: string, value: string];

const facts = (words: Words, rows: readonly [MessageKey, number | undefined, Unit][]): Fact[] =>
  rows.map(([name, value, unit]) => [words.t(name), quantity(words, value, unit)]);

const power = (words: Words, watts: number | undefined, symbols: (keyof typeof WATTS)[]) =>
  symbols
    .map((symbol) =>
      quantity(words, watts, { symbol, perSi: 1 / WATTS[symbol], digits: (watts ?? 0) < 1e5 ? 1 : 0 }),
    )
    .join(' · ');

const FLOW = { ...UNITS.flow, digits: 1 };

function planFacts({ inflows, flow, duty, standby, clean }: Station, words: Words): Fact[] {
  const arriving = facts(words, [
    ['column.inflowLowest', inflows.lowest, UNITS.flow],
    ['column.inflowMean', inflows.mean, UNITS.flow],
    ['column.inflowPeak', inflows.peak, UNITS.flow],
  ]);
  return [
    ...(clean ? [] : arriving),
    ...facts(words, [['column.pumpFlow', flow, UNITS.flow]]),
    [words.t('report.pumpCount'), `${duty} + ${standby}`],
  ];
}

export function stationFacts(station: Station, words: Words): Fact[] {
  const { flow, well, pumping } = station;
  return [
    ...planFacts(station, words),
    ...(flow && pumping ? [...headFacts(pumping, words), ...pumpFacts(pumping, words)] : []),
    ...(well ? facts(words, [['column.wellVolume', well.volume, { ...UNITS.volume, digits: 2 }]]) : []),
    ...wellFacts(station, words),
    ...classFacts(pumping?.main.reaches ?? [], words),
  ];
}

export function headFacts({ main: { head }, newHead }: Pumping, words: Words): Fact[] {
  const lift =
    head.summit === undefined
      ? words.t('station.lift')
      : words.t('station.liftToSummit', { at: quantity(words, head.summit, { ...UNITS.length, digits: 0 }) });
  return [
    [lift, quantity(words, head.lift, UNITS.head)],
    ...facts(words, [
      ['station.friction', head.friction, UNITS.head],
      ['station.fittings', head.fittings, UNITS.head],
      ['station.outlet', head.outlet, UNITS.head],
      ['column.totalHead', head.total, UNITS.head],
      ['station.newHead', newHead, UNITS.head],
    ]),
  ];
}

export function pumpFacts({ pumps, hours }: Pumping, words: Words): Fact[] {
  return [
    [words.t('station.power'), power(words, pumps.power, ['kW', 'hp', 'CV'])],
    [words.t('station.motorNeed'), power(words, pumps.motorNeed, ['kW', 'hp', 'CV'])],
    [words.t('station.motor'), power(words, pumps.motor, ['kW', 'hp'])],
    ...facts(words, [
      ['station.specificSpeed', pumps.specificSpeed, UNITS.rate],
      ['station.suction', pumps.suctionDiameter, { ...UNITS.diameter, digits: 0 }],
      ['station.npsh', pumps.npsh, UNITS.head],
      ['station.hours', hours, UNITS.hours],
    ]),
  ];
}

export const dutyFacts = ({ pumps }: Pumping, words: Words): Fact[] =>
  pumps.points.map(({ pumps: count, flow, head }) => [
    words.t('station.duty', { count }),
    `${quantity(words, flow, FLOW)} · ${quantity(words, flow ? head : undefined, UNITS.head)}`,
  ]);

export function wellFacts({ well, cycle, inflows }: Station, words: Words): Fact[] {
  if (!well || !cycle) return [];
  const times = [...new Set([inflows.lowest, inflows.mean, inflows.peak])].map((inflow): Fact => {
    const { filling, emptying } = wellTimes(well.volume, cycle.firstFlow, inflow);
    return [
      words.t('station.times', { flow: quantity(words, inflow, FLOW) }),
      emptying
        ? `${figure(words, filling, UNITS.minutes)} · ${quantity(words, emptying, UNITS.minutes)}`
        : `${quantity(words, filling, UNITS.minutes)} · ${words.t('station.runsOn')}`,
    ];
  });
  return [
    ...times,
    ...facts(words, [
      ['station.cycle', cycle.shortest, UNITS.minutes],
      ['station.starts', cycle.startsAnHour, UNITS.rate],
      ['station.retention', cycle.retention, UNITS.minutes],
    ]),
  ];
}

export function mainFacts(link: PumpedLink, pumping: Pumping, words: Words): Fact[] {
  const count = (wanted: string) => link.valves?.filter(({ kind }) => kind === wanted).length;
  return facts(words, [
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

export const classFacts = (reaches: PumpedLink['reaches'], words: Words): Fact[] =>
  reaches.map(({ from, to, pipe }) => [
    `${words.number(from, 0)} – ${words.number(to, 0)}\u00a0m`,
    pipeName(pipe, words),
  ]);

export function optionColumns(currency: string, words: Words): Column<MainOption>[] {
  const [price, head] = [money(currency), { ...UNITS.head, digits: 1 }];
  return [
    {
      name: 'pipe',
      value: ({ pipe }) => pipeName(pipe, words),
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
