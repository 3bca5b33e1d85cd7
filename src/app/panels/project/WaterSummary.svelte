<script lang="ts">
  import { Sparkles, Square } from '@lucide/svelte';
  import type { WaterResults } from '../../../design/water/results';
  import type { Key } from '../../../model/elements';
  import { UNITS, type Unit } from '../../../report/units';
  import { waterUse } from '../../../report/water-use';
  import { editor } from '../../state/editor.svelte';
  import { amount, bare, t } from '../../state/language';
  import { optimiser } from '../../state/optimiser.svelte';
  import Facts from '../../widgets/Facts.svelte';
  import { momentName } from '../moment-name';

  let { water }: { water: WaterResults } = $props();

  const idOf = (key: Key) => editor.project.elements.get(key)?.id ?? '';
  const facts = $derived.by(() => {
    const { states, worstFire, lowestLevels, zoneBelow, hydrantSpacing, longestSegment } = water;
    const { junctions, drawn, lowest } = waterUse(editor.project, states.main);
    const highest = junctions.reduce(
      (most, { key }) => Math.max(most, states.static?.nodes.get(key)?.pressure ?? -Infinity),
      -Infinity,
    );
    const fact = (name: string, value: number | undefined, unit: Unit, where = '') =>
      Number.isFinite(value) ? [[name, `${where && `${where} · `}${amount(value, unit)}`] as const] : [];
    return [
      ...fact(t('water.pipes'), water.length, UNITS.length, bare(water.pipes.size, UNITS.count)),
      ...fact(`${t('column.drawn')}: ${momentName('main').toLowerCase()}`, drawn, UNITS.flow),
      ...fact(t('water.lowestPressure'), lowest?.pressure, UNITS.head, lowest && idOf(lowest.key)),
      ...fact(t('water.highestStatic'), highest, UNITS.head),
      ...(worstFire
        ? fact(
            t('water.worstFire', { id: idOf(worstFire.hydrant) }),
            worstFire.pressure,
            UNITS.head,
            idOf(worstFire.node),
          )
        : []),
      ...[...lowestLevels]
        .slice(0, 4)
        .flatMap(([key, level]) => fact(t('water.lowestLevel'), level, UNITS.head, idOf(key))),
      ...fact(t('water.zoneBelow'), zoneBelow, UNITS.head),
      ...fact(t('setting.water.max_hydrant_spacing_m'), hydrantSpacing, UNITS.length),
      ...fact(t('water.longestSegment'), longestSegment, UNITS.length),
    ];
  });
</script>

<h3>{t('system.water')}</h3>
{#if optimiser.project}
  <div class="callout stack">
    <progress value={optimiser.best?.done ?? 0} aria-label={t('water.optimise')}></progress>
    <p>{optimiser.best ? t('water.savingSoFar', optimiser.saving(optimiser.best)) : t('goTo.searching')}</p>
    <button class="outlined" onclick={() => optimiser.stop()}><Square size={12} />{t('water.stop')}</button>
  </div>
{:else if editor.project.mode === 'design' && water.states.main}
  <div class="actions">
    <button class="outlined" title={t('water.optimiseAbout')} onclick={() => optimiser.start()}>
      <Sparkles size={14} />{t('water.optimise')}
    </button>
  </div>
{/if}
<Facts {facts} />

<style>
  progress {
    width: 100%;
    accent-color: var(--accent);
  }
</style>
