import { message } from '../i18n/messages';
import { InputError } from './input-error';

/** Well above real use. Past them a file is refused before it can exhaust the memory. */
export const LIMITS = {
  megabytes: 500,
  unzippedMegabytes: 1000,
  zipEntries: 5000,
  zipDepth: 3,
  features: 1_000_000,
  vertices: 10_000_000,
  columns: 2000,
  cells: 100_000_000,
  nesting: 100,
};

export function checkLimit(file: string, what: keyof typeof LIMITS, found: number): void {
  if (found > LIMITS[what])
    throw new InputError(file, message(`limit.${what}`, { found: Math.ceil(found), limit: LIMITS[what] }));
}

export const checkFileSize = (file: string, bytes: number) => checkLimit(file, 'megabytes', bytes / 1e6);
