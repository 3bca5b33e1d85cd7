<script lang="ts">
  import { excerpt } from '../../../formats/input-error';
  import type { Element } from '../../../model/elements';
  import { formatFinding } from '../../../report/format-results';
  import { groupByRule, type Finding } from '../../../standards/findings';
  import type { Designed } from '../../state/designer.svelte';
  import { editor } from '../../state/editor.svelte';
  import { t, translator } from '../../state/language';
  import { view } from '../../state/view.svelte';
  import StatusIcon from '../../widgets/StatusIcon.svelte';
  import VirtualList from '../../widgets/VirtualList.svelte';
  import CureButton from '../CureButton.svelte';

  let { designed }: { designed: Designed } = $props();

  /** A longer list scrolls, with half a row showing that it does. */
  const FEW = 8;
  const ROW_HEIGHT = 38;
  const ROWS_SHOWN = 4.5;
  const groups = $derived([...groupByRule(designed.results.findings)]);

  /** What is built may have another cure than what is new. */
  function curesOf(findings: readonly Finding[]): string[] {
    const { project } = designed;
    const isBuilt = ({ element }: Finding) => !!project.elements.get(element ?? NaN)?.existing;
    const examples = [findings.find((one) => !isBuilt(one)), findings.find(isBuilt)];
    return [
      ...new Set(examples.flatMap((one) => (one ? formatFinding(translator(), one, project).cure : []))),
    ];
  }

  function go(element: Element) {
    editor.select([element.key]);
    view.showElement(editor.project, element);
  }
</script>

{#snippet row(finding: Finding)}
  {@const element = designed.project.elements.get(finding.element ?? NaN)}
  <button
    class="finding"
    class:chosen={element && editor.selection.has(element.key)}
    onclick={() => (element ? go(element) : editor.select([]))}
  >
    <b>{element ? excerpt(element.id) : t('finding.project')}</b>
    {formatFinding(translator(), finding, designed.project).fault}
  </button>
{/snippet}

<div class="list">
  {#each groups as [rule, findings] (rule)}
    {@const { title } = formatFinding(translator(), findings[0])}
    <section>
      <header>
        <p class="check">
          <StatusIcon status={findings[0].severity} /><b>{title} ({translator().number(findings.length)})</b>
        </p>
        {#each curesOf(findings) as cure (cure)}<p class="cure">{cure}</p>{/each}
        <CureButton {rule} keys={findings.flatMap(({ element }) => element ?? [])} />
      </header>
      <div>
        {#if findings.length > FEW}
          <VirtualList items={findings} rowHeight={ROW_HEIGHT} rowsShown={ROWS_SHOWN} {row} />
        {:else}
          {#each findings as finding, i (i)}{@render row(finding)}{/each}
        {/if}
      </div>
    </section>
  {:else}
    <p class="empty check"><StatusIcon status="pass" />{t('dock.noFindings')}</p>
  {/each}
</div>

<style>
  .list {
    height: 100%;
    overflow-y: auto;
    font-size: var(--text-s);
  }
  section {
    display: grid;
    grid-template-columns: 2fr 3fr;
    gap: var(--space-4);
    padding: var(--space-2) var(--space-4);
    border-bottom: 1px solid var(--line);
  }
  header {
    display: grid;
    align-content: start;
    justify-items: start;
    gap: var(--space-1);
    padding-top: 3px;
  }
  b {
    font-weight: 600;
  }
  .cure {
    color: var(--muted);
  }
  .finding {
    display: grid;
    grid-template-columns: 84px 1fr;
    width: 100%;
    min-height: 24px;
    text-align: left;
    overflow-wrap: anywhere;
  }
  .finding b {
    color: var(--accent);
  }
  .chosen {
    background: var(--chosen);
  }
</style>
