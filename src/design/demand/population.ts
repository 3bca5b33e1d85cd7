import { MOST_PEOPLE, type GROWTH_METHODS } from '../../model/settings';
import type { Basis } from '../../standards/codes';

export type GrowthMethod = (typeof GROWTH_METHODS)[number];
export type Projection = Basis['demand']['projection'];

export interface Census {
  year: number;
  population: number;
}

export interface Growth {
  at(year: number): number;
  /** A share a year; for `linear`, people a year. The parabola has none. */
  rate?: number;
}

const FORMULAS = {
  arithmetic: {
    rate: (from: number, to: number, years: number) => (to / from - 1) / years,
    grow: (from: number, rate: number, years: number) => from * (1 + rate * years),
  },
  linear: {
    rate: (from: number, to: number, years: number) => (to - from) / years,
    grow: (from: number, rate: number, years: number) => from + rate * years,
  },
  geometric: {
    rate: (from: number, to: number, years: number) => (to / from) ** (1 / years) - 1,
    grow: (from: number, rate: number, years: number) => from * (1 + rate) ** years,
  },
  exponential: {
    rate: (from: number, to: number, years: number) => Math.log(to / from) / years,
    grow: (from: number, rate: number, years: number) => from * Math.exp(rate * years),
  },
};

/**
 * Growth from the latest census, at the given rate or else at the mean rate over all pairs of censuses.
 * The parabola passes through the last three. Undefined when the data are too few.
 */
export function growthOf(method: GrowthMethod, given: readonly Census[], rate?: number): Growth | undefined {
  const censuses = given.toSorted((a, b) => a.year - b.year);
  const latest = censuses.at(-1);
  if (!latest || new Set(censuses.map(({ year }) => year)).size < censuses.length) return undefined;
  if (method === 'parabolic') return censuses.length < 3 ? undefined : { at: parabola(censuses.slice(-3)) };

  const formula = FORMULAS[method];
  const rates = censuses.flatMap((from, i) =>
    censuses.slice(i + 1).map((to) => formula.rate(from.population, to.population, to.year - from.year)),
  );
  if (rate === undefined && !rates.length) return undefined;
  const used =
    rate === undefined
      ? rates.reduce((sum, one) => sum + one) / rates.length
      : rate * (method === 'linear' ? latest.population : 1);
  return { rate: used, at: (year) => formula.grow(latest.population, used, year - latest.year) };
}

function parabola(points: readonly Census[]): (year: number) => number {
  return (year) =>
    points.reduce((sum, point) => {
      const others = points.filter((other) => other !== point);
      return (
        sum +
        others.reduce(
          (term, other) => (term * (year - other.year)) / (point.year - other.year),
          point.population,
        )
      );
    }, 0);
}

export interface Forecast {
  startYear: number;
  endYear: number;
  censuses: readonly Census[];
  growth: Growth;
}

/** With no census, the initial population stands for one. With no start year, years count from that census. */
export function forecastOf(demand: Basis['demand'], method = demand.projection.method): Forecast | undefined {
  const { censuses: given = [], rate_percent, start_year, period_years = 0 } = demand.projection;
  const startYear = start_year ?? Math.max(0, ...given.map(({ year }) => year));
  const censuses =
    given.length || !demand.population_initial
      ? given
      : [{ year: startYear, population: demand.population_initial }];
  const growth =
    method && growthOf(method, censuses, rate_percent === undefined ? undefined : rate_percent / 100);
  const endYear = startYear + period_years;
  return growth && growth.at(startYear) > 0 && growth.at(endYear) > 0
    ? { startYear, endYear, censuses, growth }
    : undefined;
}

export interface Population {
  initial?: number;
  final?: number;
  /** A projection was asked for, and it gives no number. */
  projectionFailed: boolean;
  /** What the projection gives, where that is more people than could be typed. It is not used. */
  excess?: number;
}

/** A typed population beats the projection, and either of the two stands for a missing other. */
export function populationOf(demand: Basis['demand']): Population {
  const forecast = forecastOf(demand);
  const projected = (year: 'startYear' | 'endYear') =>
    forecast && Math.round(forecast.growth.at(forecast[year]));
  const initial = demand.population_initial ?? projected('startYear');
  const final = demand.population_final ?? projected('endYear');
  const most = Math.max(initial ?? 0, final ?? 0);
  if (most > MOST_PEOPLE) {
    const typed = demand.population_final ?? demand.population_initial;
    return {
      initial: demand.population_initial ?? typed,
      final: typed,
      projectionFailed: false,
      excess: most,
    };
  }
  const asked = !!demand.projection.censuses?.length || demand.projection.rate_percent !== undefined;
  return {
    initial: initial ?? final,
    final: final ?? initial,
    projectionFailed: asked && !forecast && demand.population_final === undefined,
  };
}
