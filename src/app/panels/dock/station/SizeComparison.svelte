<!-- Each size's present value: the adopted one, then those that pass, cheapest first. -->
<script lang="ts">
  import type { Pumping } from '../../../../design/pumping/results';
  import { valueChart } from '../../../../report/station-charts';
  import { optionColumns } from '../../../../report/station-facts';
  import { bareAmount, t, translator, shown } from '../../../state/language';
  import LineChart from '../../../widgets/LineChart.svelte';
  import StatusIcon from '../../../widgets/StatusIcon.svelte';

  let { pumping, currency }: { pumping: Pumping; currency: string } = $props();

  const columns = $derived(optionColumns(currency, translator()));
  const rows = $derived(
    pumping.options.toSorted(
      (a, b) =>
        Number(b.adopted) - Number(a.adopted) ||
        Number(!b.fault) - Number(!a.fault) ||
        a.value.total - b.value.total,
    ),
  );
</script>

<div class="both">
  <LineChart chart={valueChart(pumping, currency, translator())} label={t('column.presentValue')} />
  <div class="table">
    <table>
      <thead>
        <tr>
          {#each columns as { name, unit } (name)}
            <th>{t(`column.${name}`)}<span class="aside">{unit && shown(unit).symbol}</span></th>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each rows as option, i (i)}
          <tr class:adopted={option.adopted}>
            {#each columns as { name, unit, value } (name)}
              <td>
                {#if unit}{bareAmount(Number(value(option)), unit)}{:else}
                  <span class="check">
                    <StatusIcon status={option.fault ? 'fail' : 'pass'} />{value(option)}
                  </span>
                  {#if option.fault}<span class="aside">{t(`rule.${option.fault}`)}</span>{/if}
                {/if}
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
</div>

<style>
  .both {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 2fr) minmax(0, 3fr);
  }
  .table {
    overflow: auto;
  }
  table {
    width: 100%;
    border-spacing: 0;
    white-space: nowrap;
  }
  th {
    position: sticky;
    top: 0;
    background: var(--wash);
    font-weight: 500;
    vertical-align: top;
  }
  th,
  td {
    padding: 2px var(--space-2);
    text-align: right;
  }
  :is(th, td):first-child {
    text-align: left;
  }
  .aside {
    display: block;
  }
  .adopted {
    background: var(--chosen);
    font-weight: 600;
  }
</style>
