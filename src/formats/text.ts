import { message } from '../i18n/messages';
import { InputError, type InputFile } from './input-error';

/** UTF-16 by its mark or its zero bytes, else UTF-8 if it is mostly valid, else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0))
    return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second))
    return new TextDecoder('utf-16be').decode(bytes);
  const text = new TextDecoder().decode(bytes);
  if (!text.includes('\ufffd')) return text;
  // One stray byte must not garble the accents of a whole UTF-8 file.
  const count = (characters: RegExp) => text.match(characters)?.length ?? 0;
  if (count(/[\u00a0-\ufffc]/g) > count(/\ufffd/g)) return text;
  // Unless streaming, Node 20 reads this label as Latin-1 and loses the euro sign, quotes and dashes.
  return new TextDecoder('windows-1252').decode(bytes, { stream: true });
}

export function textOf({ name, bytes }: InputFile): string {
  // Old tools pad or close a file with NUL or Ctrl+Z.
  let text = decodeText(bytes);
  let end = text.length;
  while (end && (text.charCodeAt(end - 1) === 0 || text.charCodeAt(end - 1) === 26)) end--;
  text = text.slice(0, end);
  if (!text.trim()) throw new InputError(name, message('error.empty'));
  return text;
}

export function placeAt(text: string, offset: number) {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return message('place.line', {
    line: String(lines.length),
    column: String(lines[lines.length - 1].length + 1),
  });
}

export const encodeText = (text: string) => new TextEncoder().encode(text);

/** Without the characters that XML cannot hold at all. */
export const xmlSafe = (text: string) => text.replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '');
