<!-- The selected station's drawings, or the first one's. -->
<script lang="ts">
  import { pumpChart, pumpedProfile } from '../../../../report/station-charts';
  import { classFacts, dutyFacts, wellFacts } from '../../../../report/station-facts';
  import { basisOf } from '../../../../standards/codes';
  import type { Designed } from '../../../state/designer.svelte';
  import { editor } from '../../../state/editor.svelte';
  import { t, translator } from '../../../state/language';
  import { STATION_VIEWS, view } from '../../../state/view.svelte';
  import Facts from '../../../widgets/Facts.svelte';
  import LineChart from '../../../widgets/LineChart.svelte';
  import SizeComparison from './SizeComparison.svelte';
  import WellSection from './WellSection.svelte';
  import { stationCalculation } from '../../../../design/works/station-calculation';
  import CalculationView from '../../../widgets/CalculationView.svelte';

  let { designed }: { designed: Designed } = $props();

  const { project, results } = $derived(designed);
  const picked = $derived(
    [...editor.selection]
      .map((key) => results.pumped.get(key)?.station ?? key)
      .find((key) => results.stations.has(key)),
  );
  // It stays on show while its discharge, or a sewer above it, is edited.
  let held = $state<number>();
  $effect(() => void (held = picked ?? held));
  const key = $derived(
    picked ?? (results.stations.has(held ?? NaN) ? held : [...results.stations.keys()][0]) ?? NaN,
  );
  const station = $derived(results.stations.get(key));
  const pumping = $derived(station?.pumping);

  $effect(() => {
    view.profiled = station?.links ?? [];
    return () => (view.profiled = []);
  });
</script>

<div class="sheet">
  <nav>
    <select
      aria-label={t('station.choose')}
      value={key}
      onchange={({ currentTarget }) => editor.select([Number(currentTarget.value)])}
    >
      {#each results.stations.keys() as one (one)}<option value={one}>
          {project.elements.get(one)?.id}
        </option>{/each}
    </select>
    {#each STATION_VIEWS as name (name)}
      <button aria-pressed={view.station === name} onclick={() => (view.station = name)}>
        {t(`station.${name}`)}
      </button>
    {/each}
  </nav>
  {#if view.station === 'well' && station?.well}
    <div class="split">
      <WellSection well={station.well} ground={results.nodes.get(key)?.ground} />
      <div class="side stack"><Facts facts={wellFacts(station, translator())} /></div>
    </div>
  {:else if view.station === 'well' || !station || !pumping || (!station.flow && view.station !== 'pumps')}
    <p class="empty">{t(view.station === 'well' && station?.clean ? 'station.noWell' : 'station.none')}</p>
  {:else if view.station === 'calculation'}
    <div class="side">
      <CalculationView steps={stationCalculation(station, basisOf(project.settings).pumping)} />
    </div>
  {:else if view.station === 'diameter'}
    <SizeComparison {pumping} currency={basisOf(project.settings).prices.currency} />
  {:else if view.station === 'pumps'}
    <div class="split">
      <LineChart chart={pumpChart(pumping, station.inSeries, translator())} label={t('station.pumps')} />
      <div class="side stack">
        <Facts facts={dutyFacts(pumping, translator())} />
        {#if pumping.pumps.generic}<p class="callout">{t('station.generic')}</p>{/if}
      </div>
    </div>
  {:else}
    <div class="split">
      <LineChart chart={pumpedProfile(pumping, translator())} label={t('station.main')} />
      <div class="side stack">
        <p class="callout">{t('station.joukowsky')}</p>
        <Facts facts={classFacts(pumping.main.segments, translator())} />
      </div>
    </div>
  {/if}
</div>

<style>
  .sheet,
  .split {
    display: grid;
    grid-template: minmax(0, 1fr) / auto minmax(0, 1fr);
    height: 100%;
    font-size: var(--text-s);
  }
  .split {
    grid-template-columns: minmax(0, 1fr) 280px;
  }
  nav {
    display: grid;
    grid-template-columns: 136px;
    align-content: start;
    gap: 2px;
    padding: var(--space-2);
    border-right: 1px solid var(--line);
  }
  button {
    justify-content: start;
    white-space: nowrap;
  }
  .side {
    padding: var(--space-2) var(--space-3);
    overflow-y: auto;
  }
</style>
