import { existsSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { stemOf } from '../formats/import/layer';
import { checkFileSize } from '../formats/limits';
import { InputError, reasonOf, type InputFile } from '../formats/input-error';
import { message } from '../i18n/messages';

export const codeOfError = (error: unknown) => (error as NodeJS.ErrnoException).code ?? reasonOf(error);

export async function readInput(path: string): Promise<InputFile> {
  try {
    checkFileSize(path, (await stat(path)).size);
    return { name: path, bytes: await readFile(path) };
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError(path, message('cli.cannotRead', { reason: codeOfError(error) }));
  }
}

/** A file may keep its coordinate system beside it, and a shapefile its attributes too. */
export function withSidecars(paths: readonly string[]): string[] {
  const sidecars = paths.flatMap((path) =>
    (/\.shp$/i.test(path) ? ['.prj', '.dbf', '.cpg'] : ['.prj']).flatMap(
      (end) => [end, end.toUpperCase()].map((one) => stemOf(path) + one).find(existsSync) ?? [],
    ),
  );
  return [...new Set([...paths, ...sidecars])];
}

export async function readWithSidecars(paths: readonly string[]): Promise<InputFile[]> {
  const files: InputFile[] = [];
  for (const path of withSidecars(paths)) files.push(await readInput(path));
  return files;
}
