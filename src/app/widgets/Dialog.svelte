<script lang="ts">
  import type { Snippet } from 'svelte';

  let {
    title,
    wide = false,
    onclose,
    children,
    actions,
  }: { title: string; wide?: boolean; onclose: () => void; children: Snippet; actions: Snippet } = $props();
</script>

<dialog
  class="card"
  style:width={wide ? '640px' : undefined}
  aria-label={title}
  {onclose}
  {@attach (dialog) => dialog.showModal()}
>
  <h2>{title}</h2>
  <div class="body stack">{@render children()}</div>
  <div class="actions">{@render actions()}</div>
</dialog>

<style>
  dialog[open] {
    display: grid;
    grid-template-rows: auto minmax(0, 1fr) auto;
    gap: var(--space-3);
    width: 600px;
    padding: var(--space-4);
    border: 0;
    color: inherit;
  }
  dialog::backdrop {
    background: #1c273359;
  }
  .body {
    overflow-y: auto;
  }
  .actions {
    justify-content: end;
  }
</style>
