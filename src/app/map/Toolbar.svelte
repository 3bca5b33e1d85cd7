<script lang="ts">
  import CircleDot from '@lucide/svelte/icons/circle-dot';
  import SquareArrowUp from '@lucide/svelte/icons/square-arrow-up';
  import TrendingUp from '@lucide/svelte/icons/trending-up';
  import Cylinder from '@lucide/svelte/icons/cylinder';
  import Droplet from '@lucide/svelte/icons/droplet';
  import Fan from '@lucide/svelte/icons/fan';
  import FireExtinguisher from '@lucide/svelte/icons/fire-extinguisher';
  import Hourglass from '@lucide/svelte/icons/hourglass';
  import House from '@lucide/svelte/icons/house';
  import MousePointer2 from '@lucide/svelte/icons/mouse-pointer-2';
  import Pentagon from '@lucide/svelte/icons/pentagon';
  import Route from '@lucide/svelte/icons/route';
  import Signpost from '@lucide/svelte/icons/signpost';
  import SquareArrowDown from '@lucide/svelte/icons/square-arrow-down';
  import Triangle from '@lucide/svelte/icons/triangle';
  import Waypoints from '@lucide/svelte/icons/waypoints';
  import { t } from '../state/language';
  import { toolbox } from '../tools/toolbox.svelte';
  import { TOOLS, type ToolName } from '../tools/tools';

  const ICONS = {
    select: MousePointer2,
    sewer: Waypoints,
    manhole: CircleDot,
    outfall: Triangle,
    lift_station: SquareArrowUp,
    force_main: TrendingUp,
    area: Pentagon,
    building: House,
    water: Route,
    tank: Cylinder,
    source: Droplet,
    hydrant: FireExtinguisher,
    valve: Hourglass,
    break_chamber: SquareArrowDown,
    pump: Fan,
    street: Signpost,
  };
</script>

<div class="tools card" role="toolbar" aria-orientation="vertical" aria-label={t('tool.all')}>
  {#each Object.keys(TOOLS) as ToolName[] as name (name)}
    {@const Icon = ICONS[name]}
    {@const key = TOOLS[name].key.toUpperCase()}
    <button
      class="icon {name}"
      class:wet={TOOLS[name].system === 'water'}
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
    grid-auto-flow: column;
    grid-template-rows: repeat(8, auto);
    gap: 0 2px;
    padding: var(--space-1);
  }
  button {
    position: relative;
    width: 32px;
    height: 32px;
  }
  .wet {
    grid-column: 2;
    color: var(--pass);
  }
  button:not(.wet, .street) {
    grid-column: 1;
  }
  .valve :global(svg) {
    rotate: 90deg;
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
    z-index: 1;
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
    left: 98px;
    max-width: calc(100% - 250px);
    opacity: 0.88;
  }
  .tools:hover + .hint {
    visibility: hidden;
  }
</style>
