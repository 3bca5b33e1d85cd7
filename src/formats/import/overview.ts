import { excerpt } from '../input-error';
import { samplesOf } from './column-samples';
import type { Reading } from './guess';
import { hasHeight, type Shape } from './layer';
import type { Heights, Role } from './options';
import { formOf } from './role-evidence';

/** What the import step shows of a layer: little enough to send from a worker. */
export interface Overview {
  file: string;
  count: number;
  form: Shape['type'];
  role: Role;
  isTable: boolean;
  /** It follows Rasante's own contract. */
  isOwn: boolean;
  namesCrs: boolean;
  hasHeights: boolean;
  heights?: Heights;
  /** Each column, with its first value. */
  columns: [name: string, example: string][];
  fields: Record<string, string | undefined>;
  units: Record<string, string | undefined>;
}

export function overviewOf(reading: Reading): Overview {
  const { layer, role, columns, units, heights } = reading;
  return {
    file: layer.file,
    count: layer.features.length,
    form: formOf(reading),
    role,
    isTable: layer.origin === 'table',
    isOwn: !!layer.header || columns.get('kind')?.[0] === 'kind',
    namesCrs: !!layer.crsName,
    hasHeights: layer.features.some(({ shape }) => hasHeight(shape)),
    heights,
    columns: [...samplesOf(layer)].map(([name, values]) => [name, excerpt(values[0] ?? '').slice(0, 14)]),
    fields: Object.fromEntries([...columns].map(([name, used]) => [name, used[0]])),
    units: Object.fromEntries(units),
  };
}
