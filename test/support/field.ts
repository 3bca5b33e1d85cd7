import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

/** A file of the field data, whose folder RASANTE_FIELD_DATA names. */
export function fieldFile(path) {
  const file = resolve(process.env.RASANTE_FIELD_DATA ?? '../shared/field-data', path);
  if (!existsSync(file))
    throw new Error(`${file} is missing. Set RASANTE_FIELD_DATA to the field data's folder.`);
  return file;
}
