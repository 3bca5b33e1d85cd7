import type { Key } from '../../model/elements';
import { finding } from '../../standards/findings';
import type { Job } from '../job';
import { shortestPaths } from '../shortest-paths';
import type { WaterResults } from './results';
import { isOneWay, type Scope } from './scope';
import { shortestPathForest, otherEnd } from './sizing/forest';
import { linksAtNodes, type SizingProblem } from './sizing/problem';
import { isSupply } from './system';

/** A hydrant needs a whole path of the code's size to a supply, and not just the main that it stands on. */

/** In millimetres; a project's own catalogue replaces the code's sizes. */
export const leastHydrantMain = ({ basis: { water } }: Job) =>
  water.catalogue?.length ? 0 : (water.min_hydrant_nominal_mm ?? 0);

/** The links of each hydrant's shortest way to a supply. It goes round those that are `tooSmall` where it can. */
export function hydrantPaths(
  problem: SizingProblem,
  heads: Float64Array,
  tooSmall: (link: number) => boolean,
): Set<number> {
  const { hydrants } = problem.cases;
  const paths = new Set<number>();
  if (!hydrants.length) return paths;
  const linksAt = linksAtNodes(problem);
  const links = problem.links.map((link, i) => (tooSmall(i) ? { ...link, closed: true } : link));
  const forests = [{ ...problem, links }, problem].map((one) => shortestPathForest(one, linksAt, heads));
  for (const hydrant of hydrants) {
    const forest = forests[0][hydrant] >= 0 ? forests[0] : forests[1];
    for (let node = hydrant; forest[node] >= 0; node = otherEnd(problem, forest[node], node))
      paths.add(forest[node]);
  }
  return paths;
}

interface Bottleneck {
  node: Key;
  nominalMm: number;
  link?: Key;
}

/** Finds each hydrant's widest path from any supply (Dijkstra, on the narrowest link), and reports where that is too narrow. */
export function checkHydrantPaths(job: Job, { nodes, links }: Scope, { pipes }: WaterResults): void {
  const least = leastHydrantMain(job);
  const hydrants = nodes.filter(({ hydrant }) => hydrant);
  if (!least || !hydrants.length) return;
  const open = new Set(links.filter(({ closed }) => !closed));
  const starts = nodes
    .filter(isSupply)
    .map(({ key }): Bottleneck => ({ node: key, nominalMm: Number.MAX_VALUE }));
  function* onward(step: Bottleneck): Generator<Bottleneck> {
    for (const link of job.network.linksAt(step.node)) {
      if (!open.has(link) || (link.to === step.node && isOneWay(link))) continue;
      const node = link.from === step.node ? link.to : link.from;
      const nominalMm = pipes.get(link.key)?.size?.nominalMm ?? Infinity;
      yield nominalMm < step.nominalMm ? { node, nominalMm, link: link.key } : { ...step, node };
    }
  }
  const widest = new Map<Key, Bottleneck>();
  for (const step of shortestPaths(starts, onward, (a, b) => b.nominalMm - a.nominalMm))
    widest.set(step.node, step);
  for (const { key } of hydrants) {
    const { nominalMm = Infinity, link: other } = widest.get(key) ?? {};
    if (nominalMm < least - 0.05)
      job.findings.push({
        ...finding('hydrant_main', key, nominalMm / 1000, least / 1000, 'water.min_hydrant_nominal_mm'),
        other,
      });
  }
}
