<script lang="ts">
  import type { Element, Link } from '../../../model/elements';
  import { t } from '../../state/language';
  import { update } from '../attributes';
  import { MIXED, sharedValue } from './shared-value';

  let {
    elements,
    field,
  }: { elements: readonly Element[]; field: 'existing' | 'footway' | 'branch' | 'carriesOnly' } = $props();

  const value = $derived(sharedValue(elements, (element) => !!(element as Link)[field]));
</script>

<label class="check">
  <input
    type="checkbox"
    checked={value === true}
    indeterminate={value === MIXED}
    onchange={({ currentTarget: { checked } }) =>
      update(elements, (element) => ({ ...element, [field]: checked || undefined }))}
  />
  {t(`flag.${field}`)}
</label>

<style>
  label {
    font-size: var(--text-s);
  }
</style>
