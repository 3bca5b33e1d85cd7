<script lang="ts">
  import { t } from '../state/language';
  import { view } from '../state/view.svelte';
</script>

<div role="group" aria-label={t('system.label')}>
  {#each ['sewer', 'water'] as const as system (system)}
    <button aria-pressed={view.system === system} onclick={() => (view.system = system)}>
      {t(`system.${system}`)}
    </button>
  {/each}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: 1fr 1fr;
    border: 1px solid var(--line);
    border-radius: 7px;
  }
</style>
