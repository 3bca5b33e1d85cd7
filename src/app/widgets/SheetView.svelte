<!-- A short table that is only read. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { cellText, type Sheet } from '../../report/sheet';
  import { translator } from '../state/language';

  let { sheet, heading }: { sheet: Sheet; heading?: Snippet<[number]> } = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="sheet" role="region" aria-label={sheet.title} tabindex="0">
  <table>
    <thead>
      <tr>
        {#each sheet.columns as { title, symbol, isNumber }, i (i)}
          <th class:number={isNumber}>
            {#if heading}{@render heading(i)}{:else}{title}{symbol ? ` (${symbol})` : ''}{/if}
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each sheet.rows as { cells, strong }, row (row)}
        <tr class:strong>
          {#each cells as cell, i (i)}<td class:number={sheet.columns[i].isNumber}>
              {cellText(translator(), cell)}
            </td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
  {#if sheet.remark}<p class="aside">{sheet.remark}</p>{/if}
</div>

<style>
  .sheet {
    height: 100%;
    overflow: auto;
  }
  table {
    min-width: min(100%, 760px);
    border-spacing: 0;
    font-size: var(--text-s);
  }
  th,
  td,
  p {
    padding: 3px var(--space-3);
    text-align: left;
  }
  th,
  td {
    border-bottom: 1px solid var(--line);
    overflow-wrap: anywhere;
  }
  th {
    position: sticky;
    top: 0;
    background: white;
    color: var(--muted);
    font-weight: 500;
    white-space: nowrap;
  }
  .number {
    text-align: right;
    white-space: nowrap;
  }
  .strong {
    background: var(--wash);
    font-weight: 600;
  }
</style>
