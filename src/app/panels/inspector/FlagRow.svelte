<script lang="ts">
  import type { Element } from '../../../model/elements';
  import { t } from '../../state/language';
  import { update } from '../attributes';
  import { MIXED, sharedValue } from './shared-value';

  let {
    elements,
    field,
    label,
  }: {
    elements: readonly Element[];
    field:
      | 'existing'
      | 'footway'
      | 'branch'
      | 'carriesOnly'
      | 'hydrant'
      | 'closed'
      | 'heldOpen'
      | 'checkValve'
      | 'gateAtFrom'
      | 'gateAtTo'
      | 'rectangular'
      | 'inSeries'
      | 'surgeProtected'
      | 'timedStart';
    label?: string;
  } = $props();

  const value = $derived(
    sharedValue(elements, (element) => !!(element as Partial<Record<typeof field, boolean>>)[field]),
  );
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
