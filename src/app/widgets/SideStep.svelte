<!-- A step that takes over the side panel and leaves the map free to be looked at. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let {
    title,
    late = false,
    onclose,
    children,
    actions,
  }: { title: string; late?: boolean; onclose: () => void; children: Snippet; actions: Snippet } = $props();
</script>

<svelte:window
  onkeydown={({ key, defaultPrevented }) => key === 'Escape' && !defaultPrevented && onclose()}
/>

<dialog open aria-label={title} class:late tabindex="-1" {@attach (dialog) => dialog.focus()}>
  <h2>{title}</h2>
  <div class="body stack">{@render children()}</div>
  <footer class="actions">{@render actions()}</footer>
</dialog>

<style>
  dialog {
    position: absolute;
    inset: 0;
    z-index: 2;
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
    width: auto;
    height: auto;
    padding: 0;
    border: 0;
    outline: 0;
    color: inherit;
  }
  /* Quick work ends before it shows. */
  .late {
    animation: wait 0.4s steps(1, end);
  }
  @keyframes wait {
    from {
      opacity: 0;
    }
  }
  h2,
  .body,
  footer {
    padding: var(--space-3) var(--space-4);
  }
  .body {
    padding-top: 0;
    overflow-y: auto;
  }
  footer {
    align-items: center;
    justify-content: end;
    border-top: 1px solid var(--line);
  }
</style>
