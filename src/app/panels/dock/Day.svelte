<!-- The 24-hour run: a slider for the hour that the map shows, and each tank's depth of water. -->
<script lang="ts">
  import { DAY_HOURS } from '../../../design/supply/day';
  import { tankOf } from '../../../design/water/system';
  import { networkOf } from '../../../model/network';
  import { HUES } from '../../../report/chart';
  import { lowestPressure, waterUse } from '../../../report/water-use';
  import { ticks } from '../../../report/ticks';
  import { UNITS } from '../../../report/units';
  import type { Designed } from '../../state/designer.svelte';
  import { editor } from '../../state/editor.svelte';
  import { amount, shown, t, translator } from '../../state/language';
  import { selectedCase } from '../../state/selected-case.svelte';
  import Facts from '../../widgets/Facts.svelte';

  let { designed }: { designed: Designed } = $props();

  const LEFT = 56;
  const RIGHT = 14;
  const TOP = 8;
  const BOTTOM = 18;
  const MOST_TANKS = 5;
  const STROKES = [HUES.blue, HUES.green, HUES.purple, HUES.ink, HUES.orange];

  let hour = $state(7);
  let [width, height] = $state([0, 0]);

  $effect(() => void selectedCase.runDay(designed));
  $effect(() => {
    selectedCase.hour = hour;
    return () => (selectedCase.hour = undefined);
  });

  const { project, results } = $derived(designed);
  const day = $derived(selectedCase.day ?? []);
  const allTanks = $derived(
    networkOf(project).nodes.flatMap((node) => {
      const { floor = NaN, min, max } = tankOf(node, results.nodes.get(node.key));
      if (node.kind !== 'tank' || !day[0]?.nodes.has(node.key)) return [];
      const depths = day.map((state) => (state.nodes.get(node.key)?.head ?? floor) - floor);
      return { node, max, depths, emptyAt: depths.findIndex((depth, i) => i > 0 && depth < min + 0.002) };
    }),
  );
  // A selected tank is charted however many there are.
  const tanks = $derived(
    allTanks
      .toSorted((a, b) => Number(editor.selection.has(b.node.key)) - Number(editor.selection.has(a.node.key)))
      .slice(0, MOST_TANKS),
  );
  const { perSi, symbol } = $derived(shown(UNITS.length));
  const deepest = $derived(Math.max(...tanks.map(({ max }) => max)));
  const x = (at: number) => LEFT + (at / DAY_HOURS) * (width - LEFT - RIGHT);
  const y = (depth: number) => height - BOTTOM - (depth / deepest) * (height - TOP - BOTTOM);

  const facts = $derived.by(() => {
    const { drawn } = waterUse(project, day[hour]);
    return [
      [t('column.drawn'), amount(drawn, UNITS.flow)],
      [t('water.lowestPressure'), amount(lowestPressure(project, day[hour]), UNITS.head)],
    ] as const;
  });
</script>

{#if !results.water?.states.main}
  <p class="empty">{t('profile.noFlow')}</p>
{:else}
  <div class="day">
    <div class="plot">
      <input
        type="range"
        min="0"
        max={DAY_HOURS}
        bind:value={hour}
        aria-label={t('day.hour')}
        style:margin="0 {RIGHT - 8}px 0 {LEFT - 8}px"
      />
      <div class="chart" bind:clientWidth={width} bind:clientHeight={height}>
        {#if tanks.length && height}
          <svg {width} {height} role="img" aria-label={t('day.chart')}>
            {#each ticks(0, deepest * perSi, 5).map((tick) => tick / perSi) as depth (depth)}
              <line x1={LEFT} x2={width - RIGHT} y1={y(depth)} y2={y(depth)} />
              <text x={LEFT - 8} y={y(depth) + 3} text-anchor="end">
                {translator().number(depth * perSi)}
                {symbol}
              </text>
            {/each}
            {#each [0, 3, 6, 9, 12, 15, 18, 21, 24] as at (at)}<text
                x={x(at)}
                y={height - 4}
                text-anchor="middle"
              >
                {at} h
              </text>{/each}
            <line class="now" x1={x(hour)} x2={x(hour)} y2={height - BOTTOM} />
            {#each tanks as { node, depths }, i (node.key)}
              <polyline
                points={depths.map((depth, at) => `${x(at)},${y(depth)}`).join(' ')}
                stroke={STROKES[i]}
                stroke-dasharray={i ? `${9 - i * 2} 3` : undefined}
              />
            {/each}
          </svg>
        {:else if selectedCase.day}
          <p class="empty">{t('day.noTanks')}</p>
        {/if}
      </div>
    </div>
    <div class="side stack">
      <b>{t('case.hour', { hour })}</b>
      <Facts {facts} />
      {#if tanks.length}<span class="aside">{t('day.chart')}</span>{/if}
      {#each tanks as { node, depths }, i (node.key)}
        <p class="check">
          <i style:background={STROKES[i]}></i>{node.id}<b>{amount(depths[hour], UNITS.length)}</b>
        </p>
      {/each}
      {#each allTanks.filter(({ emptyAt }) => emptyAt > 0) as { node, emptyAt } (node.key)}
        <p class="callout warn">{t('day.empties', { id: node.id, hour: emptyAt })}</p>
      {/each}
      {#if selectedCase.day && day.length <= DAY_HOURS}<p class="callout fail">
          {t('day.stopped', { hour: day.length })}
        </p>{/if}
    </div>
  </div>
{/if}

<style>
  .day {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) 260px;
    height: 100%;
    font-size: var(--text-s);
  }
  .plot {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  }
  .plot input[type='range'] {
    width: auto;
    padding: 0;
    accent-color: var(--accent);
  }
  .chart {
    overflow: hidden;
  }
  .side {
    gap: var(--space-1);
    padding: var(--space-2) var(--space-3);
    overflow-y: auto;
  }
  line {
    stroke: var(--line);
  }
  .now {
    stroke: var(--ink);
  }
  text {
    fill: var(--muted);
    font-size: var(--text-xs);
  }
  polyline {
    fill: none;
    stroke-width: 2.5;
  }
  i {
    width: 14px;
    height: 4px;
  }
  .check b {
    margin-left: auto;
    font-weight: 500;
  }
</style>
