import type { Key } from '../../model/elements';
import type { Crossing } from '../clearance';
import { sewerCosts } from './sewer-costs';
import type { Placed } from '../demand/placement';
import type { Job } from '../job';
import { memoize } from '../cache';
import type { Results, SewerResult, Totals } from '../results';
import { assessLevels } from './assess-levels';
import { assessPipe, type Assessed } from './assess-pipe';
import { chooseLeastCost } from './least-cost';
import { buildManhole } from './manholes';
import type { Pipe } from './pipe';
import { buildSewerProblem } from './build-problem';
import { junctionLossOf } from './water-levels';

/** Sizes, levels, checks and costs of the gravity sewers, for the flows that their pipes now hold. */
export function laySewers(
  job: Job,
  order: readonly Pipe[],
  gravity: readonly Pipe[],
  placed: Placed,
  crossings: Map<Key, Crossing[]>,
): Pick<Results, 'sewers' | 'totals'> {
  const costs = sewerCosts(job.basis);
  for (const pipe of order) pipe.loss = junctionLossOf(job.basis.sewer, pipe);
  const problem = buildSewerProblem(job, order, costs, placed.finalPopulation, crossings);
  chooseLeastCost(problem, undefined, job.cache);
  const solved = { problem, townPopulation: placed.finalPopulation };

  const totals = startTotals(job, order, placed);
  const runs = longestRuns(order, gravity);

  const assessed = memoize<Assessed>(job.cache, 'assessment');
  const priced = memoize<{ supply: number; cost: number; trenchDepths?: number[] }>(job.cache, 'price');
  const sewers = new Map<Key, SewerResult>();
  const byKey = job.network.listByKey<SewerResult>();
  for (const pipe of gravity) {
    const { link, length, flows } = pipe;
    const result: SewerResult = {
      length,
      initialFlow: flows?.initial,
      finalFlow: flows?.final,
      servedPopulation: flows?.people,
      longestRun: runs[link.key] || length,
      startsDry: !pipe.carries,
      next: pipe.next?.link.key,
      laid: undefined,
      reasons: undefined,
      waterUp: undefined,
      waterDown: undefined,
      drop: undefined,
      trenchDepths: undefined,
      cost: undefined,
    };
    sewers.set(link.key, result);
    byKey[link.key] = result;
    totals.length += length;

    const { reach } = pipe;
    const choice = reach?.choice;
    if (!reach || !choice) continue;
    const { laid, reasons } = assessPipe(job, solved, pipe, reach, choice, assessed);
    const { size, invertUp, invertDown } = choice;
    const { supply, trenchDepths, cost } = priced(link.key, [reach, choice], () =>
      reach.paysPipe
        ? {
            supply: costs.supply(reach, size),
            trenchDepths: costs.trenchDepths(reach, size, invertUp, invertDown),
            cost: costs.pipe(reach, size, invertUp, invertDown),
          }
        : { supply: 0, trenchDepths: undefined, cost: 0 },
    );
    result.laid = laid;
    result.reasons = reasons;
    result.trenchDepths = trenchDepths;
    result.cost = cost;
    totals.cost.pipes += supply;
    totals.cost.trench += cost - supply;
    if (laid.greatestDepth !== undefined)
      totals.greatestDepth = Math.max(totals.greatestDepth ?? 0, laid.greatestDepth);
  }

  assessLevels(job, order, byKey);
  for (const node of job.network.nodes) buildManhole(job, problem, node, byKey, totals);
  return { sewers, totals };
}

/** The people and the flows that leave the network, with lengths and costs still at zero. */
function startTotals(job: Job, order: readonly Pipe[], placed: Placed): Totals {
  const totals: Totals = {
    initialPopulation: placed.finalPopulation * placed.initialRatio,
    finalPopulation: placed.finalPopulation,
    initialFlow: 0,
    finalFlow: 0,
    length: 0,
    drops: 0,
    cost: { pipes: 0, trench: 0, manholes: 0, drops: 0, stations: 0, water: 0, works: 0, total: 0 },
  };
  for (const { next, flows, link } of order) {
    if (next || !flows || job.network.node(link.to).kind === 'tank') continue;
    totals.initialFlow += flows.initial;
    totals.finalFlow += flows.final;
  }
  return totals;
}

/** For each sewer, by key, the length of the longest run that ends with it. */
function longestRuns(order: readonly Pipe[], gravity: readonly Pipe[]): number[] {
  const runs: number[] = [];
  for (const { link } of gravity) runs[link.key] = 0;
  for (const { link, length, next } of order) {
    if (link.kind !== 'sewer') continue;
    runs[link.key] += length;
    if (next?.link.kind === 'sewer') runs[next.link.key] = Math.max(runs[next.link.key], runs[link.key]);
  }
  return runs;
}
