import { keepSizes, optimiseWater, type Optimised } from '../design/supply/optimise';
import type { Engine } from '../hydraulics/epanet/engine';
import type { Translator } from '../i18n/translator';
import { applyPatch } from '../model/change';
import type { Project } from '../model/project';
import { money, quantity } from '../report/units';
import { basisOf } from '../standards/codes';

/** The project with the cheapest water mains that the search finds. Progress is printed at each tenth. */
export function optimised(
  project: Project,
  engine: Engine,
  { effort, seed }: { effort: number; seed: number },
  translator: Translator,
): Project {
  if (!effort) return project;
  const currency = money(basisOf(project.settings).prices.currency);
  let best: Optimised | undefined;
  let tenths = 0;
  for (best of optimiseWater(project, engine, effort, seed)) {
    const { done, cost, firstCost } = best;
    if (Math.floor(done * 10) === tenths) continue;
    tenths = Math.floor(done * 10);
    const saving = translator.number(100 * (1 - cost / firstCost) || 0, 1);
    console.error(
      translator.t('cli.searching', {
        done: tenths * 10,
        cost: quantity(translator, cost, currency),
        saving,
      }),
    );
  }
  return best ? applyPatch(project, keepSizes(project, best.sizes).after) : project;
}
