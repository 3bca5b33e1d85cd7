<script lang="ts">
  import History from '@lucide/svelte/icons/history';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import type { ProjectMeta } from '../storage/project-store';
  import { autosave } from '../state/autosave.svelte';
  import { documents } from '../state/documents.svelte';
  import { editor } from '../state/editor.svelte';
  import { dateFormat, t } from '../state/language';
  import { notices } from '../state/notices.svelte';
  import Dialog from '../widgets/Dialog.svelte';
  import IconButton from '../widgets/IconButton.svelte';
  import Menu from '../widgets/Menu.svelte';

  let toDelete = $state.raw<ProjectMeta>();
  const nameOf = ({ name }: ProjectMeta) => name.slice(0, 60) || t('projects.unnamed');

  function remove(meta: ProjectMeta) {
    toDelete = undefined;
    autosave.remove(meta).catch((error) => notices.fail('notice.autosaveFailed', error));
  }
</script>

<Menu label={t('projects.title')} icon={History}>
  <div class="cards">
    {#each autosave.projects as meta (meta.id)}
      <button aria-current={meta.id === editor.storeId} onclick={() => documents.reopen(meta)}>
        {nameOf(meta)}<span class="aside">
          {dateFormat().format(meta.time)} · {t('import.features', { count: meta.elements })}
        </span>
      </button>
      <IconButton
        icon={Trash2}
        label={t('projects.delete', { name: nameOf(meta) })}
        disabled={meta.id === editor.storeId}
        onclick={() => (toDelete = meta)}
      />
    {/each}
    <p class="aside">{t('projects.about')} {autosave.mayBeCleared ? t('projects.mayBeCleared') : ''}</p>
  </div>
</Menu>
{#if toDelete}
  {@const meta = toDelete}
  <Dialog title={t('projects.delete', { name: nameOf(meta) })} onclose={() => (toDelete = undefined)}>
    <p>{t('projects.forGood')}</p>
    {#snippet actions()}
      <button class="outlined" onclick={() => (toDelete = undefined)}>{t('cancel')}</button>
      <button class="primary" onclick={() => remove(meta)}>{t('edit.delete')}</button>
    {/snippet}
  </Dialog>
{/if}

<style>
  .cards {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    width: 340px;
    max-height: 70vh;
    overflow-y: auto;
  }
  button {
    display: grid;
    justify-content: start;
    gap: 0;
    padding: var(--space-1) var(--space-2);
    text-align: left;
  }
  [aria-current='true'] {
    background: var(--accent-wash);
  }
  p {
    grid-column: 1 / -1;
    padding: var(--space-2);
  }
</style>
