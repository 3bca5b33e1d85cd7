<script lang="ts">
  import { untrack } from 'svelte';
  import type { LongProfile, Mark, ProfilePipe } from '../../../report/long-profile';
  import { ticks } from '../../../report/ticks';
  import { UNITS } from '../../../report/units';
  import { sizeLabel } from '../../../report/format-results';
  import { editor } from '../../state/editor.svelte';
  import { amount, bareAmount, t, translator, shown } from '../../state/language';

  interface Props {
    profile: LongProfile;
    levels: { lowest: number; highest: number };
    pick: (key: number) => void;
  }
  let { profile, levels, pick }: Props = $props();

  const AXIS = 82;
  const MARGIN = 28;
  const TOP = 20;
  const BAND = 14;
  const PIPE_ROOM = 46;
  const LABEL_ROOM = 40;
  const water = $derived(profile.pipes.some(({ main }) => main));
  const bands = $derived(
    water
      ? (['terrain', 'pressure', 'pipe', 'length', 'velocity'] as const)
      : (['ground', 'invert', 'water', 'pipe', 'length', 'slope'] as const),
  );

  /** The bands above this one are of nodes, and the rest of pipes. */
  const pipeBand = $derived(bands.length - 3);

  let scroller = $state<HTMLElement>();
  let [width, height, scrolled] = $state([0, 0, 0]);

  // A long route scrolls, so that its labels keep their room.
  const span = $derived(Math.max(width - 2 * MARGIN, profile.pipes.length * PIPE_ROOM));
  const floor = $derived(height - bands.length * BAND - 2);
  const [low, high] = $derived([levels.lowest - 0.4, levels.highest + 0.2]);
  const x = (chainage: number) => MARGIN + (chainage / (profile.length || 1)) * span;
  const y = (level: number) => floor - ((level - low) / (high - low)) * (floor - TOP);
  const band = (row: number) => floor + row * BAND + 12;
  const inView = (from: number, to = from) =>
    x(to) > scrolled - PIPE_ROOM && x(from) < scrolled + width + PIPE_ROOM;
  const line = (marks: readonly Mark[]) =>
    marks.map(([chainage, level]) => `${x(chainage)},${y(level)}`).join(' ');
  const { perSi, symbol } = $derived(shown(UNITS.length));
  const levelTicks = $derived(
    ticks(low * perSi, high * perSi, (floor - TOP) / 22).map((level) => level / perSi),
  );

  /** A pipe is never too thin to see, so it may be drawn larger than it is. */
  const thickness = (diameter: number) => Math.max(5, y(0) - y(diameter));

  function bore({ invert, result }: ProfilePipe): string {
    const rise = thickness(result?.laid?.size.diameter ?? 0);
    const bottom = (invert ?? []).map(([chainage, level]) => [x(chainage), y(level)]);
    return [...bottom, ...bottom.toReversed().map(([left, top]) => [left, top - rise])].join(' ');
  }

  function wetted({ water, result }: ProfilePipe): string {
    const rise = thickness(result?.laid?.size.diameter ?? 0);
    const surface = water.map((at) => [x(at.chainage), y(at.invert) - rise * Math.min(1, at.depthRatio)]);
    return [...surface, ...water.toReversed().map((at) => [x(at.chainage), y(at.invert)])].join(' ');
  }

  /** The grade line, where it stands above the crown. */
  function surcharge({ water, result }: ProfilePipe): string {
    const diameter = result?.laid?.size.diameter ?? 0;
    return line(
      water
        .filter((at) => at.depthRatio >= 1)
        .map((at) => [at.chainage, at.invert + at.depthRatio * diameter]),
    );
  }

  const pipes = $derived(profile.pipes.filter(({ start, end }) => inView(start, end)));
  const nodes = $derived.by(() => {
    let lastLabel = -Infinity;
    return profile.nodes
      .map((node) => {
        // The last node is always named, at its neighbour's cost.
        const toEnd = x(profile.length) - x(node.chainage);
        const labelled = !toEnd || Math.min(toEnd, x(node.chainage) - lastLabel) >= LABEL_ROOM;
        if (labelled) lastLabel = x(node.chainage);
        return { ...node, labelled };
      })
      .filter(({ chainage }) => inView(chainage));
  });

  const chosen = $derived(editor.selected[0]?.key);
  $effect(() => {
    const key = chosen;
    untrack(() => {
      const at =
        profile.pipes.find(({ link }) => link.key === key)?.start ??
        profile.nodes.find(({ node }) => node.key === key)?.chainage;
      if (scroller && at !== undefined && (x(at) < scrolled || x(at) > scrolled + width))
        scroller.scrollLeft = x(at) - width / 2;
    });
  });

  function onclick({ target }: MouseEvent) {
    const key = (target as Element).closest('[data-key]')?.getAttribute('data-key');
    if (key) pick(Number(key));
  }
</script>

<div class="chart">
  <svg width={AXIS} height={Math.max(0, height)} aria-hidden="true">
    {#each levelTicks as level (level)}<text x={AXIS - 6} y={y(level) + 3} class="axis">
        {translator().number(level * perSi)}
        {symbol}
      </text>{/each}
    {#each bands as name, row (name)}<text x={AXIS - 6} y={band(row)} class="axis">
        {t(`profile.${name}`).replace('(m', `(${symbol}`)}
      </text>{/each}
  </svg>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions, a11y_click_events_have_key_events -->
  <div
    class="scroller"
    role="group"
    tabindex="0"
    aria-label={t('tab.profile')}
    bind:this={scroller}
    bind:clientWidth={width}
    bind:clientHeight={height}
    {onclick}
    onscroll={({ currentTarget }) => (scrolled = currentTarget.scrollLeft)}
  >
    {#if floor > TOP}
      <svg width={span + 2 * MARGIN} {height} role="img" aria-label={t('tab.profile')}>
        {#each pipes as { ground, start, end }, i (i)}
          {#if ground.length}
            <polygon class="earth" points="{line(ground)} {x(end)},{floor} {x(start)},{floor}" />
            <polyline class="ground" points={line(ground)} />
          {/if}
        {/each}
        {#each [...levelTicks.map(y), floor, floor + pipeBand * BAND + 1] as top, i (i)}<line
            class="rule"
            x2="100%"
            y1={top}
            y2={top}
          />{/each}

        {#each pipes as pipe, i (i)}
          {@const { link, result, start, end, invert, main } = pipe}
          {@const size = result?.laid?.size ?? main?.size}
          {@const laid = result?.laid}
          <g data-key={link.key} class="pipe {pipe.status}" class:chosen={editor.selection.has(link.key)}>
            <title>
              {link.id} · {amount(end - start, UNITS.length)}{laid
                ? ` · ${t('map.invert')} ${bareAmount(laid.invertUp, UNITS.level)} → ${amount(laid.invertDown, UNITS.level)} · y/D ${bareAmount(laid.hydraulics?.depthRatio, UNITS.ratio)}`
                : ''}
            </title>
            <rect class="lane" x={x(start)} width={x(end) - x(start)} {height} />
            {#if laid && invert}
              <polygon class="bore" points={bore(pipe)} />
              <polygon class="water" points={wetted(pipe)} />
              <polygon class="wall" points={bore(pipe)} />
              <polyline class="grade" points={surcharge(pipe)} />
              {#if result?.drop}
                {@const [at, level] = invert[1]}
                {@const side = at === end ? -1 : 1}
                <path
                  class="drop"
                  d="M{x(at) + 8 * side},{y(level)}V{y(level - result.drop) - 2}h{-5 * side}"
                />
                <text
                  class="fall"
                  x={x(at) + 11 * side}
                  y={y(level - result.drop / 2) + 8}
                  style:text-anchor={side < 0 ? 'end' : 'start'}
                >
                  {amount(result.drop, UNITS.length)}
                </text>
              {/if}
            {:else if main}
              <polyline class="wall main" points={line(main.axis)} />
              <polyline class="grade" points={line(main.grade)} />
            {/if}
            {#if size && x(end) - x(start) >= 38}
              <text x={x((start + end) / 2)} y={band(pipeBand)}>{sizeLabel(size, translator())}</text>
              <text x={x((start + end) / 2)} y={band(pipeBand + 1)}>
                {bareAmount(end - start, UNITS.length)}
              </text>
              <text x={x((start + end) / 2)} y={band(pipeBand + 2)}>
                {main ? bareAmount(main.velocity, UNITS.length) : bareAmount(laid?.slope, UNITS.slope)}
              </text>
            {/if}
          </g>
        {/each}

        {#each nodes as { node, chainage, ground, invert, waterLevel, head, pressure, labelled }, i (i)}
          <g data-key={node.key} class="node" class:chosen={editor.selection.has(node.key)}>
            <title>{node.id}</title>
            <line
              class="rule"
              x1={x(chainage)}
              x2={x(chainage)}
              y1={floor + pipeBand * BAND + 1}
              y2={height}
            />
            {#if ground !== undefined && invert !== undefined}
              <rect
                class="shaft"
                x={x(chainage) - 3}
                y={y(ground)}
                width="6"
                height={Math.max(0, y(invert) - y(ground))}
              />
            {/if}
            {#if waterLevel !== undefined && invert !== undefined && waterLevel > invert}
              <rect
                class="water"
                x={x(chainage) - 2.5}
                y={y(waterLevel)}
                width="5"
                height={y(invert) - y(waterLevel)}
              />
            {/if}
            {#if ground !== undefined && head !== undefined}<line
                class="column"
                x1={x(chainage)}
                x2={x(chainage)}
                y1={y(ground)}
                y2={y(head)}
              />{/if}
            {#if labelled}
              <text
                class="id"
                x={x(chainage)}
                y={y(Math.max(ground ?? head ?? high, head ?? waterLevel ?? -Infinity)) - 7}
              >
                {node.id.length > 9 ? `…${node.id.slice(-8)}` : node.id}
              </text>
              <text x={x(chainage)} y={band(0)}>{bareAmount(ground, UNITS.length)}</text>
              <text x={x(chainage)} y={band(1)}>{bareAmount(water ? pressure : invert, UNITS.length)}</text>
              {#if !water}<text class="level" x={x(chainage)} y={band(2)}>
                  {bareAmount(waterLevel, UNITS.length)}
                </text>{/if}
            {/if}
          </g>
        {/each}

        {#each profile.spots.filter( ({ chainage }) => inView(chainage) ) as { chainage, ground, pressure, status }, i (i)}
          <g class="spot {status}">
            <circle cx={x(chainage)} cy={y(ground)} r="3.5" />
            <text x={x(chainage)} y={y(ground) - 8}>P {amount(pressure, UNITS.head)}</text>
          </g>
        {/each}
      </svg>
    {/if}
  </div>
</div>

<style>
  .chart {
    display: flex;
    height: 100%;
  }
  svg {
    display: block;
    flex: none;
  }
  .scroller {
    flex: 1;
    border-left: 1px solid var(--line);
    overflow: auto hidden;
  }
  text {
    fill: var(--ink);
    font-size: var(--text-xs);
    text-anchor: middle;
  }
  .axis {
    fill: var(--muted);
    text-anchor: end;
  }
  .id {
    font-weight: 600;
  }
  .rule {
    stroke: #1c27331a;
  }
  .earth {
    fill: #f1e9da;
    shape-rendering: crispEdges;
  }
  .ground {
    fill: none;
    stroke: #8a6a3f;
    stroke-width: 1.5;
  }
  g {
    cursor: pointer;
  }
  .lane {
    fill: transparent;
  }
  .pipe:hover .lane {
    fill: #0b5c8a12;
  }
  .pipe.chosen .lane {
    fill: #ffd83d40;
  }
  .bore {
    fill: white;
  }
  .water {
    fill: #56b4e9;
  }
  .wall,
  .drop {
    fill: none;
    stroke: var(--accent);
  }
  .drop {
    stroke-width: 2;
  }
  .main {
    stroke-width: 2.5;
  }
  .grade {
    fill: none;
    stroke: #1b9ad6;
    stroke-width: 2;
    stroke-dasharray: 7 3;
  }
  .column {
    stroke: #56b4e9;
  }
  .chosen .column {
    stroke: #ffd83d;
    stroke-width: 4;
  }
  .fall {
    fill: var(--accent);
  }
  .warn .wall {
    stroke: var(--warn-ink);
  }
  .fail .wall {
    stroke: var(--fail);
    stroke-width: 2;
    stroke-dasharray: 5 2;
  }
  .fail text {
    fill: var(--fail-ink);
    font-weight: 600;
  }
  .level {
    fill: var(--accent);
  }
  .spot {
    pointer-events: none;
  }
  .spot circle {
    fill: white;
    stroke: currentColor;
    stroke-width: 2;
  }
  .spot text {
    paint-order: stroke;
    stroke: white;
    stroke-width: 3;
  }
  .spot.fail {
    color: var(--fail);
  }
  .spot.warn {
    color: var(--warn-ink);
  }
  .shaft {
    fill: white;
    stroke: var(--ink);
  }
  .chosen .shaft {
    fill: #ffd83d;
  }
</style>
