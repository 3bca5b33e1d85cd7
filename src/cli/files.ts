import { existsSync } from 'node:fs';
import { readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { stemOf } from '../formats/import/import-files';
import { InputError, reasonOf, type InputFile } from '../formats/input-error';
import { message } from '../i18n/words';

export const codeOfError = (error: unknown) => (error as NodeJS.ErrnoException).code ?? reasonOf(error);

export async function readInput(path: string): Promise<InputFile> {
  try {
    return { name: path, bytes: await readFile(path) };
  } catch (error) {
    throw new InputError(path, message('cli.cannotRead', { reason: codeOfError(error) }));
  }
}

/** A grid keeps its coordinate system in a .prj beside it. */
export async function readWithSidecars(paths: readonly string[]): Promise<InputFile[]> {
  const sidecars = paths.flatMap((path) =>
    ['.prj', '.PRJ'].map((end) => stemOf(path) + end).filter(existsSync),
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
