import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

export const FIELD = process.env.RASANTE_FIELD_DATA ?? '../shared/field-data';

export function fieldFile(path) {
  const file = resolve(FIELD, path);
  if (!existsSync(file))
    throw new Error(`${file} is missing. Set RASANTE_FIELD_DATA to the field data's folder.`);
  return file;
}
