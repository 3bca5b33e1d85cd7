<script lang="ts">
  import Lock from '@lucide/svelte/icons/lock';
  import LockOpen from '@lucide/svelte/icons/lock-open';
  import { isLocked, type Element } from '../../../model/elements';
  import type { Lockable, NumberField } from '../../../model/fields';
  import { t } from '../../state/language';
  import IconButton from '../../widgets/IconButton.svelte';
  import { setLock } from '../attributes';

  let {
    elements,
    field,
    label,
  }: { elements: readonly Element[]; field: Lockable & NumberField; label: string } = $props();

  const locked = $derived(
    elements.every((one) => isLocked(one, field) || (field === 'diameter' && isLocked(one, 'nominal'))),
  );
</script>

<IconButton
  icon={locked ? Lock : LockOpen}
  label={t('edit.lock', { name: label })}
  aria-pressed={locked}
  onclick={() => setLock(elements, field, !locked)}
/>
