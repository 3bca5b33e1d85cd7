import { parse, type ParseError } from 'jsonc-parser';
import { message } from '../i18n/messages';
import { excerpt, InputError, type InputFile } from './input-error';
import { checkLimit } from './limits';
import { placeAt, textOf } from './text';

/** Comments and trailing commas, which people type, are let through. Anything else is refused with its line. */
export function readJson(file: InputFile): unknown {
  const text = textOf(file);
  checkLimit(file.name, 'nesting', depthOf(text));
  try {
    return JSON.parse(text);
  } catch {
    const errors: ParseError[] = [];
    let value: unknown;
    try {
      value = parse(text, errors, { allowTrailingComma: true });
    } catch {
      throw new InputError(file.name, message('error.json', { text: excerpt(text) }));
    }
    if (!errors.length) return value;
    const { offset, length } = errors[0];
    const cut =
      !text.slice(offset + length).trim() && errors.some((error) => error.offset >= text.trimEnd().length);
    const near = excerpt(text.slice(offset, offset + 24).trim());
    throw new InputError(
      file.name,
      message(cut ? 'error.jsonCut' : 'error.json', { text: near }),
      placeAt(text, offset),
    );
  }
}

const [QUOTE, NEWLINE, BACKSLASH, OPEN, CLOSE] = [...'"\n\\{}'].map((sign) => sign.charCodeAt(0));

function depthOf(text: string): number {
  let depth = 0;
  let deepest = 0;
  let quoted = false;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === QUOTE) quoted = !quoted;
    else if (code === NEWLINE) quoted = false;
    else if (quoted) i += Number(code === BACKSLASH);
    // A bracket and its brace differ by one bit.
    else if ((code | 32) === OPEN) deepest = Math.max(deepest, ++depth);
    else if ((code | 32) === CLOSE) depth--;
  }
  return deepest;
}
