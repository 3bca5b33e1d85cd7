import type { Overview } from '../../../formats/import/overview';
import { isAmong, type LayerChoice, type Role } from '../../../formats/import/options';
import { isMessageKey } from '../../../i18n/messages';
import { LINK_KINDS, LOAD_KINDS, NODE_KINDS } from '../../../model/kinds';
import { systemOfKind } from '../../../model/systems';
import { importer } from '../../state/importer.svelte';
import { t } from '../../state/language';

/** What a layer of each shape can be. */
export const ROLES_OF_FORM: Record<Overview['form'], readonly Role[]> = {
  point: [...NODE_KINDS, 'building', 'terrain', 'skip'],
  line: [...LINK_KINDS, 'street', 'lot', 'terrain', 'skip'],
  area: ['service_area', 'building', 'lot', 'terrain', 'skip'],
};

/** The fields worth offering for a layer, and any other that has been guessed. */
export function fieldsOf({ role, form, isTable, fields }: Overview): string[] {
  if (role === 'skip' || role === 'street' || role === 'lot') return [];
  const place = isTable && form === 'point' && !fields.wkt ? ['x', 'y'] : [];
  if (role === 'terrain')
    return [...(isTable && form === 'line' ? ['x', 'y'] : place), fields.ground_m ? 'ground_m' : 'z'];
  const isWater = systemOfKind(role) === 'water';
  const usual = isAmong(LOAD_KINDS, role)
    ? ['population']
    : isAmong(LINK_KINDS, role)
      ? [
          'from',
          'to',
          'diameter_mm',
          'material',
          'surveyed_length_m',
          ...(isWater ? ['hazen_c'] : ['invert_up_m', 'invert_down_m', 'manning_n']),
        ]
      : ['ground_m', ...(isWater ? ['demand_lps'] : ['invert_m', 'depth_m', 'inflow_lps']), 'population'];
  return [...new Set([...place, 'id', 'kind', ...usual, ...Object.keys(fields)])];
}

export function chooseForLayer(file: string, choice: LayerChoice): void {
  const { layers } = importer.options;
  importer.choose({ layers: { ...layers, [file]: { ...layers?.[file], ...choice } } });
}

const without = <Choice extends { file?: string; name: string }>(
  choices: readonly Choice[] = [],
  file: string,
  name: string,
) => choices.filter((choice) => choice.file !== file || choice.name !== name);

/** Choosing the other coordinate's column swaps the two. */
export function chooseColumn({ file, fields: now }: Overview, name: string, column: string): void {
  const other = { x: 'y', y: 'x' }[name];
  let fields = [...without(importer.options.fields, file, name), { file, name, column: column || null }];
  if (other && now[other] === column)
    fields = [...without(fields, file, other), { file, name: other, column: now[name] ?? null }];
  importer.choose({ fields, units: without(importer.options.units, file, name) });
}

export function chooseUnit(file: string, name: string, unit: string): void {
  importer.choose({ units: [...without(importer.options.units, file, name), { file, name, unit }] });
}

export function fieldLabel(name: string): string {
  const key = `import.field.${name}`;
  return isMessageKey(key) ? t(key) : name;
}
