import { ModelRefused, type Engine } from '../../hydraulics/epanet/engine';
import type { Change } from '../../model/change';
import { updateElements } from '../../model/edits/update-elements';
import type { Key } from '../../model/elements';
import { networkOf } from '../../model/network';
import type { Project } from '../../model/project';
import type { PressurePipe } from '../../standards/pressure-catalogue';
import { jobOf, keepsSize } from '../job';
import { hasFreePipes, openWater, waterScope } from '../water/design-water';
import type { Solvable } from '../water/run-cases';
import { sizeWater } from '../water/size-water';
import { freeLinks } from '../water/sizing/problem';
import { search } from '../water/sizing/search';
import { prepareWater } from './prepare';

export interface Optimised {
  done: number;
  /** Of the mains, as the quick sizing left them and now. */
  firstCost: number;
  cost: number;
  sizes: Map<Key, PressurePipe>;
}

/** Searches for cheaper water mains, yielding the best so far. The same project, effort and seed give the same end. */
export function* optimiseWater(project: Project, engine: Engine, effort = 1, seed = 1): Generator<Optimised> {
  const job = jobOf({ ...project, mode: 'design' });
  const { system } = prepareWater(job);
  const scope = waterScope(job, system);
  let open: Solvable | undefined;
  try {
    open = scope.links.length ? openWater(job, system, scope, engine) : undefined;
    const start = open && hasFreePipes(job, scope) ? sizeWater(job, open) : undefined;
    if (!open || !start?.sizer) return;
    const { built } = open;
    const { sizer, pipes } = start;
    const free = freeLinks(start.problem);
    // A design that fails its cases gives a search nothing to hold on to.
    for (const { design, cost, done } of sizer.trial.failing(start.design)
      ? []
      : search(sizer, start, effort, seed)) {
      const sizes = new Map(free.map((i) => [built.model.links[i].key ?? NaN, pipes[i][design[i]]]));
      yield { done, firstCost: start.cost, cost, sizes };
    }
  } catch (error) {
    // The design itself reports a model that cannot be solved.
    if (!(error instanceof ModelRefused)) throw error;
  } finally {
    open?.cases.solver.close();
  }
}

/** Writes sizes into the project, unlocked. The quick sizing starts from them, and keeps them while they hold. */
export function keepSizes(project: Project, sizes: ReadonlyMap<Key, PressurePipe>): Change {
  const links = networkOf(project).links.filter(
    (link) => link.kind === 'water' && sizes.has(link.key) && !keepsSize({ mode: 'design' }, link),
  );
  return updateElements(project, links, (link) => {
    const { diameter, nominal, material } = sizes.get(link.key) ?? link;
    return { ...link, diameter, nominal, material };
  });
}
