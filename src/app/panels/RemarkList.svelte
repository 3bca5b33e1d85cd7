<!-- A report. Each line shows its things on the map, all together or one by one. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { formatRemark, type Remark, type Target } from '../../formats/input-error';
  import type { Project } from '../../model/project';
  import { editor } from '../state/editor.svelte';
  import { t, translator } from '../state/language';
  import { view } from '../state/view.svelte';
  import IconButton from '../widgets/IconButton.svelte';
  import StatusIcon from '../widgets/StatusIcon.svelte';
  import { fieldLabel } from './import/choices';

  let { remarks, project }: { remarks: readonly Remark[]; project: Project } = $props();

  let last = $state.raw<{ remark: Remark; index: number }>();

  /** The command line's flags and field names mean nothing here. */
  const worded = (remark: Remark) =>
    formatRemark(translator(), remark)
      .replace(/ \((o |or )?--[^)]*\)/g, '')
      .replace(/\w+(?= ←)/g, fieldLabel);

  function show(targets: readonly Target[]) {
    view.showTargets(project, targets);
    if (project === editor.project)
      editor.select(targets.filter((target) => typeof target === 'number').slice(0, 1000));
  }

  function step(remark: Remark, targets: readonly Target[]) {
    last = { remark, index: last?.remark === remark ? (last.index + 1) % targets.length : 0 };
    show([targets[last.index]]);
  }
</script>

<ul>
  {#each remarks as remark, i (i)}
    {@const { targets = [] } = remark}
    <li>
      {#if remark.caution}<StatusIcon status="warn" />{/if}
      {#if targets.length}
        <button class="line" title={t('report.show')} onclick={() => show(targets)}>{worded(remark)}</button>
      {:else}
        <p>{worded(remark)}</p>
      {/if}
      {#if last?.remark === remark}<span class="aside">{last.index + 1}/{targets.length}</span>{/if}
      {#if targets.length > 1}<IconButton
          icon={ChevronRight}
          label={t('report.next')}
          onclick={() => step(remark, targets)}
        />{/if}
    </li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    gap: var(--space-1);
    font-size: var(--text-s);
    overflow-wrap: anywhere;
  }
  li {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  li > :global(svg),
  span {
    flex: none;
  }
  p,
  .line {
    display: block;
    flex: 1;
    min-height: 0;
    padding: 0;
    border-radius: 0;
    text-align: left;
  }
  .line {
    color: var(--accent);
  }
</style>
