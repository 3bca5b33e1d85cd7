<script lang="ts">
  import ArrowLeftRight from '@lucide/svelte/icons/arrow-left-right';
  import Merge from '@lucide/svelte/icons/merge';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import X from '@lucide/svelte/icons/x';
  import { findingsOf } from '../../../design/results';
  import { excerpt } from '../../../formats/input-error';
  import { isLink, isLoad, isNode, type Element } from '../../../model/elements';
  import { networkOf } from '../../../model/network';
  import { formatFinding } from '../../../report/format-results';
  import { statusOf } from '../../../standards/findings';
  import { deleteSelection, mergeOfSelection, reverseSelection } from '../../state/commands';
  import { designer } from '../../state/designer.svelte';
  import { editor } from '../../state/editor.svelte';
  import { t, translator } from '../../state/language';
  import Entry from '../../widgets/Entry.svelte';
  import Facts from '../../widgets/Facts.svelte';
  import IconButton from '../../widgets/IconButton.svelte';
  import Row from '../../widgets/Row.svelte';
  import StatusIcon from '../../widgets/StatusIcon.svelte';
  import { labelOf } from '../attributes';
  import CureButton from '../CureButton.svelte';
  import NodeSection from './NodeSection.svelte';
  import LoadSection from './LoadSection.svelte';
  import { systemOf } from '../../../model/systems';
  import WaterLinkSection from './WaterLinkSection.svelte';
  import WaterNodeSection from './WaterNodeSection.svelte';
  import SewerSection from './SewerSection.svelte';
  import ForceMainSection from './ForceMainSection.svelte';
  import StationSection from './StationSection.svelte';
  import WorkSection from './WorkSection.svelte';
  import { WORK_KINDS, worksFor } from '../../../model/works';

  const selected = $derived(editor.selected);
  const only = $derived(selected.length === 1 ? selected[0] : undefined);
  const sewers = $derived(selected.filter(isLink).filter(({ kind }) => kind === 'sewer'));
  const forceMains = $derived(selected.filter(isLink).filter(({ kind }) => kind === 'force_main'));
  const isWater = (element: Element) => systemOf(networkOf(editor.project), element) === 'water';
  const nodes = $derived(selected.filter(isNode).filter((node) => !isWater(node)));
  const waterNodes = $derived(selected.filter(isNode).filter(isWater));
  const waterLinks = $derived(selected.filter(isLink).filter(isWater));
  const loads = $derived(selected.filter(isLoad));
  const findings = $derived(only && designer.latest && findingsOf(designer.latest.results, only.key));
  const merge = $derived(mergeOfSelection());
  const ends = $derived(
    only && isLink(only) ? [only.from, only.to].map((key) => networkOf(editor.project).node(key)) : [],
  );
  const identity = $derived([...editor.selection].join());
</script>

<section class="inspector">
  <header>
    <div>
      <h2>
        {only
          ? `${t(`kind.${only.kind}`)} ${excerpt(only.id)}`
          : t('inspector.many', { count: selected.length })}
      </h2>
      {#each ends as end, i (i)}
        {i ? ' → ' : ''}<button class="link" onclick={() => editor.select([end.key])}>
          {excerpt(end.id)}
        </button>
      {/each}
    </div>
    {#if findings}
      <span class="check status">
        <StatusIcon status={statusOf(findings)} />{t(`status.${statusOf(findings)}`)}
      </span>
    {/if}
    <IconButton icon={X} label={t('inspector.close')} onclick={() => editor.select([])} />
  </header>

  <!-- Half-typed text must not pass from one selection to the next. -->
  {#key identity}
    <div class="body stack">
      {#each findings ?? [] as finding, i (i)}
        {@const { fault, cure } = formatFinding(translator(), finding, editor.project)}
        <div class="callout {finding.severity}">
          <p><b>{fault}</b> {cure}</p>
          <CureButton rule={finding.rule} keys={[...editor.selection]} />
        </div>
      {/each}
      {#if only && isNode(only)}
        {#each WORK_KINDS.filter((kind) => only.works?.[kind]) as kind (kind)}<WorkSection
            node={only}
            {kind}
          />{/each}
      {/if}
      {#if sewers.length}<SewerSection links={sewers} />{/if}
      {#if forceMains.length}<ForceMainSection links={forceMains} />{/if}
      {#if only?.kind === 'lift_station'}<StationSection node={only} />{:else if nodes.length}<NodeSection
          {nodes}
        />{/if}
      {#if waterLinks.length}<WaterLinkSection links={waterLinks} />{/if}
      {#if waterNodes.length}<WaterNodeSection nodes={waterNodes} />{/if}
      {#if loads.length}<LoadSection {loads} />{/if}
      {#if only && isNode(only)}
        {#each worksFor(only.kind).filter((kind) => !only.works?.[kind]) as kind, i (kind)}{#if !i}<h3>
              {t('tab.works')}
            </h3>{/if}<WorkSection node={only} {kind} />{/each}
      {/if}
      {#if only}
        <Row label={t('inspector.name')}>
          <Entry label={t('inspector.name')} text={only.id} commit={labelOf(only)} />
        </Row>
        {#if only.extra}
          <h3>{t('inspector.extra')}</h3>
          <Facts
            facts={Object.entries(only.extra).map(([name, value]) => [excerpt(name), excerpt(value ?? '–')])}
          />
        {/if}
      {/if}
    </div>
  {/key}

  <footer class="actions">
    {#if selected.some(isLink)}
      <button class="outlined" title="R" onclick={reverseSelection}>
        <ArrowLeftRight size={14} />{t('edit.reverse')}
      </button>
    {/if}
    {#if merge}
      <button class="outlined" title="J" onclick={merge.run}>
        <Merge size={14} />{t(`edit.merge.${merge.kind}`)}
      </button>
    {/if}
    <button class="outlined" onclick={deleteSelection}><Trash2 size={14} />{t('edit.delete')}</button>
  </footer>
</section>

<style>
  .inspector {
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
    height: 100%;
  }
  header,
  footer {
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
  }
  header {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    border-bottom: 1px solid var(--line);
    font-size: var(--text-s);
  }
  header div {
    flex: 1;
  }
  .status {
    gap: var(--space-1);
    font-weight: 500;
    white-space: nowrap;
  }
  .body {
    gap: 6px;
    padding: var(--space-2) var(--space-3) var(--space-4) var(--space-4);
    overflow-y: auto;
  }
  .callout {
    display: grid;
    justify-items: start;
    gap: var(--space-1);
  }
  b {
    font-weight: 600;
  }
  footer {
    border-top: 1px solid var(--line);
  }
</style>
