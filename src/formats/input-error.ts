import { closest } from 'fastest-levenshtein';
import type { Bounds } from '../geo/position';
import { message, type Message } from '../i18n/messages';
import type { Translator } from '../i18n/translator';
import type { Key } from '../model/elements';

export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

/** Something said of a file: where, and what. */
export interface Remark {
  file?: string;
  place?: Message;
  message: Message;
  /** Something was assumed or left out, and the user should look. */
  caution?: boolean;
  /** What on the map it speaks of. */
  targets?: readonly Target[];
}

/** An element, or the place of something that did not become one. */
export type Target = Key | Bounds;

/** Bad input. The message gives the cause and the cure, in whichever language it is shown. */
export class InputError extends Error {
  readonly remark: Remark;

  constructor(file: string | undefined, message: Message, place?: Message) {
    super(`${file ?? ''} ${JSON.stringify(message)}`);
    this.remark = { file, place, message };
  }
}

export function formatRemark(translator: Translator, { file, place, message }: Remark): string {
  const where = [file, place && translator.format(place)].filter(Boolean).join(', ');
  return where ? `${where}: ${translator.format(message)}` : translator.format(message);
}

/** A value as a message may quote it. */
export function excerpt(value: unknown): string {
  const text = typeof value === 'string' ? value : (JSON.stringify(value) ?? '');
  return (text.length > 60 ? `${text.slice(0, 60)}…` : text).replace(/\p{Cc}+/gu, ' ');
}

export function nearestName(name: string, known: readonly string[]): string {
  const lower = known.map((one) => one.toLowerCase());
  return known[lower.indexOf(closest(name.slice(0, 100).toLowerCase(), lower))] ?? '';
}

export const reasonOf = (error: unknown) => excerpt(error instanceof Error ? error.message : error);

export function remarkOf(error: unknown): Remark {
  return error instanceof InputError
    ? error.remark
    : { message: message('notice.reason', { reason: reasonOf(error) }) };
}
