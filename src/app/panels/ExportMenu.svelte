<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { isPlainGrid, type Crs } from '../../geo/crs';
  import { networkOf } from '../../model/network';
  import { workingCrs } from '../../report/working-crs';
  import { editor } from '../state/editor.svelte';
  import { exporter } from '../state/exporter.svelte';
  import { t } from '../state/language';
  import Dialog from '../widgets/Dialog.svelte';
  import Menu from '../widgets/Menu.svelte';
  import CrsPicker from './import/CrsPicker.svelte';

  const crs = $derived(workingCrs(editor.project));
  const systems = $derived(
    (['sewer', 'water'] as const).filter((system) =>
      networkOf(editor.project).links.some(({ kind }) => kind === system),
    ),
  );

  let asking = $state(false);
  let other = $state.raw<Crs>();

  function exportOther() {
    asking = false;
    exporter.run('.geojson', { crs: other });
  }
</script>

<Menu label={t('file.export')} icon={Download}>
  {#each [['set', '.zip'], ['pdf', '.pdf'], ['dxf', '.dxf'], ['xlsx', '.xlsx']] as const as [name, extension] (name)}
    <button onclick={() => exporter.run(extension)}>
      {t(`export.${name}`)}<span class="aside">{t(`export.${name}About`)}</span>
    </button>
  {/each}
  <hr />
  {#each systems as system (system)}
    <button onclick={() => exporter.run('.csv', { system })}>{t(`file.csv.${system}`)}</button>
  {/each}
  <hr />
  <button onclick={() => exporter.run('.shp.zip')}>Shapefile, {crs.name.slice(0, 32)}</button>
  <button disabled={isPlainGrid(crs)} onclick={() => exporter.run('.kml')}>KML, Google Earth</button>
  <button onclick={() => exporter.run('.geojson')}>GeoJSON, WGS84</button>
  <button onclick={() => exporter.run('.geojson', { crs })}>GeoJSON, {crs.name.slice(0, 32)}</button>
  <button disabled={isPlainGrid(crs)} onclick={() => (asking = true)}>{t('export.other')}</button>
  <hr />
  {#each systems as system (system)}
    {@const format = system === 'sewer' ? 'swmm' : 'epanet'}
    <button onclick={() => exporter.run('.inp', { format })}>{format.toUpperCase()}, .inp</button>
  {/each}
</Menu>

{#if asking}
  <Dialog title={t('export.other')} onclose={() => (asking = false)}>
    <CrsPicker label={t('terrain.crs')} crs={other} onchoose={(one) => (other = one)} />
    {#snippet actions()}
      <button class="outlined" onclick={() => (asking = false)}>{t('cancel')}</button>
      <button class="primary" disabled={!other || isPlainGrid(other)} onclick={exportOther}>
        {t('file.export')}
      </button>
    {/snippet}
  </Dialog>
{/if}

<style>
  hr {
    width: 100%;
    margin: 2px 0;
    border: 0;
    border-top: 1px solid var(--line);
  }
</style>
