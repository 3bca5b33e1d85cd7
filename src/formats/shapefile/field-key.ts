import Papa from 'papaparse';
import { decodeText, encodeText } from '../text';

/** A .dbf has ten letters for a name. This file, beside the layers, gives each one's whole name. */
export const KEY_FILE = 'rasante-fields.csv';

export function writeFieldKey(names: ReadonlyMap<string, string>): Uint8Array {
  const data = [...names].map(([whole, short]) => [short, whole]);
  return encodeText(
    `\ufeff${Papa.unparse({ fields: ['field', 'property'], data }, { escapeFormulae: true })}\r\n`,
  );
}

export function readFieldKey(bytes: Uint8Array): Map<string, string> {
  const { data } = Papa.parse<string[]>(decodeText(bytes), { delimiter: ',', skipEmptyLines: true });
  return new Map(data.slice(1).map(([short, whole = short]) => [short, whole.replace(/^'(?=[=+\-@])/, '')]));
}
