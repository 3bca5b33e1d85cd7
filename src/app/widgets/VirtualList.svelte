<!-- A list of any length that scrolls within its box. Only the rows in view are in the page. -->
<script lang="ts" generics="Item">
  import type { Snippet } from 'svelte';

  let {
    items,
    rowHeight,
    rowsShown,
    row,
  }: { items: readonly Item[]; rowHeight: number; rowsShown: number; row: Snippet<[Item]> } = $props();

  const SPARE_ROWS = 3;
  let scrolled = $state(0);
  const first = $derived(Math.max(0, Math.floor(scrolled / rowHeight) - SPARE_ROWS));
</script>

<div
  class="box"
  style:height="{rowsShown * rowHeight}px"
  onscroll={({ currentTarget }) => (scrolled = currentTarget.scrollTop)}
>
  <div class="all" style:height="{items.length * rowHeight}px">
    {#each items.slice(first, first + Math.ceil(rowsShown) + 2 * SPARE_ROWS) as item, i (first + i)}
      <div class="row" style:top="{(first + i) * rowHeight}px" style:height="{rowHeight}px">
        {@render row(item)}
      </div>
    {/each}
  </div>
</div>

<style>
  .box {
    overflow-y: auto;
  }
  .all {
    position: relative;
  }
  .row {
    position: absolute;
    display: grid;
    width: 100%;
    overflow: hidden;
  }
</style>
