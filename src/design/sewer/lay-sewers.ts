import type { Key } from '../../model/elements';
import type { Crossing } from '../clearance';
import { sewerCosts } from '../cost/sewer-costs';
import type { Placed } from '../demand/placement';
import type { Job } from '../job';
import type { Results, SewerResult, Totals } from '../results';
import { assessPipe } from './assess-pipe';
import { layLeastCost } from './least-cost';
import { buildManhole } from './manholes';
import type { Pipe } from './pipe';
import { poseProblem } from './pose-problem';

/** Sizes, levels, checks and costs of the gravity sewers, for the flows that their pipes now hold. */
export function laySewers(
  job: Job,
  order: readonly Pipe[],
  gravity: readonly Pipe[],
  placed: Placed,
  crossings: Map<Key, Crossing[]>,
): Pick<Results, 'sewers' | 'totals'> {
  const costs = sewerCosts(job.basis);
  const { problem, reaches } = poseProblem(job, order, costs, placed.finalPopulation, crossings);
  const solved = { problem, layout: layLeastCost(problem), townPopulation: placed.finalPopulation };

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

  const sewers = new Map<Key, SewerResult>();
  for (const pipe of gravity) {
    const { link, length, flows } = pipe;
    const result: SewerResult = {
      length,
      initialFlow: flows?.initial,
      finalFlow: flows?.final,
      servedPopulation: flows?.people,
      startsDry: !pipe.carries,
      next: pipe.next?.link.key,
    };
    sewers.set(link.key, result);
    totals.length += length;

    const reach = reaches.get(pipe);
    const choice = reach && solved.layout.get(reach);
    if (!reach || !choice) continue;
    const { laid, reasons } = assessPipe(job, solved, pipe, reach, choice);
    const supply = reach.paysPipe ? costs.supply(reach, laid.size) : 0;
    result.laid = laid;
    result.reasons = reasons;
    result.trenchDepths = reach.paysPipe
      ? costs.trenchDepths(reach, laid.size, laid.invertUp, laid.invertDown)
      : undefined;
    result.cost = reach.paysPipe ? costs.pipe(reach, laid.size, laid.invertUp, laid.invertDown) : 0;
    totals.cost.pipes += supply;
    totals.cost.trench += result.cost - supply;
    if (laid.greatestDepth !== undefined)
      totals.greatestDepth = Math.max(totals.greatestDepth ?? 0, laid.greatestDepth);
  }

  for (const node of job.network.nodes) buildManhole(job, problem, node, sewers, totals);
  return { sewers, totals };
}
