import type { Basis } from '../../standards/codes';

const SECONDS_A_DAY = 86_400;

type Demand = Basis['demand'];

/** Water use, in m³/s. */
export function averageFlow(demand: Pick<Demand, 'per_capita_lpd'>, people: number): number {
  return (people * demand.per_capita_lpd) / 1000 / SECONDS_A_DAY;
}

/** What must be supplied for each person, in litres a day. Water that is lost never becomes sewage. */
export function grossPerCapita({ per_capita_lpd, losses_percent }: Demand): number {
  return per_capita_lpd / (1 - losses_percent / 100);
}

/** Water use with its losses, in m³/s. */
export function averageSupply(demand: Demand, people: number): number {
  return averageFlow({ per_capita_lpd: grossPerCapita(demand) }, people);
}

/** On the average flow. Harmon's factor falls as the population served grows. */
export function peakHourFactor({ peak_hour }: Demand, people: number): number {
  const root = Math.sqrt(people / 1000);
  return peak_hour === 'harmon' ? (18 + root) / (4 + root) : peak_hour;
}

export function peakSewage(demand: Demand, people: number, stage: 'initial' | 'final'): number {
  const factor = (stage === 'initial' ? demand.peak_hour_initial : null) ?? peakHourFactor(demand, people);
  return averageFlow(demand, people) * factor * demand.return_ratio;
}

export interface Inflows {
  lowest: number;
  mean: number;
  peak: number;
}
