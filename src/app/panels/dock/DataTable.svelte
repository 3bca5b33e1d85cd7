<script lang="ts" module>
  import type { ColumnName } from '../../../report/table';
  import type { Commit } from '../../widgets/typed';

  export type Editors<Row> = Partial<
    Record<ColumnName, { commit(row: Row): Commit; locked?(row: Row): boolean }>
  >;
</script>

<script lang="ts" generics="Row extends { element: Element }">
  import Lock from '@lucide/svelte/icons/lock';
  import Pencil from '@lucide/svelte/icons/pencil';
  import { untrack } from 'svelte';
  import { findingsOf, type Results } from '../../../design/results';
  import type { Element, Key } from '../../../model/elements';
  import { rowSorter, type Column, type Table } from '../../../report/table';
  import { statusOf } from '../../../standards/findings';
  import { editor } from '../../state/editor.svelte';
  import { bareAmount, t, translator, shown } from '../../state/language';
  import { view } from '../../state/view.svelte';
  import Entry from '../../widgets/Entry.svelte';
  import StatusIcon from '../../widgets/StatusIcon.svelte';

  let { table, results, editors }: { table: Table<Row>; results: Results; editors: Editors<Row> } = $props();

  const ROW_HEIGHT = 26;
  const HEAD_HEIGHT = 50;
  const SPARE_ROWS = 4;
  const WIDTHS: Partial<Record<ColumnName, number>> = {
    status: 100,
    from: 76,
    to: 76,
    length: 72,
    nominal: 52,
    slope: 76,
    formulaSlope: 92,
    groundDown: 92,
    invertDown: 92,
    depthDown: 92,
    initialFlow: 68,
    finalFlow: 68,
    designFlow: 76,
    depthRatio: 62,
    velocity: 74,
    criticalVelocity: 74,
    shear: 68,
    easting: 108,
    northing: 116,
    groundSource: 210,
    findings: 420,
    material: 120,
    head: 96,
    kind: 130,
  };

  let scroller = $state<HTMLElement>();
  let [scrolled, height] = $state([0, 0]);
  let sort = $state<{ name: ColumnName; direction: 1 | -1 }>();
  let editing = $state<{ key: Key; name: ColumnName }>();

  const sortRows = rowSorter();
  const columns = $derived(
    table.columns.map((column) => ({ ...column, unit: column.unit && shown(column.unit) })),
  );
  const rows = $derived(
    sortRows(table.rows, columns.find(({ name }) => name === sort?.name) ?? columns[0], sort?.direction ?? 1),
  );
  // Only the rows in view are in the page.
  const first = $derived(Math.max(0, Math.floor(scrolled / ROW_HEIGHT) - SPARE_ROWS));
  const visible = $derived(rows.slice(first, first + Math.ceil(height / ROW_HEIGHT) + 2 * SPARE_ROWS));
  const widthOf = ({ name }: Column<Row>) => WIDTHS[name] ?? 88;
  const latest = $derived(editor.selected.at(-1)?.key);

  $effect(() => {
    const key = latest;
    untrack(() => {
      const top = rows.findIndex(({ element }) => element.key === key) * ROW_HEIGHT;
      if (!scroller || top < 0) return;
      const room = scroller.clientHeight - HEAD_HEIGHT - ROW_HEIGHT;
      if (top < scroller.scrollTop || top > scroller.scrollTop + room) scroller.scrollTop = top - room / 2;
    });
  });

  function pick(event: MouseEvent, { element }: Row) {
    if (editing?.key === element.key) return;
    if (event.ctrlKey || event.metaKey) return editor.toggle(element.key);
    const [from, to] = [latest, element.key].map((key) => rows.findIndex((row) => row.element.key === key));
    const span =
      event.shiftKey && from >= 0 ? rows.slice(Math.min(from, to), Math.max(from, to) + 1) : [{ element }];
    editor.select(span.map((row) => row.element.key));
    if (span.length === 1) view.showElement(editor.project, element);
  }

  /** As in a spreadsheet: Enter and the arrows go on along the column, and Tab along the row. */
  function moveOn({ element }: Row, name: ColumnName, event?: KeyboardEvent) {
    // The last entry says that it is done once more as it is taken away.
    if (editing?.key !== element.key || editing.name !== name) return;
    editing = undefined;
    if (event?.key === 'Escape') scroller?.focus();
    if (!event || event.key === 'Escape') return;
    const step = event.key === 'ArrowUp' || event.shiftKey ? -1 : 1;
    const names = columns.map((column) => column.name).filter((one) => editors[one]);
    const across = event.key === 'Tab';
    const row = rows[rows.findIndex((one) => one.element.key === element.key) + (across ? 0 : step)];
    const next = names[names.indexOf(name) + (across ? step : 0)];
    if (!row || !next) return;
    editor.select([row.element.key]);
    editing = { key: row.element.key, name: next };
  }

  function onkeydown(event: KeyboardEvent) {
    if (event.target !== scroller || !['ArrowUp', 'ArrowDown', 'Enter'].includes(event.key)) return;
    event.preventDefault();
    event.stopPropagation();
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key] ?? 0;
    const row = rows[Math.max(0, rows.findIndex(({ element }) => element.key === latest) + step)];
    const name = columns.find((column) => editors[column.name])?.name;
    if (!row) return;
    editor.select([row.element.key]);
    if (!step && name) editing = { key: row.element.key, name };
  }

  function typedOf({ value, unit }: Column<Row>, row: Row): string {
    const held = value(row) ?? '';
    return typeof held === 'number' && unit
      ? translator().plain(held * unit.perSi, unit.digits)
      : String(held);
  }

  const order = (name: ColumnName) =>
    sort?.name !== name ? undefined : sort.direction > 0 ? 'ascending' : 'descending';
</script>

{#if !rows.length}
  <p class="empty">{t('dock.empty')}</p>
{:else}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <div
    class="scroller"
    role="group"
    tabindex="0"
    aria-label={t('help.table')}
    {onkeydown}
    bind:this={scroller}
    bind:clientHeight={height}
    onscroll={({ currentTarget }) => (scrolled = currentTarget.scrollTop)}
  >
    <table
      style:width="{columns.reduce((sum, column) => sum + widthOf(column), 0)}px"
      style:--row="{ROW_HEIGHT}px"
      aria-rowcount={rows.length + 1}
    >
      <thead>
        <tr style:height="{HEAD_HEIGHT}px">
          {#each columns as column (column.name)}
            {@const { name, unit } = column}
            <th style:width="{widthOf(column)}px" class:number={unit} aria-sort={order(name)}>
              <button
                title={editors[name] && t('dock.editable')}
                onclick={() => (sort = { name, direction: order(name) === 'ascending' ? -1 : 1 })}
              >
                {t(`column.${name}`)}
                <span class="unit">
                  {#if editors[name]}<Pencil size={9} />{/if}
                  {unit?.symbol}
                  {order(name) && (order(name) === 'ascending' ? '↑' : '↓')}
                </span>
              </button>
            </th>
          {/each}
        </tr>
      </thead>
      <tbody>
        <tr aria-hidden="true" style:height="{first * ROW_HEIGHT}px"></tr>
        {#each visible as row (row.element.key)}
          {@const { key } = row.element}
          {@const status = statusOf(findingsOf(results, key))}
          <tr class={status} class:chosen={editor.selection.has(key)} onclick={(event) => pick(event, row)}>
            {#each columns as column (column.name)}
              {@const { name, unit } = column}
              {@const value = column.value(row)}
              {@const cellEditor = editors[name]}
              {@const open = editing?.key === key && editing.name === name}
              <td
                class:number={unit}
                class:editable={cellEditor}
                class:open
                title={unit ? undefined : String(value ?? '')}
                ondblclick={() => cellEditor && (editing = { key, name })}
              >
                {#if open && cellEditor}
                  <div class="editor">
                    <Entry
                      label={t(`column.${name}`)}
                      text={typedOf(column, row)}
                      unit={unit && ''}
                      commit={cellEditor.commit(row)}
                      done={(key) => moveOn(row, name, key)}
                    />
                  </div>
                {:else}
                  {#if name === 'status'}<StatusIcon {status} size={12} />{/if}
                  {#if cellEditor?.locked?.(row)}<Lock size={10} />{/if}
                  {unit ? bareAmount(value as number | undefined, unit) : value}
                {/if}
              </td>
            {/each}
          </tr>
        {/each}
        <tr
          aria-hidden="true"
          style:height="{Math.max(0, rows.length - first - visible.length) * ROW_HEIGHT}px"
        ></tr>
      </tbody>
    </table>
  </div>
{/if}

<style>
  .scroller {
    height: 100%;
    overflow: auto;
    overflow-anchor: none;
  }
  table {
    border-spacing: 0;
    table-layout: fixed;
    font-size: var(--text-s);
    user-select: none;
  }
  th {
    position: sticky;
    top: 0;
    z-index: 2;
    padding: 0;
    border-bottom: 1px solid var(--line);
    background: var(--wash);
    vertical-align: bottom;
  }
  th button {
    display: block;
    width: 100%;
    padding: 2px var(--space-2);
    border-radius: 0;
    font-size: var(--text-xs);
    font-weight: 600;
    line-height: 1.25;
    text-align: inherit;
  }
  .unit {
    display: block;
    height: 14px;
    color: var(--muted);
    font-weight: 400;
  }
  tr {
    background: white;
  }
  th,
  td {
    text-align: left;
  }
  td {
    position: relative;
    height: var(--row);
    padding: 0 var(--space-2);
    border-bottom: 1px solid var(--wash);
    background: inherit;
    white-space: nowrap;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  td :global(svg) {
    vertical-align: -1px;
  }
  .number {
    text-align: right;
  }
  :is(th, td):first-child {
    position: sticky;
    left: 0;
    z-index: 1;
    border-right: 1px solid var(--line);
    font-weight: 600;
  }
  th:first-child {
    z-index: 3;
  }
  tbody tr:hover {
    background: var(--accent-wash);
  }
  tr.fail {
    background: var(--fail-wash);
  }
  tbody tr.chosen {
    background: var(--chosen);
  }
  .editable {
    cursor: cell;
  }
  td.open {
    overflow: visible;
  }
  .editor {
    --control: var(--row);
    position: absolute;
    inset: 0 0 auto;
    z-index: 1;
    user-select: text;
  }
</style>
