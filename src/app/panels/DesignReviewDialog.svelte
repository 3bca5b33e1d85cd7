<script lang="ts">
  import { changesSheet } from '../../report/design-changes';
  import { money } from '../../report/units';
  import { basisOf } from '../../standards/codes';
  import { designReview } from '../state/design-review.svelte';
  import { amount, t, translator } from '../state/language';
  import Dialog from '../widgets/Dialog.svelte';
  import SheetView from '../widgets/SheetView.svelte';
</script>

{#if designReview.pending}
  {@const { project, results, saved, changes } = designReview.pending}
  {@const currency = money(basisOf(project.settings).prices.currency)}
  <Dialog title={t('review.title')} wide onclose={() => designReview.keep()}>
    <p>
      {t('review.about', {
        count: new Set(changes.map(({ key }) => key)).size,
        saved: amount(saved.total, currency),
        now: amount(results.budget.total, currency),
      })}
    </p>
    <div class="changes"><SheetView sheet={changesSheet(project, changes, translator())} /></div>
    <p class="aside">{t('review.choice')}</p>
    {#snippet actions()}
      <button class="outlined" onclick={() => designReview.adopt()}>{t('review.adopt')}</button>
      <button class="primary" onclick={() => designReview.keep()}>{t('review.keep')}</button>
    {/snippet}
  </Dialog>
{/if}

<style>
  .changes {
    display: grid;
    grid-template-rows: minmax(0, 1fr);
    max-height: 40vh;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    overflow: hidden;
  }
</style>
