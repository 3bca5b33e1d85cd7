<script lang="ts">
  import { History, Trash2 } from '@lucide/svelte';
  import type { Card } from '../storage/shelf';
  import { autosave } from '../state/autosave.svelte';
  import { documents } from '../state/documents.svelte';
  import { editor } from '../state/editor.svelte';
  import { dateFormat, t } from '../state/language';
  import { notices } from '../state/notices.svelte';
  import Dialog from '../widgets/Dialog.svelte';
  import IconButton from '../widgets/IconButton.svelte';
  import Menu from '../widgets/Menu.svelte';

  let doomed = $state.raw<Card>();
  const nameOf = ({ name }: Card) => name.slice(0, 60) || t('projects.unnamed');

  function remove(card: Card) {
    doomed = undefined;
    autosave.remove(card).catch((error) => notices.fail('notice.autosaveFailed', error));
  }
</script>

<Menu label={t('projects.title')} icon={History}>
  <div class="cards">
    {#each autosave.cards as card (card.id)}
      <button aria-current={card.id === editor.shelfId} onclick={() => documents.reopen(card)}>
        {nameOf(card)}<span class="aside">
          {dateFormat().format(card.time)} · {t('import.features', { count: card.elements })}
        </span>
      </button>
      <IconButton
        icon={Trash2}
        label={t('projects.delete', { name: nameOf(card) })}
        disabled={card.id === editor.shelfId}
        onclick={() => (doomed = card)}
      />
    {/each}
    <p class="aside">{t('projects.about')} {autosave.mayBeCleared ? t('projects.mayBeCleared') : ''}</p>
  </div>
</Menu>
{#if doomed}
  {@const card = doomed}
  <Dialog title={t('projects.delete', { name: nameOf(card) })} onclose={() => (doomed = undefined)}>
    <p>{t('projects.forGood')}</p>
    {#snippet actions()}
      <button class="outlined" onclick={() => (doomed = undefined)}>{t('cancel')}</button>
      <button class="primary" onclick={() => remove(card)}>{t('edit.delete')}</button>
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
