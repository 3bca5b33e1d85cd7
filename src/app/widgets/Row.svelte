<!-- One line of a form: a name, its control, room for a button, and a word on where the value comes from. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let {
    label,
    note,
    title,
    children,
    button,
  }: { label: string; note?: string; title?: string; children: Snippet; button?: Snippet } = $props();
</script>

<div class="row">
  <span {title}>{label}</span>
  {@render children()}
  {@render button?.()}
  {#if note}<span class="aside">{note}</span>{/if}
</div>

<style>
  .row {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 44% var(--control);
    align-items: center;
    gap: 0 var(--space-1);
    font-size: var(--text-s);
  }
  .aside {
    grid-column: 1 / -1;
    padding: 2px calc(var(--control) + var(--space-1)) 0 0;
    text-align: right;
  }
</style>
