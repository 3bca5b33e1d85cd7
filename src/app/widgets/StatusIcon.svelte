<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import OctagonAlert from '@lucide/svelte/icons/octagon-alert';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Status } from '../../standards/findings';

  let { status, size = 14 }: { status: Status; size?: number } = $props();

  const Icon = $derived({ pass: CircleCheck, warn: TriangleAlert, fail: OctagonAlert }[status]);
</script>

<Icon {size} strokeWidth={2.4} style="flex: none; color: var(--{status === 'warn' ? 'warn-ink' : status})" />
