<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { excerpt } from '../../../formats/input-error';
  import { isPossibleIn, projectionOf } from '../../../geo/crs';
  import { datumCaveat, findCrs } from '../../../geo/crs-lookup';
  import { networkOf } from '../../../model/network';
  import { BACKDROP_KINDS } from '../../../model/project';
  import { workingCrs } from '../../../report/working-crs';
  import OnlineLayers from '../../map/OnlineLayers.svelte';
  import { changeFields } from '../../state/commands';
  import { editor } from '../../state/editor.svelte';
  import { importer } from '../../state/importer.svelte';
  import { notices } from '../../state/notices.svelte';
  import { t } from '../../state/language';
  import { preferences } from '../../state/preferences.svelte';
  import { view } from '../../state/view.svelte';
  import Entry from '../../widgets/Entry.svelte';
  import IconButton from '../../widgets/IconButton.svelte';
  import Row from '../../widgets/Row.svelte';

  const { terrain, onlineGrid, crs, backdrop } = $derived(editor.project);
  const caveat = $derived(crs && datumCaveat(crs));

  async function setCrs(name: string) {
    const found = name ? await findCrs(name) : null;
    if (found === undefined) return t('field.unknownCrs');
    const place = networkOf(editor.project).nodes[0]?.position;
    if (found && place && !isPossibleIn(found, projectionOf(found).toPoint(place), place))
      return t('error.outCrs', { name: found.name });
    changeFields({ crs: found });
  }

  function removeOnline() {
    preferences.onlineTerrain = false;
    changeFields({ onlineGrid: null });
  }
</script>

{#snippet item(name: string, about: string, remove: () => void)}
  <div class="item">
    <p>{name}<br /><span class="aside">{about}</span></p>
    <IconButton icon={Trash2} label={t('terrain.remove', { name })} onclick={remove} />
  </div>
{/snippet}

<h3>{t('terrain.own')}</h3>
{#each terrain.grids as grid, i (i)}
  {@render item(
    grid.name,
    t('note.grid', { columns: grid.columns, rows: grid.rows, crs: excerpt(grid.crs.name) }),
    () => changeFields({ terrain: { ...terrain, grids: terrain.grids.toSpliced(i, 1) } }),
  )}
{/each}
{#if terrain.spots.length}
  {@render item(t('ground.triangulation'), t('note.spots', { count: terrain.spots.length }), () =>
    changeFields({ terrain: { ...terrain, spots: [] } }),
  )}
{/if}
{#if onlineGrid}{@render item(onlineGrid.name, t('ground.online'), removeOnline)}{/if}
{#each BACKDROP_KINDS as kind (kind)}
  {@const count = backdrop.filter((line) => line.kind === kind).length}
  {#if count}
    {@render item(t(`backdrop.${kind}`), t('backdrop.lines', { count }), () =>
      changeFields({ backdrop: backdrop.filter((line) => line.kind !== kind) }),
    )}
  {/if}
{/each}
<div class="actions">
  <button class="outlined" onclick={() => importer.chooseFiles()}>
    <FolderOpen size={14} />{t('terrain.load')}
  </button>
  {#if notices.lastReport.length}<button class="outlined" onclick={() => notices.report()}>
      {t('import.lastReport')}
    </button>{/if}
</div>
<p class="aside">{t('terrain.about')}</p>

<h3>{t('terrain.crs')}</h3>
<Row
  label={t('terrain.shownIn')}
  note={caveat ? t(`note.${caveat}`, { crs: excerpt(crs?.name) }) : undefined}
>
  <Entry
    label={t('terrain.crs')}
    text={crs?.name ?? ''}
    placeholder={workingCrs({ ...editor.project, crs: null }, view.centre).name}
    commit={setCrs}
  />
</Row>

<OnlineLayers />

<style>
  .item {
    display: flex;
    align-items: center;
    justify-content: space-between;
    overflow-wrap: anywhere;
  }
</style>
