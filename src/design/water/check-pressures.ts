import type { Key } from '../../model/elements';
import { finding } from '../../standards/findings';
import type { Job } from '../job';
import type { Built } from './build-model';
import type { Cases } from './cases';
import { checkDelivery } from './check-supply';
import { readState, starvedNodes } from './read-state';
import type { NodeRequirement } from './requirements';
import type { WaterResults } from './results';
import type { Loading } from './sizing/problem';
import { isSupply, reach } from './system';

/** Pressures are shown to the centimetre, and this is well under that. */
export const HEAD_TOLERANCE = 0.0002;

export interface Solvable {
  built: Built;
  cases: Cases;
  requirements: readonly (NodeRequirement | undefined)[];
}

/** Runs every case from a cold start, fills in the states and reports on the nodes. False if the main case has no solution. */
export function checkPressures(
  job: Job,
  { built, cases, requirements }: Solvable,
  results: WaterResults,
  beyondReach: ReadonlyMap<Loading, Float64Array>,
): boolean {
  const { findings } = job;
  const { solver } = cases;
  const { nodes } = solver.model;
  const rules = job.basis.water;
  const state = () => readState(job, solver, built, (key) => results.pipes.get(key)?.size?.diameter);
  const bestHeads = new Map([...beyondReach].map(([loading, heads]) => [loading.case, heads]));
  /** The least that each element has to spare, over the main case and the fires. */
  const slacks = new Map<NodeRequirement, number>();
  const note = (one: NodeRequirement, slack: number) =>
    slacks.set(one, Math.min(slack, slacks.get(one) ?? Infinity));

  if (!cases.solve('main', true)) return false;
  const starved = starvedNodes(solver);
  const heads = solver.heads();
  results.states.main = state();
  checkDelivery(job, solver);
  requirements.forEach((one, i) => {
    if (!one || starved.has(i)) return;
    const pressure = heads[i] - one.level;
    const best = (bestHeads.get('main')?.[i] ?? Infinity) - one.level;
    note(one, pressure - one.main);
    if (pressure >= one.main - HEAD_TOLERANCE) return;
    const rule = one.fillsTank
      ? 'supply_short'
      : best < one.main
        ? 'pressure_unreachable'
        : pressure < 0
          ? 'negative_pressure'
          : 'min_pressure';
    findings.push(
      finding(
        rule,
        one.key,
        best < one.main ? best : pressure,
        one.main,
        one.setting && `water.${one.setting}`,
      ),
    );
  });

  const worst = new Map<NodeRequirement, { pressure: number; hydrant: Key }>();
  for (const index of cases.hydrants) {
    const hydrant = nodes[index].key ?? NaN;
    if (starved.has(index)) continue;
    if (!cases.solve(index, true)) {
      findings.push(finding('not_converged', hydrant));
      continue;
    }
    const before = results.worstFire;
    const dry = starvedNodes(solver);
    checkDelivery(job, solver);
    solver.heads().forEach((head, i) => {
      const one = requirements[i];
      if (!one || one.fillsTank || starved.has(i)) return;
      const pressure = dry.has(i) ? 0 : head - one.level;
      note(one, pressure - one.fire);
      if (pressure < (worst.get(one)?.pressure ?? Infinity)) worst.set(one, { pressure, hydrant });
      if (one.serves && pressure < (results.worstFire?.pressure ?? Infinity))
        results.worstFire = { hydrant, node: one.key, pressure };
    });
    if (results.worstFire !== before) results.states.fire = state();
  }
  for (const [one, fire] of worst) {
    if (job.network.node(one.key).kind === 'junction') results.fires.set(one.key, fire);
    if (fire.pressure >= one.fire - HEAD_TOLERANCE) continue;
    const setting = one.serves ? 'min_fire_pressure_m' : one.setting;
    findings.push({
      ...finding('min_fire_pressure', one.key, fire.pressure, one.fire, `water.${setting}`),
      other: fire.hydrant,
    });
  }

  if (cases.solve('static', true)) results.states.static = state();
  const still = results.states.static?.nodes;
  if (rules.max_pressure_m !== null && [...results.states.main.nodes.keys()].some((key) => !still?.has(key)))
    findings.push(finding('static_not_solved'));
  requirements.forEach((one, i) => {
    const limit = rules.max_pressure_m ?? Infinity;
    if (!one?.serves || starved.has(i)) return;
    const head = Math.max(heads[i], results.states.static?.nodes.get(one.key)?.head ?? -Infinity);
    if (head - one.level <= limit + HEAD_TOLERANCE) return;
    findings.push(finding('max_pressure', one.key, head - one.level, limit, 'water.max_pressure_m'));
    results.zoneBelow = Math.max(results.zoneBelow ?? -Infinity, head - limit);
  });

  findLowestLevels(job, results, slacks);
  return true;
}

/** Every head in a district rises and falls with its one supply, as far as the next tank, chamber or reducing valve. */
function findLowestLevels(
  job: Job,
  results: WaterResults,
  slacks: ReadonlyMap<NodeRequirement, number>,
): void {
  const { network } = job;
  const { nodes, links } = results.states.main ?? {};
  for (const [key, { head }] of nodes ?? []) {
    if (!isSupply(network.node(key))) continue;
    let slack = Infinity;
    const district = reach(job, [key], (link, from) => {
      const flow = links?.get(link.key)?.flow;
      if (flow === undefined || link.closed || (from !== key && network.node(from).kind !== 'junction'))
        return false;
      // What fills a tank is no part of what it serves.
      if (from === key && nodes?.get(key)?.inletHead !== undefined && flow * (link.to === key ? 1 : -1) > 0)
        return false;
      const reduces =
        link.kind === 'valve' &&
        (link.valveType ?? 'prv') === 'prv' &&
        (links?.get(link.key)?.headloss ?? 0) > 0.001;
      if (reduces && link.from === from) slack = Math.min(slack, links?.get(link.key)?.headloss ?? 0);
      return !reduces;
    });
    const isRival = (other: Key) =>
      other !== key && isSupply(network.node(other)) && nodes?.get(other)?.inletHead === undefined;
    if ([...district].some(isRival)) continue;
    for (const [one, spare] of slacks)
      if (one.key !== key && district.has(one.key)) slack = Math.min(slack, spare);
    if (slack < Infinity) results.lowestLevels.set(key, head - slack);
  }
}
