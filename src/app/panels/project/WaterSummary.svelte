<script lang="ts">
  import Sparkles from '@lucide/svelte/icons/sparkles';
  import Square from '@lucide/svelte/icons/square';
  import type { WaterResults } from '../../../design/water/results';
  import { waterFacts } from '../../../report/water-use';
  import { editor } from '../../state/editor.svelte';
  import { t, translator } from '../../state/language';
  import { optimiser } from '../../state/optimiser.svelte';
  import Facts from '../../widgets/Facts.svelte';

  let { water }: { water: WaterResults } = $props();

  const facts = $derived(waterFacts(editor.project, water, translator()));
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
