<script lang="ts">
  import { forecastOf, type Forecast } from '../../../design/demand/population';
  import { GROWTH_METHODS } from '../../../model/settings';
  import { ticks } from '../../../report/ticks';
  import { UNITS } from '../../../report/units';
  import type { Basis } from '../../../standards/codes';
  import { bareAmount, t, translator } from '../../state/language';
  import { setSetting } from './settings';

  let { demand }: { demand: Basis['demand'] } = $props();

  const WIDTH = 300;
  const HEIGHT = 140;
  const LEFT = 50;
  const RIGHT = 14;
  const TOP = 8;
  const BOTTOM = 18;

  const forecasts = $derived(
    GROWTH_METHODS.flatMap((method) => {
      const forecast = forecastOf(demand, method);
      return forecast ? [{ method, ...forecast }] : [];
    }),
  );
  const censuses = $derived(forecasts[0]?.censuses ?? []);
  const years = $derived([
    ...censuses.map(({ year }) => year),
    forecasts[0]?.startYear,
    forecasts[0]?.endYear,
  ]);
  const [first, last] = $derived([Math.min(...years), Math.max(...years)]);
  const endOf = ({ growth, endYear }: Forecast) => growth.at(endYear);
  const most = $derived(
    1.05 * Math.max(...forecasts.map(endOf), ...censuses.map(({ population }) => population)),
  );
  const x = (year: number) => LEFT + ((year - first) / (last - first || 1)) * (WIDTH - LEFT - RIGHT);
  const y = (people: number) => HEIGHT - BOTTOM - (people / most) * (HEIGHT - TOP - BOTTOM);

  function curve({ growth, endYear }: Forecast): string {
    const from = Math.max(...censuses.map(({ year }) => year));
    const steps = Array.from({ length: 21 }, (_, i) => from + ((endYear - from) * i) / 20);
    return steps.map((year) => `${x(year)},${y(growth.at(year))}`).join(' ');
  }

  function rateOf({ method, growth: { rate } }: (typeof forecasts)[number]): string {
    if (rate === undefined) return '';
    return method === 'linear'
      ? `${translator().number(rate, 1)} ${t('unit.peopleYear')}`
      : `${translator().number(rate * 100, 3)} ${t('unit.percentYear')}`;
  }
</script>

{#if forecasts.length}
  <svg viewBox="0 0 {WIDTH} {HEIGHT}" role="img" aria-label={t('demand.chart')}>
    {#each ticks(0, most, 4) as people (people)}
      <line x1={LEFT} x2={WIDTH - RIGHT} y1={y(people)} y2={y(people)} />
      <text x={LEFT - 6} y={y(people) + 3} text-anchor="end">{translator().number(people)}</text>
    {/each}
    {#each ticks(first, last, 6).filter(Number.isInteger) as year (year)}
      <text x={x(year)} y={HEIGHT - 4} text-anchor="middle">{year}</text>
    {/each}
    {#each forecasts as forecast (forecast.method)}
      <polyline points={curve(forecast)} class:chosen={forecast.method === demand.projection.method} />
    {/each}
    {#each censuses as { year, population }, i (i)}<circle cx={x(year)} cy={y(population)} r="3" />{/each}
  </svg>
  <div>
    {#each forecasts as forecast (forecast.method)}
      <button
        aria-pressed={forecast.method === demand.projection.method}
        onclick={() => setSetting('demand.projection.method', forecast.method)}
      >
        <span>{t(`choice.${forecast.method}`)}</span>
        <span>{rateOf(forecast)}</span>
        <span>{bareAmount(endOf(forecast), UNITS.count)} {t('unit.people')}</span>
      </button>
    {/each}
  </div>
{:else}
  <p class="aside">{t('cure.projection_unusable')}</p>
{/if}

<style>
  line {
    stroke: var(--line);
  }
  text {
    fill: var(--muted);
    font-size: 10px;
  }
  polyline {
    fill: none;
    stroke: #b6c0c9;
  }
  .chosen {
    stroke: var(--accent);
    stroke-width: 2.5;
  }
  circle {
    fill: var(--ink);
  }
  button {
    display: grid;
    grid-template-columns: 1fr auto 84px;
    width: 100%;
    min-height: 24px;
    font-size: var(--text-s);
    text-align: right;
    white-space: nowrap;
  }
  button span:first-child {
    text-align: left;
  }
</style>
