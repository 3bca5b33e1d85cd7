<script lang="ts">
  import type { Element } from '../../../model/elements';
  import { fieldValue, type FlagField } from '../../../model/fields';
  import { t } from '../../state/language';
  import { update } from '../attributes';
  import { MIXED, sharedValue } from './shared-value';

  let {
    elements,
    field,
    label,
  }: {
    elements: readonly Element[];
    field: Exclude<FlagField, 'startsDry'>;
    label?: string;
  } = $props();

  const value = $derived(sharedValue(elements, (element) => !!fieldValue(element, field)));
</script>

<label class="check">
  <input
    type="checkbox"
    checked={value === true}
    indeterminate={value === MIXED}
    onchange={({ currentTarget: { checked } }) =>
      update(elements, (element) => ({ ...element, [field]: checked || undefined }))}
  />
  {label ?? t(`flag.${field}`)}
</label>

<style>
  label {
    font-size: var(--text-s);
  }
</style>
