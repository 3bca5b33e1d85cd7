<script lang="ts">
  import { groundOf } from '../../../design/ground';
  import type { Node } from '../../../model/elements';
  import { UNITS } from '../../../report/units';
  import { designer } from '../../state/designer.svelte';
  import { editor } from '../../state/editor.svelte';
  import { amount, t } from '../../state/language';
  import NumberRow from './NumberRow.svelte';

  let { nodes }: { nodes: readonly Node[] } = $props();

  const note = $derived.by(() => {
    const source =
      nodes.length === 1 ? designer.latest?.results.nodes.get(nodes[0].key)?.groundSource : undefined;
    if (!source) return undefined;
    const terrain =
      source === 'survey' && editor.project.terrain.grids.length
        ? groundOf(editor.project).at(nodes[0].position)
        : undefined;
    const beside =
      terrain?.source === 'grid'
        ? t('inspector.terrainGives', { level: amount(terrain.level, UNITS.level) })
        : '';
    return t(`ground.${source}`) + beside;
  });
</script>

<NumberRow elements={nodes} field="ground" {note} />
