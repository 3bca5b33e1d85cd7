import { averageFlow, averageSupply, peakHourFactor, peakSewage } from '../../design/demand/flows';
import { forecastOf } from '../../design/demand/population';
import { basisOf, type Basis } from '../../standards/codes';
import { basisSheet } from '../design-sheets';
import type { Subject } from '../drawing/plan';
import { quantity, UNITS } from '../units';
import { formatChoice } from '../format-results';
import { formatFormula, type FormattedFormula } from '../format-formula';
import { paragraph, section, table, type Block } from './blocks';
import type { Translator } from '../../i18n/translator';

const GROWTH = {
  arithmetic: 'P = {P₀} × (1 + {r} × {t})',
  linear: 'P = {P₀} + {r} × {t}',
  geometric: 'P = {P₀} × (1 + {r})^{t}',
  exponential: 'P = {P₀} × e^({r} × {t})',
};

function projection(demand: Basis['demand'], translator: Translator): Block[] {
  const forecast = forecastOf(demand);
  const { method } = demand.projection;
  if (!forecast || !method || demand.population_final !== undefined) return [];
  const { censuses, growth, startYear, endYear } = forecast;
  const last = censuses.reduce((a, b) => (b.year > a.year ? b : a));
  const steps =
    method === 'parabolic'
      ? []
      : (
          [
            ['setting.demand.population_initial', startYear],
            ['setting.demand.population_final', endYear],
          ] as const
        ).map(([name, year]) =>
          formatFormula(
            translator,
            translator.t(name),
            GROWTH[method],
            { 'P₀': last.population, r: growth.rate ?? 0, t: year - last.year },
            growth.at(year),
            UNITS.count,
          ),
        );
  const list = censuses
    .filter(({ year }) => year)
    .map(({ year, population }) => `${year}: ${translator.number(population)}`)
    .join('; ');
  return [
    paragraph(
      translator.t('report.projection', {
        method: formatChoice(translator, method).toLowerCase(),
        years: endYear - startYear,
      }) + (list && ` ${translator.t('setting.demand.projection.censuses')}: ${list}.`),
    ),
    { type: 'formulas', steps },
  ];
}

export function flowBlocks(subject: Subject): Block[] {
  const { project, results, translator } = subject;
  const { demand } = basisOf(project.settings);
  const { totals, sewers, water, stations } = results;
  const people = Math.max(totals.finalPopulation, water?.population ?? 0);
  const average = averageFlow(demand, people);
  const factor = peakHourFactor(demand, people);
  const Qm = average * 1000;
  const K2 = factor;
  const C = demand.return_ratio;
  const step = (
    name: Parameters<Translator['t']>[0],
    formula: string,
    inputs: Record<string, number>,
    value: number,
    unit = UNITS.flow,
  ): FormattedFormula => formatFormula(translator, translator.t(name), formula, inputs, value, unit);
  const supply = averageSupply(demand, people);
  const base = demand.losses_percent ? 'Qb' : 'Qm';
  const first = totals.initialPopulation;
  const steps = [
    step('demand.average', 'Qm = {P} × {q} / 86400', { P: people, q: demand.per_capita_lpd }, average),
    ...(demand.losses_percent
      ? [step('demand.withLosses', 'Qb = {Qm} / (1 − {p} / 100)', { Qm, p: demand.losses_percent }, supply)]
      : []),
    step(
      'demand.peakDay',
      `Qmd = {K1} × {${base}}`,
      { K1: demand.peak_day, [base]: supply * 1000 },
      supply * demand.peak_day,
    ),
    ...(demand.peak_hour === 'harmon'
      ? [
          step(
            'setting.demand.peak_hour',
            'K2 = (18 + √({P} / 1000)) / (4 + √({P} / 1000))',
            { P: people },
            factor,
            UNITS.ratio,
          ),
        ]
      : []),
    step('demand.peakHour', `Qmh = {K2} × {${base}}`, { K2, [base]: supply * 1000 }, supply * factor),
    ...(sewers.size
      ? [
          step(
            'report.initialSewage',
            'Qi = {C} × {K2} × {Pi} × {q} / 86400',
            {
              C,
              K2: demand.peak_hour_initial ?? peakHourFactor(demand, first),
              Pi: first,
              q: demand.per_capita_lpd,
            },
            peakSewage(demand, first, 'initial'),
          ),
          step(
            'report.finalSewage',
            'Qf = {C} × {K2} × {Qm}',
            { C, K2, Qm },
            peakSewage(demand, people, 'final'),
          ),
          ...(demand.infiltration_lps_km
            ? [
                step(
                  'setting.demand.infiltration_lps_km',
                  'Qinf = {i} × {L} / 1000',
                  { i: demand.infiltration_lps_km, L: totals.length },
                  (demand.infiltration_lps_km * totals.length) / 1e6,
                ),
              ]
            : []),
        ]
      : []),
  ];
  const ends = {
    initial: quantity(translator, totals.initialFlow, UNITS.flow),
    final: quantity(translator, totals.finalFlow, UNITS.flow),
  };
  return [
    { type: 'chapter', text: translator.t('report.flows') },
    ...table(basisSheet(subject, 'demand', translator.t('report.data'))),
    ...(people
      ? [
          section(translator.t('report.calculation')),
          ...projection(demand, translator),
          { type: 'formulas', steps } as const,
        ]
      : [paragraph(translator.t('report.noPeople'))]),
    ...(sewers.size
      ? [
          paragraph(
            translator.t('report.spread', ends) +
              (stations.size ? ` ${translator.t('report.pumpedFlows')}` : ''),
          ),
        ]
      : []),
  ];
}
