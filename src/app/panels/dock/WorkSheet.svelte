<!-- The calculation and the figure of one work: the one asked for, or else the selection's. -->
<script lang="ts">
  import { isStructural, workTitle } from '../../../report/works/facts';
  import { massCurveChart, workDrawing } from '../../../report/works/figures';
  import type { Designed } from '../../state/designer.svelte';
  import { editor } from '../../state/editor.svelte';
  import { t, translator } from '../../state/language';
  import { view } from '../../state/view.svelte';
  import DrawingView from '../../widgets/DrawingView.svelte';
  import LineChart from '../../widgets/LineChart.svelte';
  import CalculationView from '../../widgets/CalculationView.svelte';

  let { designed }: { designed: Designed } = $props();

  const { project, results } = $derived(designed);
  const work = $derived.by(() => {
    const selected = results.works.filter(({ node }) => editor.selection.has(node));
    const among = selected.length ? selected : results.works;
    return among.find(({ node, kind }) => node === view.work?.node && kind === view.work.kind) ?? among[0];
  });
  const title = $derived(workTitle(project, work, translator()));
  const chart = $derived(massCurveChart(work, translator()));
  const drawing = $derived(workDrawing(work, results, translator()));

  function choose(index: number) {
    view.work = results.works[index];
    if (editor.selection.size) editor.select([view.work.node]);
  }
</script>

<div class="sheet" class:figured={chart ?? drawing}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="calculation" tabindex="0" role="region" aria-label={title}>
    <header>
      <select
        aria-label={t('work.choose')}
        value={results.works.indexOf(work)}
        onchange={({ currentTarget }) => choose(Number(currentTarget.value))}
      >
        {#each results.works as one, i (i)}<option value={i}>
            {workTitle(project, one, translator())}
          </option>{/each}
      </select>
      <p class="aside">
        {#if isStructural(work.kind)}<b>{t('work.preliminary')}</b>{/if}
        {t(`method.${work.kind}`)}
      </p>
    </header>
    <CalculationView steps={work.steps} />
  </div>
  {#if chart}<LineChart {chart} label={title} />{:else if drawing}<DrawingView {drawing} label={title} />{/if}
</div>

<style>
  .sheet {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
    font-size: var(--text-s);
  }
  .figured {
    grid-template-columns: minmax(0, 1fr) 34%;
  }
  .calculation {
    overflow-y: auto;
  }
  header {
    display: grid;
    grid-template-columns: 240px minmax(0, 1fr);
    align-items: center;
    gap: var(--space-3);
    padding: var(--space-1) var(--space-2);
  }
</style>
