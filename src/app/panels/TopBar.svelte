<script lang="ts">
  import BookOpen from '@lucide/svelte/icons/book-open';
  import CircleQuestionMark from '@lucide/svelte/icons/circle-question-mark';
  import FilePlus from '@lucide/svelte/icons/file-plus';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Redo2 from '@lucide/svelte/icons/redo-2';
  import Save from '@lucide/svelte/icons/save';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import { LANGUAGES } from '../../i18n/messages';
  import { changeFields } from '../state/commands';
  import { documents } from '../state/documents.svelte';
  import { editor } from '../state/editor.svelte';
  import { importer } from '../state/importer.svelte';
  import { t } from '../state/language';
  import { preferences } from '../state/preferences.svelte';
  import { SAMPLES, type Sample } from '../state/samples';
  import IconButton from '../widgets/IconButton.svelte';
  import Menu from '../widgets/Menu.svelte';
  import ExportMenu from './ExportMenu.svelte';
  import GoTo from './GoTo.svelte';
  import ProjectsMenu from './ProjectsMenu.svelte';
  import { view } from '../state/view.svelte';

  let { busy }: { busy: boolean } = $props();
</script>

<header inert={busy}>
  <h1><img src="./icon.svg" alt="" width="24" height="24" />Rasante</h1>
  <button onclick={() => documents.openNew()}><FilePlus size={16} />{t('file.new')}</button>
  <button title={t('file.openAbout')} onclick={() => importer.chooseFiles()}>
    <FolderOpen size={16} />{t('file.open')}
  </button>
  <ProjectsMenu />
  <Menu label={t('file.samples')} icon={BookOpen}>
    {#each Object.keys(SAMPLES) as Sample[] as sample (sample)}
      <button onclick={() => documents.openSample(sample)}>
        {t(`sample.${sample}`)}<span class="aside">{t(`sample.${sample}.short`)}</span>
      </button>
    {/each}
  </Menu>
  <button title={t('file.saveAbout')} onclick={() => documents.save()}>
    <Save size={16} />{t('file.save')}
  </button>
  <ExportMenu />
  <i></i>
  <IconButton icon={Undo2} label={t('edit.undo')} disabled={!editor.canUndo} onclick={() => editor.undo()} />
  <IconButton icon={Redo2} label={t('edit.redo')} disabled={!editor.canRedo} onclick={() => editor.redo()} />
  <GoTo />
  <div class="switch" role="group" aria-label={t('mode.label')}>
    {#each ['design', 'check'] as const as mode (mode)}
      <button
        title={t(`mode.${mode}About`)}
        aria-pressed={editor.project.mode === mode}
        onclick={() => changeFields({ mode })}
      >
        {t(`mode.${mode}`)}
      </button>
    {/each}
  </div>
  <div class="switch" role="group" aria-label="Idioma / Language">
    {#each LANGUAGES as language (language)}
      <button
        lang={language}
        aria-pressed={preferences.language === language}
        onclick={() => (preferences.language = language)}
      >
        {language.toUpperCase()}
      </button>
    {/each}
  </div>
  <IconButton icon={CircleQuestionMark} label={t('help.title')} onclick={() => (view.helping = true)} />
</header>

<style>
  header {
    z-index: 3;
    display: flex;
    grid-column: 1 / -1;
    align-items: center;
    gap: var(--space-1);
    height: 46px;
    padding: 0 var(--space-3);
    border-bottom: 1px solid var(--line);
  }
  h1 {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    margin-right: var(--space-3);
    color: var(--accent);
    font-size: var(--text-l);
  }
  header > :global(button) {
    white-space: nowrap;
  }
  i {
    height: 20px;
    margin: 0 var(--space-1);
    border-left: 1px solid var(--line);
  }
  .switch {
    display: flex;
    margin-left: var(--space-1);
    padding: 1px;
    border: 1px solid var(--line);
    border-radius: 8px;
  }
  .switch button {
    min-height: 26px;
  }
</style>
