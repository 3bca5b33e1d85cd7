import { boreArea } from '../../hydraulics/head-loss';
import { isLink, isLocked, type Link } from '../../model/elements';
import { roughnessOf, type PressureCatalogue, type PressurePipe } from '../../standards/pressure-catalogue';
import { waterPipeCost } from '../cost/water-costs';
import { keeps, keepsSize, type Job } from '../job';
import type { Cases } from './cases';
import { maxGradient, velocitySetting, type NodeRequirement } from './requirements';
import { shortestPathForest } from './sizing/forest';
import { linksAtNodes, type Design, type Problem, type SizedLink } from './sizing/problem';

/** Sizing aims this much higher than the check asks, so that a rounded export still passes. */
const MARGIN = 0.0005;

/** The pipe that a link must keep; undefined if it does not say which. */
export function keptSize(job: Job, catalogue: PressureCatalogue, link: Link): PressurePipe | undefined {
  const byName =
    keeps(job, link, 'diameter') || !isLocked(link, 'nominal')
      ? undefined
      : catalogue.given({ ...link, diameter: undefined });
  return byName ?? catalogue.given(link);
}

export interface Posed {
  problem: Problem;
  /** The pipes behind each link's choices. */
  pipes: (readonly PressurePipe[])[];
  /** The sizes that the links came with, if most came with one. */
  given?: Design;
  /** The links whose smallest size a hydrant sets. */
  hydrantMains: Set<number>;
}

/** `highestHeads` set each pipe's pressure class. */
export function poseSizing(
  job: Job,
  catalogue: PressureCatalogue,
  cases: Cases,
  requirements: readonly (NodeRequirement | undefined)[],
  highestHeads: Float64Array,
): Posed {
  const { model } = cases.solver;
  const rules = job.basis.water;
  const elements = model.links.map(({ key }) => {
    const element = job.project.elements.get(key ?? NaN);
    return element && isLink(element) && element.kind === 'water' ? element : undefined;
  });
  const links = model.links.map(
    ({ type, to, length, minorLoss, status, valveType, setting = 0 }, i): SizedLink => {
      const element = elements[i];
      return {
        from: cases.solver.ends[i][0],
        to: cases.solver.ends[i][1],
        length,
        minorLoss,
        choices: [],
        mostLoss: element ? maxGradient(rules, element) * length : Infinity,
        oneWay: type === 'pump' || status === 'CV' || valveType === 'prv' || valveType === 'psv',
        closed: status === 'CLOSED',
        isPump: type === 'pump',
        cap: valveType === 'prv' ? to.elevation + setting : Infinity,
      };
    },
  );
  const required = (which: 'main' | 'fire') =>
    Float64Array.from(requirements, (one) => (one ? one.level + one[which] + MARGIN : -Infinity));
  const [main, fire] = [required('main'), required('fire')];
  const problem: Problem = {
    cases,
    formula: model.formula,
    links,
    supplies: model.nodes.flatMap(({ type }, i) => (type === 'junction' ? [] : i)),
    loadings: [
      { case: 'main', required: main },
      ...cases.hydrants.map((hydrant) => ({ case: hydrant, required: fire })),
    ],
  };

  const forest = shortestPathForest(problem, linksAtNodes(problem), highestHeads);
  const hydrantMains = new Set(
    elements.length && !catalogue.isOwn ? cases.hydrants.map((hydrant) => forest[hydrant]) : [],
  );
  const pipes = elements.map((link, i) => {
    if (!link) return [];
    if (keepsSize(job, link)) return [keptSize(job, catalogue, link) ?? []].flat();
    const head =
      Math.max(...[links[i].from, links[i].to].map((end) => highestHeads[end])) - lowestGround(job, link);
    const least = catalogue.isOwn
      ? 0
      : Math.max(rules.min_nominal_mm ?? 0, hydrantMains.has(i) ? (rules.min_hydrant_nominal_mm ?? 0) : 0);
    const all = catalogue.holding(head || 0, link);
    const allowed = all.filter(({ nominalMm }) => nominalMm >= least);
    return allowed.length ? allowed.slice(0, 255) : all.slice(-1);
  });
  elements.forEach((link, i) => {
    if (!link) return;
    links[i].choices = pipes[i].map((pipe) => ({
      diameter: pipe.diameter,
      roughness: roughnessOf(rules, link, pipe.material),
      cost: link.existing ? 0 : waterPipeCost(job.basis, pipe) * links[i].length,
      mostFlow: (rules[velocitySetting(link)] ?? Infinity) * boreArea(pipe.diameter) * (1 - 1e-5),
    }));
  });

  const free = elements.filter((_, i) => pipes[i].length > 1);
  const nearest = (link: Link | undefined, i: number) => {
    const gaps = pipes[i].map(({ diameter }) => Math.abs(diameter - (link?.diameter ?? 0)));
    return Math.max(0, gaps.indexOf(Math.min(...gaps)));
  };
  const mostGiven = free.filter((link) => link?.diameter !== undefined).length > free.length / 2;
  return { problem, pipes, hydrantMains, given: mostGiven ? Uint8Array.from(elements, nearest) : undefined };
}

/** The lowest ground along a pipe, where its pressure is highest. NaN if unknown. */
export function lowestGround({ ground, nodes }: Job, link: Link): number {
  const ends = [link.from, link.to].flatMap((key) => nodes.get(key)?.ground ?? []);
  const levels = (ground.hasTerrain && ground.along(link)?.levels) || ends;
  return levels.length ? levels.reduce((a, b) => Math.min(a, b)) : NaN;
}
