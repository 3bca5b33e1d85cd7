/** In the package, `contract-types.ts` replaces this file with the same types written out. */

export type { Kind } from '../model/kinds';
export type { Settings } from '../model/settings';
export type { Rule } from '../standards/findings';
export type Inputs = Record<string, unknown>;
export type Results = Record<string, unknown>;
