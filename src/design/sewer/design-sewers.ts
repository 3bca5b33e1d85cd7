import type { Key } from '../../model/elements';
import { systemOfKind } from '../../model/systems';
import type { Crossing } from '../clearance';
import { finding } from '../../standards/findings';
import { sewerCosts } from '../cost/sewer-costs';
import { placeLoads } from '../demand/placement';
import type { Job } from '../job';
import type { Results, SewerResult, Totals } from '../results';
import { assessPipe } from './assess-pipe';
import { drain } from './drainage';
import { layLeastCost } from './least-cost';
import { buildManhole } from './manholes';
import { sewagePipes } from './pipe';
import { poseProblem } from './pose-problem';
import { sumFlows } from './sum-flows';

/** Drainage, flows, sizes and levels, checks, costs: in that order. */
export function designSewers(
  job: Job,
  crossings: Map<Key, Crossing[]>,
): Pick<Results, 'sewers' | 'served' | 'totals'> {
  const pipes = sewagePipes(job);
  const order = drain(job, pipes);

  const gravity = pipes.filter(({ link }) => link.kind === 'sewer');
  const lengths = new Map(gravity.map(({ link, length }) => [link, length]));
  // A town with water mains alone has no sewers to find fault with.
  const waterOnly = !gravity.length && job.network.links.some(({ kind }) => kind === 'water');
  const placed = placeLoads(
    waterOnly ? { ...job, findings: [] } : job,
    'sewer',
    [...lengths.keys()],
    (link) => lengths.get(link) ?? 0,
  );
  sumFlows(job, order, placed);

  const drained = new Set(pipes.filter(({ carries }) => carries).map(({ link }) => link.from));
  for (const { key, kind, population, inflow } of job.network.nodes) {
    if (
      (inflow || (population && systemOfKind(kind) === 'sewer')) &&
      !drained.has(key) &&
      job.network.linksAt(key).length
    )
      job.findings.push(finding('load_not_served', key));
  }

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
    cost: { pipes: 0, trench: 0, manholes: 0, drops: 0, water: 0, total: 0 },
  };
  for (const { next, flows } of pipes) {
    if (next || !flows) continue;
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
    result.cost = reach.paysPipe ? costs.pipe(reach, laid.size, laid.invertUp, laid.invertDown) : 0;
    totals.cost.pipes += supply;
    totals.cost.trench += result.cost - supply;
    if (laid.greatestDepth !== undefined)
      totals.greatestDepth = Math.max(totals.greatestDepth ?? 0, laid.greatestDepth);
  }

  for (const node of job.network.nodes) buildManhole(job, problem, node, sewers, totals);
  totals.cost.total = totals.cost.pipes + totals.cost.trench + totals.cost.manholes + totals.cost.drops;
  return { sewers, served: placed.served, totals };
}
