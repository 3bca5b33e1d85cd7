<!-- The one-click cure of a finding, for the rules that have one. -->
<script lang="ts">
  import { liftFor } from '../../design/layout/lift';
  import { tankOf } from '../../design/water/system';
  import { FIELDS } from '../../model/field-table';
  import { UNITS } from '../../report/units';
  import { designer } from '../state/designer.svelte';
  import { isNode, type Key } from '../../model/elements';
  import type { Rule } from '../../standards/findings';
  import { addLift, addNeededManholes } from '../state/commands';
  import { importer } from '../state/importer.svelte';
  import { editor } from '../state/editor.svelte';
  import { amount, t } from '../state/language';
  import { preferences } from '../state/preferences.svelte';
  import { adoptDesign, update } from './attributes';

  let { rule, keys }: { rule: Rule; keys: readonly Key[] } = $props();

  const nodes = $derived(keys.flatMap((key) => editor.project.elements.get(key) ?? []).filter(isNode));

  /** The one tank that lies too low, and how much higher it must stand. */
  const raise = $derived.by(() => {
    const results = designer.latest?.results;
    const low = [...(results?.water?.lowestLevels ?? [])].flatMap(([key, level]) => {
      const tank = editor.project.elements.get(key);
      const ground = results?.nodes.get(key)?.ground;
      const head = results?.water?.states.main?.nodes.get(key)?.head ?? Infinity;
      if (tank?.kind !== 'tank' || ground === undefined || level < head + 0.001) return [];
      const by = Math.ceil((level - head + 0.01) * 10) / 10;
      return {
        tank,
        by,
        tower: Number(((tankOf(tank, results?.nodes.get(key)).floor ?? ground) - ground + by).toFixed(3)),
      };
    });
    return low.length === 1 && low[0].tower <= FIELDS.tower.range[1] ? low[0] : undefined;
  });

  const lift = $derived.by(() => {
    const { project, results } = designer.latest ?? {};
    return rule === 'max_depth' && results && project === editor.project
      ? liftFor(project, results, keys[0])
      : undefined;
  });
</script>

{#if rule === 'max_spacing' || rule === 'enlarged_for_spacing' || rule === 'bend_without_manhole'}
  <button class="outlined" onclick={() => addNeededManholes(keys)}>{t('edit.addManholes')}</button>
{:else if lift}
  <button class="outlined" onclick={() => addLift(lift)}>{t('edit.addLift')}</button>
{:else if rule === 'no_outfall' && nodes.length === 1}
  <button class="outlined" onclick={() => update(nodes, (node) => ({ ...node, kind: 'outfall' as const }))}>
    {t('edit.makeOutfall', { id: nodes[0].id })}
  </button>
{:else if (rule === 'missing_diameter' || rule === 'missing_invert') && editor.project.mode === 'check'}
  <button class="outlined" onclick={adoptDesign}>{t('edit.adoptDesign')}</button>
{:else if raise && ['min_pressure', 'negative_pressure', 'pressure_unreachable', 'min_fire_pressure'].includes(rule)}
  <button class="outlined" onclick={() => update([raise.tank], (tank) => ({ ...tank, tower: raise.tower }))}>
    {t('edit.raiseTank', { id: raise.tank.id, height: amount(raise.by, UNITS.length) })}
  </button>
{:else if rule === 'max_retention' && nodes.length}
  <button class="outlined" onclick={() => update(nodes, (node) => ({ ...node, timedStart: true }))}>
    {t('flag.timedStart')}
  </button>
{:else if rule === 'missing_ground'}
  <div class="actions">
    <button class="outlined" onclick={() => importer.chooseFiles()}>{t('terrain.load')}</button>
    {#if !preferences.onlineTerrain}
      <button
        class="outlined"
        title={t('map.onlineTerrainWarning')}
        onclick={() => (preferences.onlineTerrain = true)}
      >
        {t('terrain.useOnline')}
      </button>
    {/if}
  </div>
{/if}
