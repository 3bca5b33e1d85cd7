<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    icon: LucideIcon;
    /** It holds settings and not commands, so a click inside does not close it. */
    staysOpen?: boolean;
    children: Snippet;
  }
  let { label, icon: Icon, staysOpen = false, children }: Props = $props();

  const id = $props.id();
  let button: HTMLElement;
  let menu: HTMLElement;

  function place() {
    const { left, right, bottom } = button.getBoundingClientRect();
    const onLeft = left < window.innerWidth / 2;
    menu.style.inset = `${bottom + 4}px ${onLeft ? 'auto' : `${window.innerWidth - right}px`} auto ${onLeft ? `${left}px` : 'auto'}`;
  }
</script>

<button bind:this={button} popovertarget={id}><Icon size={16} />{label}</button>
<div
  bind:this={menu}
  {id}
  popover
  class="menu card"
  onbeforetoggle={place}
  onclickcapture={() => staysOpen || menu.hidePopover()}
>
  {@render children()}
</div>

<style>
  .menu {
    margin: 0;
    padding: var(--space-1);
    border: 1px solid var(--line);
    color: inherit;
  }
  .menu > :global(button) {
    display: grid;
    justify-content: start;
    gap: 0;
    width: 320px;
    padding: var(--space-2);
    text-align: left;
  }
</style>
