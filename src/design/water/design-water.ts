import { ModelRefused, type Engine } from '../../hydraulics/epanet/engine';
import { Solver } from '../../hydraulics/epanet/solver';
import type { Link } from '../../model/elements';
import { finding, type Rule } from '../../standards/findings';
import { PressureCatalogue, roughnessOf } from '../../standards/pressure-catalogue';
import { fittingCost, waterPipeCost } from '../cost/water-costs';
import { keepsSize, keptAs, type Job } from '../job';
import { buildModel } from './build-model';
import { Cases } from './cases';
import { checkBoosters } from './check-boosters';
import { checkLinks, checkLoad } from './check-links';
import { checkPressures } from './check-pressures';
import { checkProfiles } from './check-profiles';
import { checkSupply } from './check-supply';
import { checkHydrants, checkValves } from './check-spacing';
import { checkStructures } from './check-structures';
import { checkTanks } from './check-tanks';
import { checkHydrantPaths } from './hydrant-paths';
import { findLowestLevels } from './lowest-levels';
import { mainProfiles } from './main-profiles';
import { keptSize } from './build-sizing-problem';
import { nodeRequirements } from './requirements';
import type { SizeReason, WaterResults } from './results';
import { runCases, type Solvable } from './run-cases';
import { solvableScope, type Scope } from './scope';
import { sizeWater, type SizedWater } from './size-water';
import { Trial } from './sizing/trial';
import type { WaterSystem } from './system';

/** Until they are sized, pipes are this wide: enough to lose next to nothing. */
const UNSIZED = { diameter: 0.6, wall: 0, nominalMm: 600, pricePerMetre: 0 };

export function waterScope(job: Job, system: WaterSystem): Scope {
  const catalogue = new PressureCatalogue(job.basis.water);
  return solvableScope(job, system, (pipe) =>
    keepsSize(job, pipe) ? !!keptSize(job, catalogue, pipe) : catalogue.holding(0, pipe).length > 0,
  );
}

/** Opens the solvable part in the engine. The caller closes its solver. */
export function openWater(job: Job, system: WaterSystem, scope: Scope, engine: Engine): Solvable {
  const catalogue = new PressureCatalogue(job.basis.water);
  const built = buildModel(job, system, scope, 'cases', (pipe) =>
    keepsSize(job, pipe) ? keptSize(job, catalogue, pipe) : UNSIZED,
  );
  return {
    built,
    requirements: nodeRequirements(job, system, built),
    profiles: mainProfiles(job, system, built),
    cases: new Cases(job, system, new Solver(engine, built.model)),
  };
}

export const hasFreePipes = (job: Job, { links }: Scope) =>
  links.some((link) => link.kind === 'water' && !keepsSize(job, link));

/** Sizes what is not kept, runs the cases, and checks. */
export function designWater(job: Job, system: WaterSystem, engine: Engine): WaterResults {
  const { basis, findings } = job;
  const catalogue = new PressureCatalogue(basis.water);
  const pipes = system.links.filter(({ kind }) => kind === 'water');
  const results: WaterResults = {
    pipes: new Map(
      pipes.map((pipe) => {
        const size = keepsSize(job, pipe) ? keptSize(job, catalogue, pipe) : undefined;
        return [
          pipe.key,
          { length: system.lengths.get(pipe.key) ?? 0, size, reason: size && keptAs(job, pipe) },
        ];
      }),
    ),
    costs: new Map(),
    states: {},
    fires: new Map(),
    worstPeriods: new Map(),
    extremes: {},
    lowestLevels: new Map(),
    population: system.population,
    length: [...system.lengths.values()].reduce((sum, length) => sum + length, 0),
  };

  const scope = waterScope(job, system);
  const failure = scope.links.length ? solve(job, system, scope, engine, results) : undefined;
  if (failure) {
    findings.push(finding(failure));
    for (const { key } of [...scope.nodes, ...scope.links]) findings.push(finding('water_not_solved', key));
  }
  checkHydrants(job, system, results);
  checkValves(job, system, results);

  for (const element of [...system.nodes, ...system.links])
    results.costs.set(element.key, fittingCost(basis, element));
  for (const link of pipes) {
    const pipe = results.pipes.get(link.key);
    if (pipe?.size) {
      pipe.roughness = roughnessOf(basis.water, link, pipe.size.material);
      results.costs.set(
        link.key,
        fittingCost(basis, link) + (link.existing ? 0 : waterPipeCost(basis, pipe.size) * pipe.length),
      );
    } else {
      results.costs.delete(link.key);
    }
  }
  return results;
}

function solve(
  job: Job,
  system: WaterSystem,
  scope: Scope,
  engine: Engine,
  results: WaterResults,
): Rule | undefined {
  let open: Solvable;
  try {
    open = openWater(job, system, scope, engine);
  } catch (error) {
    if (error instanceof ModelRefused) return 'water_unsolvable';
    throw error;
  }
  const { cases } = open;
  try {
    if (cases.solver.droppedLines)
      job.findings.push(finding('model_lines_dropped', undefined, cases.solver.droppedLines));
    const sized = hasFreePipes(job, scope) ? sizeWater(job, open) : undefined;
    if (sized) adopt(job, open, sized, results);
    const outcome = runCases(job, open, results);
    if (!outcome) return 'not_converged';
    const bestHeads = sized?.sizer?.beyondReach.get(sized.problem.loadings[0]);
    const slacks = [
      ...checkPressures(job, open, outcome, results, bestHeads),
      ...checkProfiles(job, scope, open, outcome, results),
    ];
    findLowestLevels(job, results, slacks);
    checkLinks(job, scope, open, outcome, results);
    checkLoad(job, system, scope, outcome, open);
    checkBoosters(job, open, outcome);
    checkHydrantPaths(job, scope, results);
    checkTanks(job, system, scope, open, outcome, results, engine);
    checkSupply(job, open, results);
    checkStructures(job, scope, results);
    return undefined;
  } finally {
    cases.solver.close();
  }
}

/** Puts a design into the solver and the results, with the reason for each size. */
function adopt(
  job: Job,
  { built }: Solvable,
  { problem, pipes, hydrantMains, design }: SizedWater,
  results: WaterResults,
): void {
  const trial = new Trial(problem);
  trial.shortfall(design, problem.loadings[0], true);
  const flows = trial.readFlows();
  function reason(i: number): SizeReason {
    const smaller = problem.links[i].choices[design[i] - 1];
    if (!smaller) return hydrantMains.has(i) ? 'hydrant' : 'min_diameter';
    return Math.abs(flows[i]) > smaller.mostFlow ? 'max_velocity' : 'pressure';
  }
  built.model.links.forEach(({ key }, i) => {
    const pipe = results.pipes.get(key ?? NaN);
    if (pipe && !keepsSize(job, job.project.elements.get(key ?? NaN) as Link))
      Object.assign(pipe, { size: pipes[i][design[i]], reason: reason(i) });
  });
}
