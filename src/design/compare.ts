import { isSameDesign, projectAs } from '../model/edits/alternatives';
import type { Alternative, Project } from '../model/project';
import { basisOf } from '../standards/codes';
import { designProject, engineFor } from './design-project';
import type { Results } from './results';

/** The few figures by which designs are compared. */
export interface Outline {
  /** Undefined for the design in hand, if it is none of the alternatives. */
  name?: string;
  isCurrent: boolean;
  code: string;
  material?: string;
  currency: string;
  population: number;
  sewerLength: number;
  waterLength: number;
  stations: number;
  greatestDepth?: number;
  meanDepth?: number;
  direct: number;
  total: number;
  fails: number;
  warnings: number;
}

function outlineOf(
  project: Project,
  { totals, budget, findings, water, stations, nodes, sewers }: Results,
): Omit<Outline, 'name' | 'isCurrent'> {
  const { code, prices, sewer, water: rules } = basisOf(project.settings);
  const depths = [...nodes.values()].flatMap(({ depth }) => depth ?? []);
  const fails = findings.filter(({ severity }) => severity === 'fail').length;
  return {
    code,
    material: sewers.size ? sewer.material : water && rules.material,
    currency: prices.currency,
    population: Math.max(totals.finalPopulation, water?.population ?? 0),
    sewerLength: totals.length,
    waterLength: water?.length ?? 0,
    stations: stations.size,
    greatestDepth: totals.greatestDepth,
    meanDepth: depths.length ? depths.reduce((a, b) => a + b) / depths.length : undefined,
    direct: budget.direct,
    total: budget.total,
    fails,
    warnings: findings.length - fails,
  };
}

/** Alternatives change with nothing but themselves and the ground. */
const known = new WeakMap<
  Alternative,
  Pick<Project, 'terrain' | 'onlineGrid'> & { outline: ReturnType<typeof outlineOf> }
>();

/** Each alternative in order, and then the design in hand if it differs from them all. */
export async function compareAlternatives(project: Project, results: Results): Promise<Outline[]> {
  const { terrain, onlineGrid } = project;
  const outlines: Outline[] = [];
  for (const alternative of project.alternatives) {
    const isCurrent = isSameDesign(alternative, project);
    let found = known.get(alternative);
    if (found?.terrain !== terrain || found.onlineGrid !== onlineGrid) {
      const other = projectAs(project, alternative);
      found = {
        terrain,
        onlineGrid,
        outline: outlineOf(other, isCurrent ? results : designProject(other, await engineFor(other))),
      };
      known.set(alternative, found);
    }
    outlines.push({ name: alternative.name, isCurrent, ...found.outline });
  }
  return outlines.some(({ isCurrent }) => isCurrent)
    ? outlines
    : [...outlines, { isCurrent: true, ...outlineOf(project, results) }];
}
