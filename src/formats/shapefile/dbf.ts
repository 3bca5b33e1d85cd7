import { message } from '../../i18n/messages';
import { InputError, type InputFile } from '../input-error';
import { checkLimit } from '../limits';
import { decodeText } from '../text';

/** The rows of a dBase table; a deleted one is undefined. shpjs's reader would bring those back to life. */
export function readDbf(
  { name, bytes }: InputFile,
  codePage?: string,
  wholeNames?: ReadonlyMap<string, string>,
): (Record<string, unknown> | undefined)[] {
  const damaged = () => new InputError(name, message('error.shapefile'));
  if (bytes.length < 33) throw damaged();
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const count = view.getUint32(4, true);
  const start = view.getUint16(8, true);
  const width = view.getUint16(10, true);
  if (!width || start + count * width > bytes.length) throw damaged();
  checkLimit(name, 'features', count);

  const decode = decoderOf(codePage);
  const textAt = (from: number, length: number) => {
    const cell = bytes.subarray(from, from + length);
    const end = cell.indexOf(0);
    return decode(end < 0 ? cell : cell.subarray(0, end)).trim();
  };
  const fields: { title: string; type: string; offset: number; length: number }[] = [];
  let offset = 1;
  for (let at = 32; at + 32 <= start && bytes[at] !== 13; at += 32) {
    let title = wholeNames?.get(textAt(at, 11)) ?? textAt(at, 11);
    while (fields.some((field) => field.title === title)) title += '_';
    fields.push({ title, type: String.fromCharCode(bytes[at + 11]), offset, length: bytes[at + 16] });
    offset += bytes[at + 16];
  }
  if (offset > width) throw damaged();

  return Array.from({ length: count }, (_, row) => {
    const from = start + row * width;
    if (bytes[from] === 0x2a) return undefined;
    return Object.fromEntries(
      fields.map(({ title, type, offset, length }) => [title, valueOf(type, textAt(from + offset, length))]),
    );
  });
}

function valueOf(type: string, text: string): unknown {
  if (type === 'L') return /^[yt]/i.test(text) ? true : /^[nf]/i.test(text) ? false : null;
  if (type !== 'N' && type !== 'F') return text || null;
  if (/^(\**|-?nan)$/i.test(text)) return null;
  const number = Number(text.replace(',', '.'));
  // A long id would lose its last digits as a number.
  return Number.isFinite(number) && !/^\d{16,}$/.test(text) ? number : text;
}

/** A .cpg is trusted for other alphabets. For ours it is often wrong, and the bytes tell better. */
function decoderOf(codePage = ''): (bytes: Uint8Array) => string {
  const label = codePage
    .trim()
    .replace(/^(?:ANSI ?|CP)?(125\d)$/i, 'windows-$1')
    .replace(/^8859-?/, 'iso-8859-');
  try {
    const decoder = new TextDecoder(label);
    if (!['utf-8', 'windows-1252'].includes(decoder.encoding)) return (bytes) => decoder.decode(bytes);
  } catch {
    // No label, or one that is not known.
  }
  return (bytes) => (bytes.every((byte) => byte < 128) ? String.fromCharCode(...bytes) : decodeText(bytes));
}
