<script lang="ts">
  import BookmarkPlus from '@lucide/svelte/icons/bookmark-plus';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import type { Outline } from '../../../design/compare';
  import { alternativeOf, freeAlternativeName, openAlternative } from '../../../model/edits/alternatives';
  import type { Alternative } from '../../../model/project';
  import { comparisonSheet } from '../../../report/comparison';
  import { changeFields } from '../../state/commands';
  import { designReview } from '../../state/design-review.svelte';
  import { designer, type Designed } from '../../state/designer.svelte';
  import { editor } from '../../state/editor.svelte';
  import { t, translator } from '../../state/language';
  import Entry from '../../widgets/Entry.svelte';
  import IconButton from '../../widgets/IconButton.svelte';
  import SheetView from '../../widgets/SheetView.svelte';

  let { designed }: { designed: Designed } = $props();

  let outlines = $state.raw<Outline[]>([]);
  $effect(() => {
    if (designed.project.alternatives.length)
      designer.ask((service) => service.compare()).then((answer) => (outlines = answer ?? outlines));
  });

  const { alternatives } = $derived(editor.project);
  const isTaken = (name: string) => alternatives.some((one) => one.name === name);

  const freeName = () => freeAlternativeName(editor.project, (number) => t('alternative.name', { number }));

  function keep() {
    const current = { ...editor.project, savedDesign: designReview.designToSave(editor.project) };
    changeFields({ alternatives: [...alternatives, alternativeOf(current, freeName())] });
  }

  function open(alternative: Alternative) {
    const { project } = editor;
    editor.swap(openAlternative(project, alternative, freeName(), designReview.designToSave(project)));
  }

  function rename(index: number, name: string) {
    if (!name || isTaken(name)) return t('alternative.taken');
    changeFields({ alternatives: alternatives.with(index, { ...alternatives[index], name }) });
  }
</script>

{#snippet keepButton()}
  <button class="outlined" onclick={keep}><BookmarkPlus size={14} />{t('alternative.keep')}</button>
{/snippet}

{#if alternatives.length && outlines.length}
  <SheetView sheet={comparisonSheet(outlines, translator())}>
    {#snippet heading(column)}
      {@const index = alternatives.findIndex(({ name }) => name === outlines[column - 1]?.name)}
      {#if index >= 0}
        {@const alternative = alternatives[index]}
        <div class="head">
          <Entry
            label={t('alternative.rename', { number: column })}
            text={alternative.name}
            commit={(name) => rename(index, name)}
          />
          <button
            class="outlined"
            disabled={outlines[column - 1].isCurrent}
            onclick={() => open(alternative)}
          >
            {t(outlines[column - 1].isCurrent ? 'alternative.isOpen' : 'alternative.open')}
          </button>
          <IconButton
            icon={Trash2}
            label={t('alternative.remove', { name: alternative.name })}
            onclick={() => changeFields({ alternatives: alternatives.toSpliced(index, 1) })}
          />
        </div>
      {:else if column}
        {t('alternative.current')}&nbsp; {@render keepButton()}
      {:else}
        {t('tab.alternatives')}
      {/if}
    {/snippet}
  </SheetView>
{:else}
  <div class="empty stack">
    <p>{t('alternative.about')}</p>
    <div>{@render keepButton()}</div>
  </div>
{/if}

<style>
  .head {
    display: inline-grid;
    grid-template-columns: 120px auto auto;
    gap: 2px;
    color: var(--ink);
  }
</style>
