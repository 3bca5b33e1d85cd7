<script lang="ts">
  import { averageSupply, peakHourFactor, peakSewage } from '../../../design/demand/flows';
  import { forecastOf, populationOf } from '../../../design/demand/population';
  import { UNITS } from '../../../report/units';
  import { basisOf } from '../../../standards/codes';
  import { designer } from '../../state/designer.svelte';
  import { editor } from '../../state/editor.svelte';
  import { amount, t } from '../../state/language';
  import Facts from '../../widgets/Facts.svelte';
  import PopulationChart from './PopulationChart.svelte';
  import Setting from './Setting.svelte';
  import { pathsIn } from '../../../report/setting-labels';

  const demand = $derived(basisOf(editor.project.settings).demand);
  const population = $derived(populationOf(demand));
  const forecast = $derived(forecastOf(demand));
  const people = $derived(designer.latest?.results.totals.finalPopulation ?? 0);
  const average = $derived(averageSupply(demand, people));
</script>

<h3>{t('demand.population')}</h3>
<Setting path="demand.population_initial" fallback={population.initial} />
<Setting path="demand.population_final" fallback={population.final} />
<p class="aside">
  {t(forecast && demand.population_final !== undefined ? 'demand.typedWins' : 'demand.spread')}
</p>

<h3>{t('demand.projection')}</h3>
<PopulationChart {demand} />
{#each pathsIn('demand.projection') as path (path)}
  <Setting {path} fallback={path.endsWith('start_year') ? forecast?.startYear || undefined : undefined} />
{/each}

<h3>{t('demand.flows')}</h3>
{#each pathsIn('demand').slice(2) as path (path)}<Setting {path} />{/each}
<p class="aside">{t('demand.factorsAbout')}</p>
<Facts
  facts={[
    [t(demand.losses_percent ? 'demand.withLosses' : 'demand.average'), amount(average, UNITS.flow)],
    [t('demand.peakDay'), amount(average * demand.peak_day, UNITS.flow)],
    [t('demand.peakHour'), amount(average * peakHourFactor(demand, people), UNITS.flow)],
    [t('demand.sewage'), amount(peakSewage(demand, people, 'final'), UNITS.flow)],
  ]}
/>
