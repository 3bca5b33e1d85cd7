import type { Project } from '../../model/project';
import { unzip, zip } from '../archive';
import { InputError, reasonOf, type InputFile } from '../input-error';
import { decodeText, encodeText } from '../text';
import { damaged, restoreProject, storeProject, type Stored } from './document';

/** A .rasante file is a zip of project.json and terrain/N.f32, each grid's levels as little-endian floats. */

const DOCUMENT = 'project.json';
const levelsName = (index: number) => `terrain/${index}.f32`;

export function writeProjectFile(project: Project): Uint8Array {
  const { document, levels } = storeProject(project);
  const entries = levels.map((one, i) => [
    levelsName(i),
    new Uint8Array(one.buffer, one.byteOffset, one.byteLength),
  ]);
  return zip({ [DOCUMENT]: encodeText(JSON.stringify(document)), ...Object.fromEntries(entries) });
}

export function readProjectFile({ name, bytes }: InputFile): Project {
  let stored: Stored;
  try {
    const entries = unzip({ name, bytes });
    if (!entries[DOCUMENT]) throw new Error(DOCUMENT);
    const levels: Float32Array[] = [];
    while (entries[levelsName(levels.length)])
      levels.push(new Float32Array(entries[levelsName(levels.length)].slice().buffer));
    stored = { document: JSON.parse(decodeText(entries[DOCUMENT])), levels };
  } catch (error) {
    throw error instanceof InputError ? error : damaged(name, reasonOf(error));
  }
  return restoreProject(name, stored);
}
