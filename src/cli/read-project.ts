import { inputCrs } from '../formats/import/georeference';
import { importFiles } from '../formats/import/import-files';
import {
  isAmong,
  ROLES,
  WIDEST_TOLERANCE,
  type Heights,
  type ImportOptions,
  type LayerChoice,
} from '../formats/import/options';
import { excerpt, InputError, formatRemark } from '../formats/input-error';
import { readJson } from '../formats/json';
import { checkProjection, readSettings } from '../formats/settings';
import { message } from '../i18n/messages';
import type { Translator } from '../i18n/translator';
import { alternativesWithCurrent, freeAlternativeName, projectAs } from '../model/edits/alternatives';
import type { Project } from '../model/project';
import { mergeSettings } from '../model/settings';
import { readInput, readWithSidecars } from './files';
import { slowProgress } from './progress';

export interface InputFlags {
  terrain?: string[];
  backdrop?: string[];
  settings?: string;
  code?: string;
  crs?: string;
  network?: 'sewer' | 'water';
  field?: string[];
  unit?: string[];
  layer?: string[];
  heights?: Heights;
  tolerance?: string;
  existing?: string[];
  prices?: string;
  alternative?: string;
  /** An output will replace the project that is read. */
  updatesInput?: boolean;
}

export async function readProject(
  inputs: string[],
  flags: InputFlags,
  translator: Translator,
  more: ImportOptions = {},
): Promise<Project> {
  const { terrain = [], backdrop = [], existing = [], settings, code } = flags;
  const overrides = settings === undefined ? {} : readSettings(settings, readJson(await readInput(settings)));
  const show = slowProgress();
  const options: ImportOptions = {
    crs: flags.crs === undefined ? undefined : await inputCrs('--crs', flags.crs),
    fields: pairs('--field', flags.field, 'ground_m=COTA_TAPA').map(([name, column]) => ({
      name,
      column: column || null,
    })),
    units: pairs('--unit', flags.unit, 'diameter_mm=in').map(([name, unit]) => ({ name, unit })),
    network: flags.network,
    needsPipes: true,
    heights: flags.heights,
    tolerance:
      flags.tolerance === undefined
        ? undefined
        : numberOption('--tolerance', flags.tolerance, 0.001, WIDEST_TOLERANCE),
    terrainFiles: terrain.filter((path) => !inputs.includes(path)),
    backdropFiles: backdrop,
    existingFiles: existing,
    onProgress: ({ step, file = '' }) => show(`${translator.t(`step.${step}`)} ${file}`),
    ...more,
    layers: {
      ...more.layers,
      ...Object.fromEntries(
        pairs('--layer', flags.layer, 'RED=sewer').map(([name, role]) => [name, roleChoice(role)]),
      ),
    },
  };
  const { project, notes } = await importFiles(
    await readWithSidecars([...inputs, ...existing, ...terrain, ...backdrop]),
    options,
  );
  for (const note of notes) console.error(formatRemark(translator, note));
  const chosen = chosenDesign(project, flags, translator);
  const merged = mergeSettings(chosen.settings, overrides, code ? { code } : {});
  checkProjection(merged, inputs, overrides.demand && settings);
  if (flags.prices === undefined) return { ...chosen, settings: merged };
  const { readPrices } = await import('../formats/table/prices');
  return {
    ...chosen,
    settings: {
      ...merged,
      prices: (await readPrices(await readInput(flags.prices), { ...chosen, settings: merged })).prices,
    },
  };
}

/** When an alternative is about to be saved over its own project, the current design is kept as another. */
function chosenDesign(
  project: Project,
  { alternative, updatesInput }: InputFlags,
  translator: Translator,
): Project {
  if (alternative === undefined) return project;
  const chosen = alternativeNamed(project, alternative);
  if (!updatesInput) return chosen;
  const name = freeAlternativeName(project, (number) => translator.t('alternative.name', { number }));
  return { ...chosen, alternatives: alternativesWithCurrent(project, name) };
}

function alternativeNamed(project: Project, name: string): Project {
  const found = project.alternatives.find((one) => one.name === name);
  const choices = project.alternatives.map((one) => excerpt(one.name)).join(', ') || '–';
  if (!found)
    throw new InputError('--alternative', message('error.settingChoice', { value: excerpt(name), choices }));
  return projectAs(project, found);
}

function pairs(flag: string, texts: readonly string[] = [], example: string): [string, string][] {
  return texts.map((text) => {
    const [, name, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
    if (!name) throw new InputError(flag, message('cli.fieldForm', { value: excerpt(text), example }));
    return [name.trim(), value];
  });
}

function roleChoice(role: string): LayerChoice {
  if (isAmong(ROLES, role)) return { role };
  throw new InputError(
    '--layer',
    message('error.settingChoice', { value: excerpt(role), choices: ROLES.join(', ') }),
  );
}

export function numberOption(name: string, text = '1', min: number, max: number): number {
  const value = text.trim() ? Number(text) : NaN;
  if (!(value >= min && value <= max))
    throw new InputError(name, message('error.settingNumber', { value: excerpt(text), min, max }));
  return value;
}
