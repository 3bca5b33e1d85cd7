<script lang="ts">
  import type { Chart, Series } from '../../report/chart';
  import { ticks } from '../../report/ticks';
  import { translator } from '../state/language';

  let { chart, label }: { chart: Chart; label: string } = $props();

  const RIGHT = 16;
  const TOP = 18;
  const BOTTOM = 20;
  const MARKS: Partial<Record<NonNullable<Series['style']>, string>> = {
    dots: 'm-4 0a4 4 0 1 0 8 0a4 4 0 1 0 -8 0',
    rings: 'm-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0 -7 0',
    up: 'm0 -1l-4 -8h8z',
    down: 'm0 1l-4 8h8z',
  };
  const clip = $props.id();

  let [width, height] = $state([0, 0]);
  const levels = $derived(ticks(...chart.y, Math.max(3, (height - TOP - BOTTOM) / 26)));
  const left = $derived(14 + 7 * Math.max(3, ...levels.map((level) => translator().number(level).length)));
  const x = (value: number) =>
    left + ((value - chart.x[0]) / (chart.x[1] - chart.x[0])) * (width - left - RIGHT);
  const y = (value: number) =>
    height - BOTTOM - ((value - chart.y[0]) / (chart.y[1] - chart.y[0])) * (height - TOP - BOTTOM);
  const markOf = ({ style }: Series) => style && MARKS[style];
  const pathOf = (series: Series) =>
    series.points
      .map(
        ([at, level], i) =>
          `${i && !markOf(series) ? 'L' : 'M'}${x(at).toFixed(1)} ${y(level).toFixed(1)}${markOf(series) ?? ''}`,
      )
      .join('');
</script>

<figure>
  <div bind:clientWidth={width} bind:clientHeight={height}>
    {#if width > 100 && height > 50}
      <svg {width} {height} role="img" aria-label={label}>
        <clipPath id={clip}>
          <rect x={left - 6} y={TOP - 6} {width} height={height - TOP - BOTTOM + 6} />
        </clipPath>
        {#each levels as level (level)}
          <line x1={left} x2={width - RIGHT} y1={y(level)} y2={y(level)} />
          <text x={left - 6} y={y(level) + 3} text-anchor="end">{translator().number(level)}</text>
        {/each}
        {#each ticks(...chart.x, (width - left) / 60).filter((at) => x(at) < width - 50) as at (at)}
          <line x1={x(at)} x2={x(at)} y1={TOP} y2={height - BOTTOM} />
          <text x={x(at)} y={height - 6} text-anchor="middle">{translator().number(at)}</text>
        {/each}
        <text x={left - 6} y="10" text-anchor="end">{chart.yTitle}</text>
        <text x={width - 6} y={height - 6} text-anchor="end">{chart.xTitle}</text>
        <g clip-path="url(#{clip})">
          {#each chart.series as series, i (i)}<path
              class={series.style}
              style:color={series.colour}
              d={pathOf(series)}
            />{/each}
        </g>
      </svg>
    {/if}
  </div>
  <figcaption>
    {#each chart.series.filter(({ name }) => name) as series, i (i)}
      <span>
        <svg width="18" height="12" aria-hidden="true">
          <path
            class={series.style}
            style:color={series.colour}
            d={markOf(series)
              ? `M9 ${{ up: 11, down: 1 }[series.style as string] ?? 6}${markOf(series)}`
              : 'M0 6H18'}
          />
        </svg>
        {series.name}
      </span>
    {/each}
  </figcaption>
</figure>

<style>
  figure {
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
    height: 100%;
    padding: var(--space-1) 0;
  }
  div {
    overflow: hidden;
  }
  figcaption {
    display: flex;
    flex-wrap: wrap;
    gap: 0 var(--space-3);
    padding: 0 var(--space-3);
    font-size: var(--text-xs);
  }
  span {
    display: flex;
    align-items: center;
    gap: var(--space-1);
  }
  line {
    stroke: var(--line);
    stroke-width: 0.6;
  }
  text {
    fill: var(--muted);
    font-size: var(--text-xs);
  }
  path {
    fill: none;
    stroke: currentColor;
    stroke-width: 1.8;
    stroke-linejoin: round;
  }
  .dashed {
    stroke-width: 1.3;
    stroke-dasharray: 5 3;
  }
  .thick {
    stroke-width: 7;
    opacity: 0.6;
  }
  .dots,
  .up,
  .down {
    fill: currentColor;
    stroke-width: 1;
  }
  .rings {
    fill: white;
  }
</style>
