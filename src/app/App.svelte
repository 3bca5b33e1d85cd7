<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import MapView from './map/MapView.svelte';
  import { coverNetwork } from './online/cover-network';
  import Dock from './panels/dock/Dock.svelte';
  import ImportStep from './panels/import/ImportStep.svelte';
  import Inspector from './panels/inspector/Inspector.svelte';
  import LayoutStep from './panels/LayoutStep.svelte';
  import Notices from './panels/Notices.svelte';
  import ProjectPanel from './panels/project/ProjectPanel.svelte';
  import ReplaceDialog from './panels/ReplaceDialog.svelte';
  import TopBar from './panels/TopBar.svelte';
  import { designer } from './state/designer.svelte';
  import { documents } from './state/documents.svelte';
  import { editor } from './state/editor.svelte';
  import { importer } from './state/importer.svelte';
  import { t } from './state/language';
  import { optimiser } from './state/optimiser.svelte';
  import { planner } from './state/planner.svelte';
  import { stage } from './state/stage.svelte';
  import { preferences, savePreferences } from './state/preferences.svelte';
  import { onShortcut } from './state/shortcuts';
  import { toolbox } from './tools/toolbox.svelte';

  let dropping = $state(false);

  onMount(() => void documents.start());
  $effect(savePreferences);
  $effect(() => {
    document.documentElement.lang = preferences.language;
    document.title = editor.project.name ? `${editor.project.name} · Rasante` : 'Rasante';
  });
  $effect(() => {
    const { project, filed } = editor;
    if (documents.started) untrack(() => documents.keep(project, project === filed));
  });
  $effect(() => {
    if (editor.jumps) untrack(() => toolbox.tool.cancel());
  });
  $effect(() => {
    if (preferences.onlineTerrain && designer.latest) coverNetwork(designer.latest);
  });

  $effect(() => {
    if (optimiser.project && optimiser.project !== editor.project) untrack(() => optimiser.stop());
  });

  function onDrag(event: DragEvent) {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    dropping = event.type === 'dragover';
    if (event.type !== 'drop') return;
    planner.close();
    importer.open([...event.dataTransfer.files]);
  }

  function onLeave(event: BeforeUnloadEvent) {
    if (documents.autosaveState !== 'saved' && editor.hasUnfiledWork) event.preventDefault();
  }
</script>

<svelte:window
  onkeydown={onShortcut}
  ondragover={onDrag}
  ondrop={onDrag}
  ondragleave={({ relatedTarget }) => (dropping &&= !!relatedTarget)}
  onbeforeunload={onLeave}
/>

<div
  class="app"
  class:importing={importer.found}
  aria-busy={!documents.started || !!importer.progress || planner.progress !== undefined || designer.busy}
  inert={!documents.started}
>
  <TopBar busy={stage.isLocked} />
  <main>
    <div class="stage">
      <MapView />
      <Notices />
    </div>
    {#if !stage.isPreview}<Dock />{/if}
  </main>
  <aside>
    {#if importer.isOpen}<ImportStep />{:else if planner.choices}<LayoutStep choices={planner.choices} />{/if}
    {#if editor.selected.length && !stage.isPreview}<Inspector />{/if}
    <div class="project" hidden={editor.selected.length > 0 || stage.isPreview}>
      {#if documents.started}<ProjectPanel />{/if}
    </div>
  </aside>
  <div class="progress"></div>
</div>
{#if documents.replacing}<ReplaceDialog proceed={documents.replacing} />{/if}
{#if dropping}<p class="drop">{t('file.drop')}</p>{/if}

<style>
  .app {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) clamp(340px, 21vw, 400px);
    height: 100dvh;
    min-width: 960px;
  }
  .importing {
    grid-template-columns: minmax(0, 1fr) clamp(460px, 30vw, 560px);
  }
  main {
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
  }
  .stage {
    position: relative;
    display: grid;
    min-height: 0;
  }
  aside {
    position: relative;
    border-left: 1px solid var(--line);
    overflow: hidden;
  }
  .project {
    height: 100%;
  }
  /* Shows only for work that takes long enough to notice. */
  [aria-busy='true'] .progress {
    position: fixed;
    top: 0;
    left: 0;
    width: 30%;
    height: 3px;
    background: var(--accent);
    translate: -100%;
    animation: sweep 1.2s 0.25s linear infinite;
  }
  .progress {
    position: fixed;
  }
  @keyframes sweep {
    to {
      translate: 340%;
    }
  }
  .drop {
    position: fixed;
    inset: var(--space-3);
    z-index: 10;
    display: grid;
    place-items: center;
    border: 3px dashed var(--accent);
    border-radius: var(--radius);
    background: #e3f0f8e0;
    color: var(--accent);
    font-size: var(--text-xl);
    pointer-events: none;
  }
</style>
