<script lang="ts">
  import { untrack } from 'svelte';
  import { editor } from '../state/editor.svelte';
  import { importer } from '../state/importer.svelte';
  import { optimiser } from '../state/optimiser.svelte';
  import { planner } from '../state/planner.svelte';
  import { displayedProject } from '../state/displayed-project.svelte';
  import ImportStep from './import/ImportStep.svelte';
  import Inspector from './inspector/Inspector.svelte';
  import LayoutStep from './LayoutStep.svelte';
  import ProjectPanel from './project/ProjectPanel.svelte';

  $effect(() => {
    if (optimiser.project && optimiser.project !== editor.project) untrack(() => optimiser.stop());
  });
</script>

{#if importer.isOpen}<ImportStep />{:else if planner.choices}<LayoutStep choices={planner.choices} />{/if}
{#if editor.selected.length && !displayedProject.isPreview}<Inspector />{/if}
<div hidden={editor.selected.length > 0 || displayedProject.isPreview}><ProjectPanel /></div>

<style>
  div {
    height: 100%;
  }
</style>
