import { loadEngine, type Engine } from '../hydraulics/epanet/engine';
import type { Project } from '../model/project';
import { hasWater } from '../model/systems';
import { clauseOf } from '../standards/codes';
import { type Finding } from '../standards/findings';
import { checkElements } from './check-elements';
import { checkCrossings, checkManholesOnMains, findCrossings } from './clearance';
import { budgetOf } from './budget/budget';
import { jobOf } from './job';
import type { DesignCache } from './cache';
import { findOmissions } from './omissions';
import type { Results } from './results';
import { designSewage } from './sewage/design-sewage';
import { designWater } from './water/design-water';
import { prepareWater } from './supply/prepare';
import { sizeSewageWorks } from './works/sewage-works';

/** The engine that `designProject` needs for this project, if it needs one. */
export const engineFor = async (project: Project) => (hasWater(project) ? loadEngine() : undefined);

/** Designs or checks a project, as its mode says. The same project always gives the same results, and gives them sooner with the cache of an earlier run. */
export function designProject(project: Project, engine?: Engine, cache?: DesignCache): Results {
  if (hasWater(project) && !engine) throw new Error('A project with water needs the engine from engineFor()');
  const job = jobOf(project, cache);
  checkElements(job);

  // Water comes first, because the sewers must pass under it.
  const { system, finishWorks } = engine && hasWater(project) ? prepareWater(job) : {};
  const water = engine && system && designWater(job, system, engine);
  const crossings = water ? findCrossings(job, water) : new Map();
  const { sewers, stations, pumped, served, totals } = designSewage(job, crossings, system);
  checkCrossings(job, crossings, sewers);
  if (water) checkManholesOnMains(job, water);

  const works = [...((water && finishWorks?.(water)) ?? []), ...sizeSewageWorks(job, stations)];

  for (const { cost } of works) totals.cost.works += cost;
  for (const cost of water?.costs.values() ?? []) totals.cost.water += cost;
  totals.cost.total += totals.cost.water + totals.cost.works;
  for (const [load, mains] of system?.served ?? []) served.set(load, [...(served.get(load) ?? []), ...mains]);
  const results = {
    nodes: job.nodes,
    sewers,
    stations,
    pumped,
    water,
    works,
    served,
    totals,
    omissions: findOmissions(job, works),
    findings: listed(project, job.findings, stations),
  };
  return { ...results, budget: budgetOf(job, results) };
}

/** Failures first, each with its clause. What both networks find of the same thing is said once. */
function listed(
  { settings }: Project,
  findings: readonly Finding[],
  stations: Results['stations'],
): Finding[] {
  const unique = [
    ...new Map(findings.map((one) => [`${one.rule} ${one.element} ${one.other}`, one])).values(),
  ];
  const clauses = new Map<string, string | undefined>();
  for (const one of unique) {
    if (one.setting && !clauses.has(one.setting)) clauses.set(one.setting, clauseOf(settings, one.setting));
    const isCleanStation = stations.get(one.element ?? NaN)?.clean;
    if (one.setting)
      one.clause = isCleanStation ? clauseOf(settings, one.setting, true) : clauses.get(one.setting);
  }
  return unique.sort((a, b) => Number(b.severity === 'fail') - Number(a.severity === 'fail'));
}
