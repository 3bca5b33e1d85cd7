import { rmSync } from 'node:fs';
import { open, readdir, realpath, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../formats/input-error';
import { message } from '../i18n/messages';
import { codeOfError } from './files';

export interface OutputFile {
  path: string;
  bytes: Uint8Array;
}

const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** What follows a target's name in its temporary file: the writer's process id, and the output's number. */
const PART_SUFFIX = /^\.(\d+)-\d+\.part$/;

/** Writes beside each target first and renames after, so that a failure leaves earlier files as they were. */
export async function writeAll(files: readonly OutputFile[]): Promise<void> {
  // A rename would replace a symbolic link, where the user means the file that it points to.
  const targets = await Promise.all(files.map(({ path }) => realpath(path).catch(() => path)));
  const parts = targets.map((target, i) => `${target}.${process.pid}-${i}.part`);
  const removeParts = () => parts.forEach(removeQuietly);
  const stopListening = onInterrupt(removeParts);
  let current = 0;
  try {
    for (current of files.keys()) await writePart(parts[current], targets[current], files[current].bytes);
    for (current of files.keys()) await rename(parts[current], targets[current]);
  } catch (error) {
    removeParts();
    throw new InputError(files[current].path, message('cli.cannotWrite', { reason: codeOfError(error) }));
  } finally {
    stopListening();
  }
}

async function writePart(part: string, target: string, bytes: Uint8Array): Promise<void> {
  const replaced = await stat(target).catch(() => undefined);
  if (replaced?.isDirectory()) throw new Error('EISDIR');
  await removeAbandonedParts(target).catch(() => {});
  const file = await open(part, 'w', replaced?.mode);
  try {
    await file.writeFile(bytes);
    // Without this, a power cut after the rename can leave an empty file in place of the old one.
    await file.sync();
  } finally {
    await file.close();
  }
}

/** Cleans up, and then lets the signal end the process as it would have. Returns what undoes this. */
function onInterrupt(cleanUp: () => void): () => void {
  function interrupt(signal: NodeJS.Signals): void {
    cleanUp();
    stopListening();
    process.kill(process.pid, signal);
  }
  const stopListening = () => INTERRUPTS.forEach((signal) => process.off(signal, interrupt));
  for (const signal of INTERRUPTS) process.on(signal, interrupt);
  return stopListening;
}

/** A run that was killed outright had no chance to clean up, so the next one does it. */
async function removeAbandonedParts(target: string): Promise<void> {
  const name = basename(target);
  for (const entry of await readdir(dirname(target))) {
    const writer = entry.startsWith(name) && PART_SUFFIX.exec(entry.slice(name.length))?.[1];
    if (writer && !isRunning(Number(writer))) await rm(join(dirname(target), entry));
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOfError(error) !== 'ESRCH';
  }
}

function removeQuietly(path: string): void {
  try {
    rmSync(path);
  } catch {
    // It was never made, or has been renamed already.
  }
}
