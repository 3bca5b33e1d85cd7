import { FIELD_LIST } from '../model/fields';
import { WORK_KINDS, type WorkKind } from '../model/works';
import { RESULTS } from './result-names';

/** The names of the flat properties of the contract. */

/** Every name that a column can be read as. */
export const FIELD_NAMES: readonly string[] = [
  'id',
  'kind',
  'from',
  'to',
  'locked',
  ...FIELD_LIST.map(({ name }) => name),
];

/** Recomputed, so dropped when found in an input. */
export const RESULT_NAMES: ReadonlySet<string> = new Set(Object.values(RESULTS).flat());

/** A work's results are named for it, as in `work_ponds_bod_out_mgl`. */
export const workResultName = (kind: WorkKind, step: string) => `work_${kind}_${step}`;
export const isResultName = (name: string) =>
  RESULT_NAMES.has(name) ||
  (name.startsWith('work_') && WORK_KINDS.some((kind) => name.startsWith(workResultName(kind, ''))));
