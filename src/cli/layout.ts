import { layOut, usualAllowance, USUAL_GAP, WIDEST_GAP } from '../design/layout/lay-out';
import { engineFor } from '../design/design-project';
import { inputCrs, isLocalChoice } from '../formats/import/georeference';
import { excerpt, InputError, formatRemark } from '../formats/input-error';
import { layoutRemarks, obstacleError } from '../formats/layout-remarks';
import { isPlainGrid, isPossibleIn, projectionOf, WGS84, type Crs } from '../geo/crs';
import type { Position } from '../geo/position';
import { loadEngine } from '../hydraulics/epanet/engine';
import { message } from '../i18n/messages';
import type { Translator } from '../i18n/translator';
import type { Project } from '../model/project';
import { slowProgress } from './progress';
import { numberOption, readProject, type InputFlags } from './read-project';

export interface LayoutFlags extends InputFlags {
  outfall?: string[];
  tank?: string[];
  buildings?: string[];
  serve?: 'streets' | 'buildings';
  gap?: string;
  stationAllowance?: string;
  effort?: string;
}

/** Reads streets and returns the project with its networks laid out. */
export async function laidOut(
  inputs: string[],
  flags: LayoutFlags,
  translator: Translator,
): Promise<Project> {
  const { outfall = [], tank = [], buildings = [], serve } = flags;
  const gap = numberOption('--gap', flags.gap ?? String(USUAL_GAP), 0, WIDEST_GAP);
  const project = await readProject([...inputs, ...buildings], flags, translator, {
    needsPipes: false,
    streetFiles: inputs,
    buildingFiles: buildings,
  });
  const named = flags.crs === undefined ? WGS84 : await inputCrs('--crs', flags.crs);
  const crs = isLocalChoice(named) || isPlainGrid(project.crs) ? (project.crs ?? WGS84) : named;
  const water = tank.length > 0 || flags.network === 'water';
  const search = layOut(
    project,
    {
      sewers: outfall.length > 0 || flags.network === 'sewer' || !water,
      water,
      outfalls: outfall.map((text) => positionOf('--outfall', text, crs)),
      tanks: tank.map((text) => positionOf('--tank', text, crs)),
      everyStreet: serve && serve === 'streets',
      gap,
      stationAllowance: numberOption(
        '--station-allowance',
        flags.stationAllowance ?? String(usualAllowance(project)),
        0,
        1e12,
      ),
      effort: numberOption('--effort', flags.effort, 0, 1000),
    },
    water ? await loadEngine() : await engineFor(project),
  );
  const show = slowProgress();
  for (let step = search.next(); ; step = search.next()) {
    if (!step.done) {
      show(`${translator.t('layout.working')}, ${Math.round(step.value * 100)} %`);
      continue;
    }
    if ('obstacle' in step.value) throw obstacleError(step.value);
    for (const remark of layoutRemarks(project, step.value)) console.error(formatRemark(translator, remark));
    return step.value.project;
  }
}

function positionOf(flag: string, text: string, crs: Crs): Position {
  const [x, y, ...more] = text.split(',').map((part) => (part.trim() ? Number(part) : NaN));
  if (more.length || !Number.isFinite(x + y))
    throw new InputError(flag, message('cli.pointForm', { value: excerpt(text) }));
  const position = projectionOf(crs).toPosition([x, y]);
  if (isPlainGrid(crs) || isPossibleIn(crs, [x, y], position)) return position;
  throw new InputError(flag, message('cli.pointCrs', { value: excerpt(text), crs: crs.name }));
}
