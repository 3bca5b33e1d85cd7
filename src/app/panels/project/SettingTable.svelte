<script lang="ts">
  import { X } from '@lucide/svelte';
  import type { Snippet } from 'svelte';
  import type { MessageKey } from '../../../i18n/words';
  import type { Spec } from '../../../model/settings';
  import { t } from '../../state/language';
  import Entry from '../../widgets/Entry.svelte';
  import IconButton from '../../widgets/IconButton.svelte';
  import { numberCommit, PLAIN, typedText } from '../../widgets/typed';
  import { setSetting, typingUnit } from './settings';

  type TableRow = Record<string, number | undefined>;
  interface Props {
    path: string;
    spec: Extract<Spec, { type: 'table' }>;
    label: string;
    title: string;
    rows: readonly TableRow[];
    button: Snippet;
  }
  let { path, spec, label, title, rows, button }: Props = $props();

  /** The blank last row joins the setting once all its cells are filled. */
  let pending = $state.raw<TableRow>({});

  const heading = (column: string) => t(`cell.${column}` as MessageKey);

  function commit(index: number, column: string) {
    const bounds = spec.columns[column];
    const unit = typingUnit(column);
    return numberCommit(unit, bounds.type === 'number' ? [bounds.min, bounds.max] : [0, 0], (value) => {
      if (index < rows.length) return setSetting(path, rows.with(index, { ...rows[index], [column]: value }));
      const row = { ...pending, [column]: value };
      const complete = spec.required.every((name) => row[name] !== undefined);
      const refusal = complete ? setSetting(path, [...rows, row]) : undefined;
      if (!refusal) pending = complete ? {} : row;
      return refusal;
    });
  }

  /** With its last row gone, a table that may be a plain limit is switched off. */
  const remove = (index: number) =>
    setSetting(path, rows.length > 1 ? rows.toSpliced(index, 1) : spec.plain ? null : undefined);
</script>

<div class="table" role="group" aria-label={label}>
  <span class="name" {title}>{label}</span>
  <span>{@render button()}</span>
  {#each spec.required as column (column)}<span class="aside">{heading(column)}</span>{/each}
  <span></span>
  {#each [...rows, pending] as row, i (i)}
    {#each spec.required as column (column)}
      <Entry
        label="{heading(column)} {i + 1}"
        text={typedText(row[column], PLAIN)}
        placeholder={i === rows.length ? '+' : ''}
        unit=""
        commit={commit(i, column)}
      />
    {/each}
    {#if i < rows.length}<IconButton icon={X} label={t('field.removeRow')} onclick={() => remove(i)} />{/if}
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
