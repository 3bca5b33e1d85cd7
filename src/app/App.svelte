<script lang="ts">
  import { untrack } from 'svelte';
  import MapView from './map/MapView.svelte';
  import { keepOffline } from './offline';
  import { coverNetwork } from './online/cover-network';
  import HelpDialog from './panels/HelpDialog.svelte';
  import Notices from './panels/Notices.svelte';
  import ReplaceDialog from './panels/ReplaceDialog.svelte';
  import TopBar from './panels/TopBar.svelte';
  import { autosave } from './state/autosave.svelte';
  import { designReview } from './state/design-review.svelte';
  import { designer } from './state/designer.svelte';
  import { documents } from './state/documents.svelte';
  import { editor } from './state/editor.svelte';
  import { importer } from './state/importer.svelte';
  import { t } from './state/language';
  import { planner } from './state/planner.svelte';
  import { displayedProject } from './state/displayed-project.svelte';
  import { preferences, savePreferences } from './state/preferences.svelte';
  import { onShortcut } from './state/shortcuts';
  import { view } from './state/view.svelte';
  import { toolbox } from './tools/toolbox.svelte';

  /** Edits come in bursts, and the design is stored once they pause. */
  const STORE_DESIGN_AFTER_MS = 400;

  let dropping = $state(false);
  let panels = $state.raw<typeof import('./panels/after-map')>();

  async function start() {
    [panels] = await Promise.all([import('./panels/after-map'), documents.start()]);
    await designer.settled();
    keepOffline();
  }

  $effect(savePreferences);
  $effect(() => {
    document.documentElement.lang = preferences.language;
    document.title = editor.project.name ? `${editor.project.name} · Rasante` : 'Rasante';
  });
  $effect(() => {
    if (documents.started) documents.keep();
  });
  $effect(() => designReview.review(designer.latest));
  $effect(() => {
    const { project, storeId } = editor;
    if (autosave.state !== 'saved' || designer.busy) return;
    // A choice to adopt the redesign changes what is to be stored.
    void designReview.pending;
    const timer = setTimeout(() => designReview.store(storeId, project), STORE_DESIGN_AFTER_MS);
    return () => clearTimeout(timer);
  });
  $effect(() => {
    if (editor.jumps) untrack(() => toolbox.tool.cancel());
  });
  $effect(() => {
    if (preferences.onlineTerrain && designer.latest) coverNetwork(designer.latest);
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
    if (autosave.state !== 'saved' && editor.hasUnfiledWork) event.preventDefault();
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
  aria-busy={!panels || !!importer.progress || planner.progress !== undefined || designer.busy}
  inert={!panels}
>
  <TopBar busy={displayedProject.isLocked} />
  <main>
    <div class="stage">
      <MapView onready={start} />
      <Notices />
    </div>
    {#if !panels}<div
        style:height="{preferences.dockOpen ? preferences.dockHeight : 37}px"
      ></div>{:else if !displayedProject.isPreview}<panels.Dock />{/if}
  </main>
  <aside>
    {#if panels}<panels.SidePanel />{/if}
  </aside>
  <div class="progress"></div>
</div>
{#if documents.replacing}<ReplaceDialog proceed={documents.replacing} />{/if}
{#if panels}<panels.DesignReviewDialog />{/if}
{#if view.helping}<HelpDialog />{/if}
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
