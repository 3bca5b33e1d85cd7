<script lang="ts">
  import type { Map as MapLibre } from 'maplibre-gl';
  import { onMount } from 'svelte';
  import { documents } from '../state/documents.svelte';
  import { importer } from '../state/importer.svelte';
  import { planner } from '../state/planner.svelte';
  import { t } from '../state/language';
  import { displayedProject } from '../state/displayed-project.svelte';
  import { toolbox } from '../tools/toolbox.svelte';
  import { createMap } from './create-map';
  import CursorReadout from './CursorReadout.svelte';
  import Legend from './Legend.svelte';
  import MapButtons from './MapButtons.svelte';
  import MapContents from './MapContents.svelte';
  import Toolbar from './Toolbar.svelte';

  /** Called once the map is up or has failed, so that nothing else competes with it for a slow line. */
  let { onready }: { onready: () => void } = $props();

  let container: HTMLElement;
  let map = $state.raw<MapLibre>();
  let failed = $state(false);

  const cursor = $derived(
    toolbox.name !== 'select' || planner.placing ? 'crosshair' : toolbox.preview.hot ? 'pointer' : '',
  );
  $effect(() => {
    if (map) map.getCanvas().style.cursor = cursor;
  });

  onMount(() => {
    createMap(container)
      .then(
        (made) => (map = made),
        () => (failed = true),
      )
      .then(onready);
  });
</script>

<div class="frame">
  <div class="map" bind:this={container}></div>
  {#if failed}
    <p class="card failed">{t('map.noWebGl')}</p>
  {:else if map}
    <MapContents {map} />
    {#if !displayedProject.isPreview}<Toolbar />{/if}
    <MapButtons {map} />
    {#if documents.started && displayedProject.project.elements.size && !importer.found}<Legend />{/if}
    <CursorReadout {map} />
  {/if}
</div>

<style>
  .frame {
    position: relative;
    min-height: 0;
    overflow: hidden;
    background: #f3f0e8;
  }
  .map {
    position: absolute;
    inset: 0 0 var(--readout-height);
    font: inherit;
  }
  .map :global(canvas) {
    outline: none;
  }
  .map :global(.maplibregl-ctrl-attrib) {
    font-size: var(--text-xs);
  }
  .failed {
    position: absolute;
    inset: 40% 25% auto;
    padding: var(--space-4);
  }
</style>
