import { formatRemark, InputError } from '../formats/input-error';
import type { Translator } from '../i18n/translator';

export class RasanteError extends Error {
  override name = 'RasanteError';
}

/** Bad input becomes the public error, in the caller's language. Anything else is a fault of Rasante's, and passes through. */
export function rethrow(translator: Translator, error: unknown): never {
  throw error instanceof InputError ? new RasanteError(formatRemark(translator, error.remark)) : error;
}

export const withPublicErrors = <Result>(translator: Translator, work: () => Promise<Result>) =>
  work().catch((error) => rethrow(translator, error));
