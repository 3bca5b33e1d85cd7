import { engineFor } from '../design/design-project';
import { layOut as search, WIDEST_GAP } from '../design/layout/lay-out';
import { keepSizes, optimiseWater, type Optimised } from '../design/supply/optimise';
import { excerpt, formatRemark, InputError } from '../formats/input-error';
import { layoutRemarks, obstacleError } from '../formats/layout-remarks';
import { isOnEarth } from '../geo/position';
import { loadEngine } from '../hydraulics/epanet/engine';
import { message } from '../i18n/messages';
import { Translator } from '../i18n/translator';
import { applyPatch } from '../model/change';
import type { Project } from '../model/project';
import { withPublicErrors } from './errors';
import type * as Public from './rasante';

/** The two searches: for a layout, and for cheaper water mains. */

const GREATEST = { gap: WIDEST_GAP, stationAllowance: 1e12, effort: 1000, seed: 1e9 };

function checkNumbers(options: Partial<Record<keyof typeof GREATEST, number>>): void {
  for (const [name, max] of Object.entries(GREATEST)) {
    const value = options[name as keyof typeof GREATEST];
    if (value !== undefined && !(value >= 0 && value <= max))
      throw new InputError(name, message('error.settingNumber', { value: String(value), min: 0, max }));
  }
}

export const layOut: typeof Public.layOut = (given, { language = 'en', serve, ...options } = {}) => {
  const translator = new Translator(language);
  return withPublicErrors(translator, async () => {
    const project = given as Project;
    const {
      outfalls = [],
      tanks = [],
      water = tanks.length > 0,
      sewers = outfalls.length > 0 || !water,
    } = options;
    checkNumbers(options);
    const stray = [...outfalls, ...tanks].find((place) => !isOnEarth(place));
    if (stray)
      throw new InputError(undefined, message('cli.pointCrs', { value: excerpt(stray), crs: 'WGS84' }));
    const engine = water ? await loadEngine() : await engineFor(project);
    const steps = search(
      project,
      { ...options, sewers, water, everyStreet: serve && serve === 'streets' },
      engine,
    );
    let step = steps.next();
    while (!step.done) step = steps.next();
    if ('obstacle' in step.value) throw obstacleError(step.value);
    const notes = layoutRemarks(project, step.value).map((remark) => formatRemark(translator, remark));
    return { project: step.value.project, notes };
  });
};

export const optimise: typeof Public.optimise = (given, { effort = 1, seed = 1, language = 'en' } = {}) =>
  withPublicErrors(new Translator(language), async () => {
    const project = given as Project;
    checkNumbers({ effort, seed });
    const engine = await engineFor(project);
    let best: Optimised | undefined;
    for (const found of engine && effort ? optimiseWater(project, engine, effort, seed) : []) best = found;
    return best ? applyPatch(project, keepSizes(project, best.sizes).after) : project;
  });
