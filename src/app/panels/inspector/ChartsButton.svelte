<script lang="ts">
  import ChartLine from '@lucide/svelte/icons/chart-line';
  import { t } from '../../state/language';
  import { preferences } from '../../state/preferences.svelte';
  import { view } from '../../state/view.svelte';

  let { shows, label }: { shows: typeof view.station; label: string } = $props();

  function show() {
    view.station = shows;
    Object.assign(preferences, { dockOpen: true, dockTab: 'station' });
  }
</script>

<div>
  <h3>{label}</h3>
  <button class="link" onclick={show}><ChartLine size={14} />{t('station.show')}</button>
</div>

<style>
  div {
    display: flex;
    align-items: end;
    justify-content: space-between;
    font-size: var(--text-xs);
  }
</style>
