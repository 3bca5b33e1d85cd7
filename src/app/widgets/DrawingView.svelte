<!-- A drawing of the report, fitted to its box. -->
<script lang="ts">
  import { PENS, type Drawing } from '../../report/drawing/drawing';

  let { drawing, label }: { drawing: Drawing; label: string } = $props();

  const ANCHORS = { left: 'start', centre: 'middle', right: 'end' };
  /** A font's size over the height of its capitals. */
  const FONT_SIZE = 1.6;
</script>

<svg viewBox="0 {-drawing.height} {drawing.width} {drawing.height}" role="img" aria-label={label}>
  {#each drawing.marks as mark, i (i)}
    {@const pen = PENS[mark.pen]}
    {#if mark.type === 'text'}
      <text
        x={mark.at[0]}
        y={mark.height / 2 - mark.at[1]}
        font-size={FONT_SIZE * mark.height}
        text-anchor={ANCHORS[mark.align ?? 'left']}
        fill={pen.colour}
      >
        {mark.text}
      </text>
    {:else if mark.type === 'line'}
      <path
        d="M{mark.points.map(([x, y]) => `${x} ${-y}`).join('L')}{mark.closed ? 'Z' : ''}"
        fill={mark.fill ?? 'none'}
        stroke={mark.colour ?? pen.colour}
        stroke-width={mark.weight ?? pen.weight}
        stroke-dasharray={(mark.dashed ?? pen.dashed) ? '1.5 1' : undefined}
      />
    {/if}
  {/each}
</svg>

<style>
  svg {
    width: 100%;
    height: 100%;
  }
</style>
