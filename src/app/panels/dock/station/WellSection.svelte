<!-- A wet well's section. Heights are to scale among themselves; a long shaft above the inlet is cut short. -->
<script lang="ts">
  import type { Well } from '../../../../design/pumping/results';
  import { wellLevels, wellSize } from '../../../../report/drawing/wet-well';
  import { UNITS } from '../../../../report/units';
  import { amount, bareAmount, t, translator } from '../../../state/language';

  let { well, ground }: { well: Well; ground?: number } = $props();

  const TOP = 10;
  const BOTTOM = 26;
  const SHAFT = 22;
  const HALF = 70;
  const LINE = 14;

  let [width, height] = $state([0, 0]);
  const { floor, mouth, stop, starts, inlet } = $derived(well.levels);
  const centre = $derived(Math.max(HALF + 70, width / 2 - 70));
  const [left, right] = $derived([centre - HALF, centre + HALF]);
  const y = (level: number) =>
    level > inlet ? TOP : TOP + SHAFT + ((inlet - level) / (inlet - floor)) * (height - TOP - SHAFT - BOTTOM);
  const marks = $derived.by(() => {
    let last = -Infinity;
    return wellLevels(well, ground, translator()).map(([name, level]) => ({
      name,
      level,
      textAt: (last = Math.max(y(level), last + LINE)),
    }));
  });
  const size = $derived(wellSize(well, translator()));
</script>

<div bind:clientWidth={width} bind:clientHeight={height}>
  {#if height > 100}
    <svg {width} {height} role="img" aria-label={t('station.well')}>
      <rect class="dead" x={left} y={y(stop)} width={2 * HALF} height={y(floor) - y(stop)} />
      <rect class="useful" x={left} y={y(starts[0])} width={2 * HALF} height={y(stop) - y(starts[0])} />
      <text x={centre - 16} y={(y(stop) + y(starts[0])) / 2 + 4} text-anchor="middle">
        {amount(well.volume, { ...UNITS.volume, digits: 2 })}
      </text>
      <path class="wall" d="M{left - 2} {TOP}V{y(floor) + 2}H{right + 2}V{TOP}" />
      <path class="cut" d="M{left - 7} {TOP + 11}l10 -4M{right - 3} {TOP + 11}l10 -4" />
      <path class="pipe" d="M{left - 16} {y(inlet) - 3}h24M{right - 24} {y(mouth)}V{TOP}" />
      {#each marks as { name, level, textAt }, i (i)}
        {@const gap = (marks[i - 1]?.level ?? level) - level}
        <path class="level" d="M{left - 34} {y(level)}H{right + 10}L{right + 26} {textAt}" />
        <text x={right + 30} y={textAt + 4}>
          {bareAmount(level, UNITS.level)}<tspan dx="6">{name}</tspan>
        </text>
        {#if gap}
          <path class="dimension" d="M{left - 30} {y(level)}V{y(level + gap)}" />
          <text
            x={left - 38 - (i % 2 && y(level) - y(level + gap) < 12 ? 30 : 0)}
            y={(y(level) + y(marks[i - 1].level)) / 2 + 4}
            text-anchor="end"
          >
            {bareAmount(gap, UNITS.length)}
          </text>
        {/if}
      {/each}
      <path class="dimension" d="M{left} {height - 20}v8m0 -4H{right}m0 -4v8" />
      <text x={centre} y={height - 3} text-anchor="middle">{size}</text>
    </svg>
  {/if}
</div>

<style>
  div {
    overflow: hidden;
  }
  path {
    fill: none;
    stroke: var(--ink);
  }
  .wall {
    stroke: #8b949e;
    stroke-width: 4;
  }
  .cut {
    stroke: white;
    stroke-width: 3;
  }
  .pipe {
    stroke-width: 5;
  }
  .level {
    stroke: var(--muted);
    stroke-width: 0.6;
    stroke-dasharray: 4 2;
  }
  .dead {
    fill: var(--accent-wash);
  }
  .useful {
    fill: #a9d6f2;
  }
  text {
    fill: var(--ink);
    font-size: var(--text-xs);
  }
  tspan {
    fill: var(--muted);
  }
</style>
