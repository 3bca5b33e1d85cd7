<script lang="ts">
  import type { Map as MapLibre } from 'maplibre-gl';
  import { groundOf } from '../../design/ground';
  import { projectionOf } from '../../geo/crs';
  import { distance } from '../../geo/length';
  import type { Position } from '../../geo/position';
  import { networkOf } from '../../model/network';
  import { SHORTEST_PIPE } from '../../model/tolerances';
  import { snap } from '../../model/snap';
  import { UNITS } from '../../report/units';
  import { coordinateUnit, workingCrs } from '../../report/working-crs';
  import { autosave } from '../state/autosave.svelte';
  import { displayedProject } from '../state/displayed-project.svelte';
  import { amount, t } from '../state/language';
  import { view } from '../state/view.svelte';
  import { toolbox } from '../tools/toolbox.svelte';

  let { map }: { map: MapLibre } = $props();

  function levelAt(position: Position): number | undefined {
    const { project } = displayedProject;
    const { node } = snap(project, position, SHORTEST_PIPE);
    const ground = groundOf(project);
    return (node === undefined ? ground.at(position) : ground.atNode(networkOf(project).node(node)))?.level;
  }

  const crs = $derived(workingCrs(displayedProject.project, view.centre));
  const unit = $derived({ ...coordinateUnit(crs), digits: coordinateUnit(crs).digits - 1 });
  const point = $derived(view.cursor && projectionOf(crs).toPoint(view.cursor));

  const measure = $derived.by(() => {
    const ends = toolbox.preview.measure;
    const length = ends && distance(...ends);
    if (!ends || !length || !view.cursor) return undefined;
    const slope = ((levelAt(ends[0]) ?? NaN) - (levelAt(ends[1]) ?? NaN)) / length;
    return { length, slope, at: map.project([...view.cursor]) };
  });
</script>

{#if measure}
  <p class="measure card" style:translate="{measure.at.x + 16}px {measure.at.y + 16}px">
    <b>{amount(measure.length, UNITS.length)}</b>
    <span class:uphill={measure.slope < 0}>
      {Number.isNaN(measure.slope)
        ? t('map.noGround')
        : t(measure.slope < 0 ? 'map.groundRises' : 'map.groundFalls', {
            slope: amount(Math.abs(measure.slope), { ...UNITS.slope, digits: 1 }),
          })}
    </span>
  </p>
{/if}

<footer>
  <span>{t('column.easting')} <b>{amount(point?.[0], unit)}</b></span>
  <span>{t('column.northing')} <b>{amount(point?.[1], unit)}</b></span>
  <span>{t('map.level')} <b>{amount(view.cursor && levelAt(view.cursor), UNITS.length)}</b></span>
  <span class="crs" title={crs.name}>{crs.name}</span>
  <span class="autosave {autosave.state}">{t(`autosave.${autosave.state}`)}</span>
</footer>

<style>
  .measure {
    position: absolute;
    top: 0;
    left: 0;
    display: flex;
    gap: var(--space-2);
    padding: var(--space-1) var(--space-2);
    font-size: var(--text-s);
    white-space: nowrap;
    pointer-events: none;
  }
  .uphill,
  .failed {
    color: var(--fail-ink);
    font-weight: 600;
  }
  footer {
    position: absolute;
    inset: auto 0 0;
    display: grid;
    grid-template-columns: 136px 152px 120px 1fr auto;
    align-items: center;
    gap: var(--space-2);
    height: var(--readout-height);
    padding: 0 var(--space-3);
    border-top: 1px solid var(--line);
    background: var(--wash);
    color: var(--muted);
    font-size: var(--text-xs);
    white-space: nowrap;
  }
  footer b {
    color: var(--ink);
    font-weight: 500;
  }
  .crs {
    overflow: hidden;
    text-overflow: ellipsis;
  }
</style>
