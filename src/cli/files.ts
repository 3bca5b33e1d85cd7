import { existsSync } from 'node:fs';
import { readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { stemOf } from '../formats/import/layer';
import { checkFileSize } from '../formats/limits';
import { InputError, reasonOf, type InputFile } from '../formats/input-error';
import { message } from '../i18n/words';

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
export async function readWithSidecars(paths: readonly string[]): Promise<InputFile[]> {
  const sidecars = paths.flatMap((path) =>
    (/\.shp$/i.test(path) ? ['.prj', '.dbf', '.cpg'] : ['.prj']).flatMap(
      (end) => [end, end.toUpperCase()].map((one) => stemOf(path) + one).find(existsSync) ?? [],
    ),
  );
  const files: InputFile[] = [];
  for (const path of new Set([...paths, ...sidecars])) files.push(await readInput(path));
  return files;
}

/** Writes beside each target first and renames after, so that a failure leaves earlier files as they were. */
export async function writeAll(files: readonly { path: string; bytes: Uint8Array }[]): Promise<void> {
  const draftOf = (i: number) => `${files[i].path}.${process.pid}-${i}.part`;
  let current = '';
  try {
    for (const [i, { path, bytes }] of files.entries()) {
      current = path;
      if (existsSync(path) && (await stat(path)).isDirectory()) throw new Error('EISDIR');
      await writeFile(draftOf(i), bytes);
    }
    for (const [i, { path }] of files.entries()) await rename(draftOf(i), (current = path));
  } catch (error) {
    await Promise.allSettled(files.map((_, i) => rm(draftOf(i), { force: true })));
    throw new InputError(current, message('cli.cannotWrite', { reason: codeOfError(error) }));
  }
}
