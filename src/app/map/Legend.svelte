<script lang="ts">
  import { designer } from '../state/designer.svelte';
  import { t, words } from '../state/language';
  import { preferences } from '../state/preferences.svelte';
  import StatusIcon from '../widgets/StatusIcon.svelte';
  import { COLOUR_CHOICES, colouringOf, STATUS_COLOURS } from './colouring';

  const { classes } = $derived(colouringOf(preferences.colourBy, designer.latest?.results, words()));
  const byStatus = $derived(preferences.colourBy === 'status');
</script>

<div class="legend card">
  <label>
    <span class="aside">{t('map.colourBy')}</span>
    <select bind:value={preferences.colourBy}>
      {#each COLOUR_CHOICES as choice (choice)}<option value={choice}>{t(`colour.${choice}`)}</option>{/each}
    </select>
  </label>
  <ul>
    {#each classes as { label, colour }, i (i)}
      <li><i style:background={colour}></i>{label}</li>
    {/each}
    {#each ['warn', 'fail'] as const as status (status)}
      <li>
        {#if byStatus}<i style:background={STATUS_COLOURS[status]}></i>{/if}
        <StatusIcon {status} />{t(`status.${status}`)}
      </li>
    {/each}
  </ul>
</div>

<style>
  .legend {
    position: absolute;
    bottom: calc(var(--readout-height) + var(--space-3));
    left: var(--space-3);
    display: grid;
    gap: var(--space-1);
    width: 208px;
    padding: var(--space-2);
    font-size: var(--text-s);
  }
  label {
    display: grid;
    gap: 2px;
  }
  ul {
    display: grid;
    grid-template-columns: auto auto;
    gap: 2px var(--space-2);
    max-height: 96px;
    overflow-y: auto;
    font-size: var(--text-xs);
  }
  li {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    white-space: nowrap;
  }
  i {
    flex: none;
    width: 12px;
    height: 5px;
    border-radius: 2px;
  }
</style>
