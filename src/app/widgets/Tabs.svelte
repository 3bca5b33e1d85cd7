<script lang="ts" generics="Name extends string">
  interface Props {
    tabs: readonly { name: Name; label: string; count?: number; tone?: string }[];
    current: Name | undefined;
    choose: (name: Name) => void;
  }
  let { tabs, current, choose }: Props = $props();

  function onkeydown({ key, currentTarget }: KeyboardEvent & { currentTarget: HTMLElement }) {
    const next = {
      ArrowLeft: currentTarget.previousElementSibling,
      ArrowRight: currentTarget.nextElementSibling,
    }[key];
    if (!(next instanceof HTMLElement)) return;
    next.focus();
    next.click();
  }
</script>

<div role="tablist">
  {#each tabs as { name, label, count, tone } (name)}
    <button role="tab" aria-selected={name === current} onclick={() => choose(name)} {onkeydown}>
      {label}
      {#if count}<span class={tone}>{count}</span>{/if}
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    flex: none;
  }
  button {
    height: 36px;
    border-radius: 0;
    color: var(--muted);
    font-weight: 500;
    white-space: nowrap;
  }
  [aria-selected='true'] {
    box-shadow: inset 0 -2px var(--accent);
    color: var(--accent);
  }
  span {
    padding: 0 6px;
    border-radius: 9px;
    background: var(--warn-wash);
    color: var(--warn-ink);
    font-size: var(--text-xs);
  }
  .fail {
    background: var(--fail-ink);
    color: white;
  }
</style>
