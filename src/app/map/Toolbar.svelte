<script lang="ts">
  import { CircleDot, House, MousePointer2, Pentagon, Triangle, Waypoints } from '@lucide/svelte';
  import { t } from '../state/language';
  import { toolbox } from '../tools/toolbox.svelte';
  import { TOOLS, type ToolName } from '../tools/tools';

  const ICONS = {
    select: MousePointer2,
    sewer: Waypoints,
    manhole: CircleDot,
    outfall: Triangle,
    area: Pentagon,
    building: House,
  };
</script>

<div class="tools card" role="toolbar" aria-orientation="vertical" aria-label={t('tool.all')}>
  {#each Object.keys(TOOLS) as ToolName[] as name (name)}
    {@const Icon = ICONS[name]}
    {@const key = TOOLS[name].key.toUpperCase()}
    <button
      class="icon {name}"
      aria-label={t(`tool.${name}`)}
      aria-keyshortcuts={key}
      aria-pressed={toolbox.name === name}
      onclick={() => toolbox.choose(name)}
    >
      <Icon size={19} />
      <span class="tip" aria-hidden="true">{t(`tool.${name}`)} <kbd>{key}</kbd></span>
    </button>
  {/each}
</div>
<p class="hint" role="status">{t(toolbox.preview.hint)}</p>

<style>
  .tools {
    position: absolute;
    top: var(--space-3);
    left: var(--space-3);
    z-index: 2;
    display: grid;
    gap: 2px;
    padding: var(--space-1);
  }
  button {
    position: relative;
    width: 34px;
    height: 34px;
  }
  button[aria-pressed='true'] {
    background: var(--accent);
    color: white;
  }
  .outfall :global(svg) {
    rotate: 180deg;
  }
  .tip,
  .hint {
    position: absolute;
    padding: var(--space-1) var(--space-2);
    border-radius: var(--radius);
    background: var(--ink);
    color: white;
    font-size: var(--text-s);
    pointer-events: none;
  }
  .tip {
    display: none;
    left: calc(100% + var(--space-3));
    white-space: nowrap;
  }
  button:is(:hover, :focus-visible) .tip {
    display: block;
  }
  kbd {
    margin-left: var(--space-1);
    padding: 0 var(--space-1);
    border: 1px solid #fff6;
    border-radius: 3px;
    font: inherit;
  }
  .hint {
    top: var(--space-3);
    left: 66px;
    max-width: calc(100% - 230px);
    opacity: 0.88;
  }
  .tools:hover + .hint {
    visibility: hidden;
  }
</style>
