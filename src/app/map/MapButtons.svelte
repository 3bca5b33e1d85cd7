<script lang="ts">
  import Compass from '@lucide/svelte/icons/compass';
  import Layers from '@lucide/svelte/icons/layers';
  import Maximize from '@lucide/svelte/icons/maximize';
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import type { Map as MapLibre } from 'maplibre-gl';
  import { editor } from '../state/editor.svelte';
  import { t } from '../state/language';
  import { DECIMAL_CHOICES, preferences } from '../state/preferences.svelte';
  import { view } from '../state/view.svelte';
  import IconButton from '../widgets/IconButton.svelte';
  import Menu from '../widgets/Menu.svelte';
  import OnlineLayers from './OnlineLayers.svelte';

  let { map }: { map: MapLibre } = $props();

  function toggle3d() {
    view.threeD = !view.threeD;
    map.easeTo(view.threeD ? { pitch: 58 } : { pitch: 0, bearing: 0 });
  }
</script>

<div class="buttons">
  <div class="card">
    <Menu label={t('map.layers')} icon={Layers} staysOpen>
      <div class="layers stack">
        {#each ['hillshade', 'contours', 'labels'] as const as layer (layer)}
          <label class="check">
            <input type="checkbox" bind:checked={preferences[layer]} />{t(`map.${layer}`)}
          </label>
        {/each}
        <label class="check">
          <input type="checkbox" bind:checked={preferences.customary} />{t('map.customary')}
        </label>
        {#if preferences.customary}<p class="aside">{t('map.customaryAbout')}</p>{/if}
        <label class="check">
          {t('decimal.label')}
          <select bind:value={preferences.decimal}>
            {#each DECIMAL_CHOICES as choice (choice)}<option value={choice}>
                {t(`decimal.${choice}`)}
              </option>{/each}
          </select>
        </label>
        <OnlineLayers />
      </div>
    </Menu>
  </div>
  <div class="card column">
    <IconButton icon={Plus} label={t('map.zoomIn')} onclick={() => map.zoomIn()} />
    <IconButton icon={Minus} label={t('map.zoomOut')} onclick={() => map.zoomOut()} />
    <IconButton icon={Maximize} label={t('map.showAll')} onclick={() => view.showAll(editor.project, true)} />
    <IconButton icon={Compass} label={t('map.north')} onclick={() => map.resetNorth()} />
    <button class="icon" title={t('map.threeD')} aria-pressed={view.threeD} onclick={toggle3d}>3D</button>
  </div>
</div>

<style>
  .buttons {
    position: absolute;
    top: var(--space-3);
    right: var(--space-3);
    display: grid;
    justify-items: end;
    gap: var(--space-2);
  }
  .column {
    display: grid;
  }
  .layers {
    width: 300px;
    padding: var(--space-2);
  }
</style>
