import { constants, type BigIntStats } from 'node:fs';
import { access, stat } from 'node:fs/promises';
import { isNamed } from '../formats/import/roles';
import { InputError } from '../formats/input-error';
import { readJson } from '../formats/json';
import { isProjectFile } from '../formats/project/name';
import { message } from '../i18n/messages';
import { isRecord } from '../model/settings';
import { readInput, withSidecars } from './files';
import type { LayoutFlags } from './layout';

const WRITE_BITS = 0o222n;
const GEOJSON_FILE = /\.(geo)?json$/i;

const statOf = (path: string) => stat(path, { bigint: true }).catch(() => undefined);

/**
 * Refuses an output that is read-only or is one of the files to be read, by whatever path or link. A project, or
 * Rasante's own GeoJSON, may be replaced by its update; the result says whether one will be.
 */
export async function checkOutputs(
  outputs: readonly string[],
  inputs: readonly string[],
  flags: LayoutFlags,
): Promise<{ updatesInput: boolean }> {
  let updatesInput = false;
  for (const output of outputs) {
    const target = await statOf(output);
    if (!target?.isFile()) continue;
    if (await isReadOnly(output, target)) throw new InputError(output, message('cli.readOnly'));
    for (const input of filesRead(inputs, flags)) {
      const source = await statOf(input);
      if (source?.dev !== target.dev || source.ino !== target.ino) continue;
      if (!inputs.includes(input) || !(await isOwnUpdate(input, output, flags)))
        throw new InputError(output, message('cli.outputIsInput', { input }));
      updatesInput = true;
    }
  }
  return { updatesInput };
}

function filesRead(inputs: readonly string[], flags: LayoutFlags): string[] {
  const { terrain, backdrop, existing, buildings, settings, prices } = flags;
  return withSidecars(
    [inputs, terrain, backdrop, existing, buildings, settings, prices].flatMap((one) => one ?? []),
  );
}

/** The superuser may write anywhere, so the file's own mode is looked at too. */
async function isReadOnly(path: string, { mode }: BigIntStats): Promise<boolean> {
  if (!(mode & WRITE_BITS)) return true;
  return access(path, constants.W_OK).then(
    () => false,
    () => true,
  );
}

async function isOwnUpdate(input: string, output: string, { layer = [] }: LayoutFlags): Promise<boolean> {
  if (isProjectFile(input)) return isProjectFile(output);
  // A layer that is skipped, or read as something else, does not come back in the output.
  if (!GEOJSON_FILE.test(input) || !GEOJSON_FILE.test(output) || layer.some(namesLayerOf(input)))
    return false;
  const json = readJson(await readInput(input));
  return isRecord(json) && isRecord(json.rasante);
}

const namesLayerOf = (file: string) => (flag: string) => isNamed(file, flag.split('=')[0].trim());
