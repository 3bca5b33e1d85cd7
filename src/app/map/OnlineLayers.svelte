<script lang="ts">
  import { isTileUrl } from '../online/services';
  import { t } from '../state/language';
  import { preferences } from '../state/preferences.svelte';
  import Entry from '../widgets/Entry.svelte';

  const group = $props.id();

  function setUrl(url: string) {
    if (url && !isTileUrl(url)) return t('map.badTileUrl');
    preferences.tileUrl = url;
  }
</script>

<h3>{t('map.online')}</h3>
{#each ['none', 'streets', 'own'] as const as choice (choice)}
  <label class="check">
    <input type="radio" name={group} value={choice} bind:group={preferences.baseMap} />{t(
      `map.base.${choice}`,
    )}
  </label>
{/each}
{#if preferences.baseMap === 'own'}
  <Entry
    label={t('map.tileUrl')}
    text={preferences.tileUrl}
    placeholder={'https://…/{z}/{x}/{y}.png'}
    commit={setUrl}
  />
  <Entry
    label={t('map.tileCredit')}
    text={preferences.tileCredit}
    placeholder={t('map.tileCredit')}
    commit={(credit) => void (preferences.tileCredit = credit)}
  />
{/if}
<label class="check">
  <input type="checkbox" bind:checked={preferences.onlineTerrain} />{t('map.onlineTerrain')}
</label>
<p class={preferences.onlineTerrain ? 'callout warn' : 'aside'}>{t('map.onlineTerrainWarning')}</p>
