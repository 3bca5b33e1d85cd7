<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import type { Unit } from '../../report/units';
  import { t } from '../state/language';
  import Entry from './Entry.svelte';
  import IconButton from './IconButton.svelte';
  import { numberCommit, typedText } from './typed';

  type TableRow = Record<string, number | undefined>;
  interface Column {
    name: string;
    heading: string;
    unit: Unit;
    range: readonly [number, number];
  }
  interface Props {
    label: string;
    title?: string;
    columns: readonly Column[];
    rows: readonly TableRow[];
    /** Returns why not, if the rows are refused. */
    set: (rows: readonly TableRow[]) => string | undefined;
    button?: Snippet;
  }
  let { label, title, columns, rows, set, button }: Props = $props();

  /** The blank last row joins the others once all its cells are filled. */
  let pending = $state.raw<TableRow>({});

  function commit(index: number, { name, unit, range }: Column) {
    return numberCommit(unit, range, (value) => {
      if (index < rows.length) return set(rows.with(index, { ...rows[index], [name]: value }));
      const row = { ...pending, [name]: value };
      const complete = columns.every((column) => row[column.name] !== undefined);
      const refusal = complete ? set([...rows, row]) : undefined;
      if (!refusal) pending = complete ? {} : row;
      return refusal;
    });
  }
</script>

<div class="table" role="group" aria-label={label}>
  <span class="name" {title}>{label}</span>
  <span>{@render button?.()}</span>
  {#each columns as { name, heading } (name)}<span class="aside">{heading}</span>{/each}
  <span></span>
  {#each [...rows, pending] as row, i (i)}
    {#each columns as column (column.name)}
      <Entry
        label="{column.heading} {i + 1}"
        text={typedText(row[column.name], { ...column.unit, digits: 6 })}
        placeholder={i === rows.length ? '+' : ''}
        unit=""
        commit={commit(i, column)}
      />
    {/each}
    {#if i < rows.length}<IconButton
        icon={X}
        label={t('field.removeRow')}
        onclick={() => set(rows.toSpliced(i, 1))}
      />{/if}
  {/each}
</div>

<style>
  .table {
    display: grid;
    grid-template-columns: 1fr 1fr var(--control);
    align-items: center;
    gap: 2px var(--space-1);
    margin: var(--space-1) 0;
    font-size: var(--text-s);
  }
  .name {
    grid-column: span 2;
  }
  .aside {
    text-align: right;
  }
</style>
