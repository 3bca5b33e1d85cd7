import { boreArea } from '../../hydraulics/head-loss';
import { isLink, isLocked, type Link } from '../../model/elements';
import { roughnessOf, type PressureCatalogue, type PressurePipe } from '../../standards/pressure-catalogue';
import { waterPipeCost } from '../cost/water-costs';
import { keeps, keepsSize, type Job } from '../job';
import type { Cases } from './cases';
import { hydrantPaths, leastHydrantMain } from './hydrant-paths';
import type { MainProfile } from './main-profiles';
import { maxGradient, velocitySetting, type NodeRequirement } from './requirements';
import type { Design, Loading, SizingProblem, SizedLink } from './sizing/problem';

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

export interface SizingSetup {
  problem: SizingProblem;
  /** The pipes behind each link's choices. */
  pipes: (readonly PressurePipe[])[];
  /** The sizes that the links came with, if most came with one. */
  given?: Design;
  /** The links whose smallest size a hydrant sets. */
  hydrantMains: Set<number>;
}

/** What sizing must allow for, by the model's numbering. A run through a model's periods may add to it. */
export interface Demands {
  requirements: readonly (NodeRequirement | undefined)[];
  profiles: readonly (MainProfile | undefined)[];
  /** They set each pipe's pressure class. */
  highestHeads: Float64Array;
  /** Periods in which an earlier sizing failed, with how much lower their heads were in the run than when solved alone. */
  periods: { time: number; offsets: Float64Array }[];
  /** The least bore of each link that was too small for the flow of some period. */
  leastBores: Map<number, number>;
}

export function buildSizingProblem(
  job: Job,
  catalogue: PressureCatalogue,
  cases: Cases,
  demands: Demands,
): SizingSetup {
  const { highestHeads, profiles, leastBores } = demands;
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
  const problem: SizingProblem = {
    cases,
    formula: model.formula,
    links,
    supplies: model.nodes.flatMap(({ type }, i) => (type === 'junction' ? [] : i)),
    loadings: loadingsOf(cases, demands),
  };

  const forHydrants = leastHydrantMain(job);
  const isKeptSmall = (link: Link | undefined) =>
    !!link && keepsSize(job, link) && (keptSize(job, catalogue, link)?.nominalMm ?? 0) < forHydrants;
  const hydrantMains = forHydrants
    ? hydrantPaths(problem, highestHeads, (i) => isKeptSmall(elements[i]))
    : new Set<number>();
  const pipes = elements.map((link, i) => {
    if (!link) return [];
    if (keepsSize(job, link)) return [keptSize(job, catalogue, link) ?? []].flat();
    const head =
      Math.max(...[links[i].from, links[i].to].map((end) => highestHeads[end])) -
      (profiles[i]?.lowest.ground ?? lowerEnd(job, link));
    const least = catalogue.isOwn
      ? 0
      : Math.max(rules.min_nominal_mm ?? 0, hydrantMains.has(i) ? forHydrants : 0);
    const all = catalogue.holding(head || 0, link);
    const allowed = all.filter(
      ({ nominalMm, diameter }) => nominalMm >= least && diameter >= (leastBores.get(i) ?? 0),
    );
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

/** The busiest case first, then the periods that failed, then each fire. */
function loadingsOf(cases: Cases, { requirements, profiles, periods }: Demands): Loading[] {
  const { ends } = cases.solver;
  function needs(which: 'main' | 'fire', offsets?: Float64Array): Omit<Loading, 'case'> {
    const offsetAt = (node: number) => offsets?.[node] ?? 0;
    return {
      required: Float64Array.from(requirements, (one, i) =>
        one ? one.level + one[which] + MARGIN + offsetAt(i) : -Infinity,
      ),
      crests: profiles.flatMap((profile, link) =>
        (profile?.crests[which] ?? []).map(({ share, ground, limit }) => {
          const offset = (1 - share) * offsetAt(ends[link][0]) + share * offsetAt(ends[link][1]);
          return { link, share, head: ground + limit + MARGIN + offset };
        }),
      ),
    };
  }
  const { peak } = cases.periods;
  const fire = cases.hydrants.length ? needs('fire') : undefined;
  return [
    { case: peak ? { time: peak } : 'main', ...needs('main') },
    ...periods.map(({ time, offsets }) => ({ case: { time }, isPeriod: true, ...needs('main', offsets) })),
    ...cases.hydrants.flatMap((hydrant) => (fire ? { case: hydrant, ...fire } : [])),
  ];
}

/** For a pipe with one end of unknown ground. NaN if both are. */
function lowerEnd({ nodes }: Job, { from, to }: Link): number {
  return nodes.get(from)?.ground ?? nodes.get(to)?.ground ?? NaN;
}
