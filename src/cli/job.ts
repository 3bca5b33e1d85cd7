import { designProject, engineFor } from '../design/design-project';
import { requireCrs } from '../formats/import/georeference';
import { InputError, formatRemark, type Remark } from '../formats/input-error';
import { writerFor, WRITERS, type Writer } from '../formats/outputs';
import { message } from '../i18n/messages';
import type { DecimalChoice, Translator } from '../i18n/translator';
import type { Project } from '../model/project';
import { inMode, withSavedDesign } from '../model/saved-design';
import { decimalOf } from '../standards/codes';
import { optimised } from './optimise';
import { printChanges, printFindings, printTable } from './print';
import { slowProgress } from './progress';
import { numberOption, readProject } from './read-project';
import { laidOut, type LayoutFlags } from './layout';
import { checkOutputs } from './protect-inputs';
import { writeAll } from './write-files';

export interface JobOptions extends LayoutFlags {
  output?: string[];
  outCrs?: string;
  format?: 'swmm' | 'epanet';
  seed?: string;
  decimal?: DecimalChoice;
}

type Command = 'design' | 'check' | 'convert' | 'layout';

const STANDARD_OUTPUT = '-';

/** Reads, designs or checks, and writes. Nothing is written until everything has been made. */
export async function runJob(
  command: Command,
  inputs: string[],
  options: JobOptions,
  forReading: Translator,
) {
  const outputs = [...new Set(options.output)].map((path) => ({ path, writer: writerOf(path) }));
  if (command === 'convert' && !outputs.length) throw new InputError(undefined, message('cli.noOutput'));
  const paths = outputs.map(({ path }) => path).filter((path) => path !== STANDARD_OUTPUT);
  const { updatesInput } = await checkOutputs(paths, inputs, options);
  const crs = options.outCrs === undefined ? undefined : await requireCrs('--out-crs', options.outCrs);

  const search = {
    effort: numberOption('--effort', options.effort, 0, 1000),
    seed: numberOption('--seed', options.seed, 0, 1e9),
  };

  const read = await (command === 'layout' ? laidOut : readProject)(
    inputs,
    { ...options, updatesInput },
    forReading,
  );
  const translator = forReading.with({ codeDecimal: decimalOf(read.settings) });
  const { project, results } = await analyse(command, read, search, translator);

  const system = options.network;
  const show = slowProgress();
  const made: { path: string; bytes: Uint8Array }[] = [];
  for (const { path, writer } of outputs) {
    const onProgress = (done: number, file = path) =>
      show(translator.t('cli.writing', { file, done: Math.round(done * 100) }));
    const onRemark = (remark: Remark) => console.error(formatRemark(translator, remark));
    made.push({
      path,
      bytes: await writer({
        // A converted project keeps its inputs and its design apart, as they came.
        project: command === 'convert' && writer === WRITERS['.rasante'] ? read : project,
        results,
        translator,
        crs,
        system,
        format: options.format,
        onProgress,
        onRemark,
      }),
    });
  }
  const files = made.filter(({ path }) => path !== STANDARD_OUTPUT);
  await writeAll(files);
  for (const { path, bytes } of made) if (path === STANDARD_OUTPUT) process.stdout.write(bytes);
  if (results) {
    if (!outputs.length) printTable(project, results, translator, system);
    if (command === 'design') printChanges(project, results, translator);
    printFindings(project, results, translator);
  }
  for (const { path } of files) console.error(translator.t('cli.wrote', { file: path }));
  return results?.findings.some(({ severity }) => severity === 'fail') ? 1 : 0;
}

function writerOf(path: string): Writer {
  const writer = path === STANDARD_OUTPUT ? WRITERS['.geojson'] : writerFor(path);
  if (!writer)
    throw new InputError(path, message('cli.outputFormat', { choices: Object.keys(WRITERS).join(', ') }));
  return writer;
}

async function analyse(
  command: Command,
  read: Project,
  search: { effort: number; seed: number },
  translator: Translator,
) {
  if (command === 'convert') return { project: withSavedDesign(read), results: undefined };
  const given = command === 'layout' ? read : inMode(read, command);
  const engine = await engineFor(given);
  const project = engine && command === 'design' ? optimised(given, engine, search, translator) : given;
  return { project, results: designProject(project, engine) };
}
