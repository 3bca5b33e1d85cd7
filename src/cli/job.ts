import { designProject, engineFor } from '../design/design-project';
import type { FieldChoice } from '../formats/import/columns';
import { requireCrs } from '../formats/import/georeference';
import { importFiles } from '../formats/import/import-files';
import { excerpt, InputError, wordRemark } from '../formats/input-error';
import { readJson } from '../formats/json';
import { writerFor, WRITERS } from '../formats/outputs';
import { readSettings } from '../formats/settings';
import { message, type Words } from '../i18n/words';
import type { Project } from '../model/project';
import { mergeSettings } from '../model/settings';
import { readInput, readWithSidecars, writeAll } from './files';
import { optimised } from './optimise';
import { printFindings, printTable } from './print';

export interface JobOptions {
  output?: string[];
  terrain?: string[];
  settings?: string;
  code?: string;
  crs?: string;
  outCrs?: string;
  network?: 'sewer' | 'water';
  field?: string[];
  format?: 'swmm' | 'epanet';
  effort?: string;
  seed?: string;
}

const STANDARD_OUTPUT = '-';

/** Reads, designs or checks, and writes. Nothing is written until everything has been made. */
export async function runJob(
  command: 'design' | 'check' | 'convert',
  inputs: string[],
  options: JobOptions,
  words: Words,
) {
  const outputs = [...new Set(options.output)].map((path) => {
    const writer = path === STANDARD_OUTPUT ? WRITERS['.geojson'] : writerFor(path);
    if (!writer)
      throw new InputError(path, message('cli.outputFormat', { choices: Object.keys(WRITERS).join(', ') }));
    return { path, writer };
  });
  if (command === 'convert' && !outputs.length) throw new InputError(undefined, message('cli.noOutput'));
  const crs = options.outCrs === undefined ? undefined : await requireCrs('--out-crs', options.outCrs);

  const search = {
    effort: numberOption('--effort', options.effort, 0, 1000),
    seed: numberOption('--seed', options.seed, 0, 1e9),
  };

  const read = await readProject(inputs, options, words);
  let project = command === 'convert' ? read : { ...read, mode: command };
  const engine = command === 'convert' ? undefined : await engineFor(project);
  for (const { path } of outputs.filter(({ writer }) => writer === WRITERS['.inp'])) {
    if (options.format === 'swmm') throw new InputError(path, message('cli.noSwmm'));
  }
  if (engine && command === 'design') project = optimised(project, engine, search, words);
  const results = command === 'convert' ? undefined : designProject(project, engine);

  const system = options.network;
  const made = outputs.map(({ path, writer }) => ({
    path,
    bytes: writer({ project, results, words, crs, system }),
  }));
  const files = made.filter(({ path }) => path !== STANDARD_OUTPUT);
  await writeAll(files);
  for (const { path, bytes } of made) if (path === STANDARD_OUTPUT) process.stdout.write(bytes);
  if (results && !outputs.length) printTable(project, results, words, system);
  if (results) printFindings(project, results, words);
  for (const { path } of files) console.error(words.t('cli.wrote', { file: path }));
  return results?.findings.some(({ severity }) => severity === 'fail') ? 1 : 0;
}

async function readProject(inputs: string[], options: JobOptions, words: Words): Promise<Project> {
  const { terrain = [], settings, code, network } = options;
  const overrides = settings === undefined ? {} : readSettings(settings, readJson(await readInput(settings)));
  const { project, notes } = await importFiles(await readWithSidecars([...inputs, ...terrain]), {
    crs: options.crs === undefined ? undefined : await requireCrs('--crs', options.crs),
    fields: options.field?.map(parseField),
    network,
    terrainFiles: terrain,
  });
  for (const note of notes) console.error(wordRemark(words, note));
  return { ...project, settings: mergeSettings(project.settings, overrides, code ? { code } : {}) };
}

function parseField(text: string): FieldChoice {
  const [, name, column] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (!name) throw new InputError('--field', message('cli.fieldForm', { value: excerpt(text) }));
  return { name: name.trim(), column: column || null };
}

function numberOption(name: string, text = '1', min: number, max: number): number {
  const value = text.trim() ? Number(text) : NaN;
  if (!(value >= min && value <= max))
    throw new InputError(name, message('error.settingNumber', { value: excerpt(text), min, max }));
  return value;
}
