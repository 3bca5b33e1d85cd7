<!-- The one-click cure of a finding, for the rules that have one. -->
<script lang="ts">
  import { isNode, type Key } from '../../model/elements';
  import type { Rule } from '../../standards/findings';
  import { addNeededManholes } from '../state/commands';
  import { documents } from '../state/documents.svelte';
  import { editor } from '../state/editor.svelte';
  import { t } from '../state/language';
  import { preferences } from '../state/preferences.svelte';
  import { adoptDesign, update } from './attributes';

  let { rule, keys }: { rule: Rule; keys: readonly Key[] } = $props();

  const nodes = $derived(keys.flatMap((key) => editor.project.elements.get(key) ?? []).filter(isNode));
</script>

{#if rule === 'max_spacing' || rule === 'enlarged_for_spacing' || rule === 'bend_without_manhole'}
  <button class="outlined" onclick={() => addNeededManholes(keys)}>{t('edit.addManholes')}</button>
{:else if rule === 'no_outfall' && nodes.length === 1}
  <button class="outlined" onclick={() => update(nodes, (node) => ({ ...node, kind: 'outfall' as const }))}>
    {t('edit.makeOutfall', { id: nodes[0].id })}
  </button>
{:else if (rule === 'missing_diameter' || rule === 'missing_invert') && editor.project.mode === 'check'}
  <button class="outlined" onclick={adoptDesign}>{t('edit.adoptDesign')}</button>
{:else if rule === 'missing_ground'}
  <div class="actions">
    <button class="outlined" onclick={() => documents.chooseFiles()}>{t('terrain.load')}</button>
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
