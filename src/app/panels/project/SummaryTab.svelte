<script lang="ts">
  import CirclePlus from '@lucide/svelte/icons/circle-plus';
  import ListOrdered from '@lucide/svelte/icons/list-ordered';
  import WandSparkles from '@lucide/svelte/icons/wand-sparkles';
  import { excerpt } from '../../../formats/input-error';
  import { groundOf } from '../../../design/ground';
  import { CHAPTERS } from '../../../design/budget/bill';
  import { omissionNotes, uncheckedNote, unpricedCount } from '../../../report/caveats';
  import { workFacts } from '../../../report/works/facts';
  import { networkOf } from '../../../model/network';
  import { money, UNITS } from '../../../report/units';
  import { basisOf, codeName } from '../../../standards/codes';
  import { statusOf } from '../../../standards/findings';
  import { addNeededManholes, changeFields, renumberAll } from '../../state/commands';
  import { designer } from '../../state/designer.svelte';
  import { editor } from '../../state/editor.svelte';
  import { amount, bareAmount, t, translator } from '../../state/language';
  import { planner } from '../../state/planner.svelte';
  import { preferences } from '../../state/preferences.svelte';
  import { systemOfKind } from '../../../model/systems';
  import { view } from '../../state/view.svelte';
  import WaterSummary from './WaterSummary.svelte';
  import CureButton from '../CureButton.svelte';
  import Entry from '../../widgets/Entry.svelte';
  import Facts from '../../widgets/Facts.svelte';
  import StatusIcon from '../../widgets/StatusIcon.svelte';

  const project = $derived(editor.project);
  const results = $derived(designer.latest?.results);
  const currency = $derived(money(basisOf(project.settings).prices.currency));
  const fails = $derived(results?.findings.filter(({ severity }) => severity === 'fail').length ?? 0);
  const warnings = $derived((results?.findings.length ?? 0) - fails);
  const unlaid = $derived(results && unpricedCount(results));
  const unchecked = $derived(results && uncheckedNote(results, translator()));
  const omissions = $derived(results ? omissionNotes(project, results, translator()).join(' ') : '');
  const parts = $derived(
    CHAPTERS.map(
      (chapter) =>
        [
          t(`chapter.${chapter}`),
          (results?.budget.items ?? []).reduce(
            (sum, item) => sum + (item.chapter === chapter ? item.amount : 0),
            0,
          ),
        ] as const,
    ).filter(([, cost]) => cost),
  );
  const hasStreets = $derived(project.backdrop.some(({ kind }) => kind === 'street'));
  const status = $derived(statusOf(results?.findings));
</script>

<div class="name">
  <Entry
    label={t('summary.name')}
    text={project.name}
    placeholder={t('summary.name')}
    commit={(name) => void changeFields({ name })}
  />
</div>
{#if project.credit}<p class="aside">{t('summary.credit', { credit: project.credit })}</p>{/if}

{#if hasStreets && !networkOf(project).links.length}
  <p class="callout">{t('layout.offer')}</p>
  <button class="primary" onclick={() => planner.open()}><WandSparkles size={16} />{t('layout.open')}</button>
{:else if !networkOf(project).links.length}
  <h3>{t('summary.first')}</h3>
  <ol class="stack">
    {#each [1, 2, 3, 4, 5] as const as step (step)}<li
        class:done={step === 1 && groundOf(project).hasTerrain}
      >
        {t(`summary.step${step}`)}
      </li>{/each}
  </ol>
{:else if results}
  {@const { totals, budget } = results}
  <button
    class="callout verdict {status}"
    onclick={() => Object.assign(preferences, { dockOpen: true, dockTab: 'findings' })}
  >
    <StatusIcon {status} size={20} />
    <span>
      <b>{status === 'pass' ? t('summary.passes') : t('summary.counts', { fails, warnings })}</b><br />
      {t(`summary.${project.mode}`, { code: codeName(project.settings, view.system) })}
    </span>
  </button>
  {#if unchecked}<p class="callout warn">{unchecked}</p>{/if}

  <h3>{t(budget.illustrative ? 'summary.cost' : 'summary.ownCost')}</h3>
  <p class="total">{amount(budget.total, currency)}</p>
  {#if omissions}<p class={unlaid || results.omissions.unpriced.length ? 'callout warn' : 'aside'}>
      {omissions}
    </p>{/if}
  {#if unlaid}<CureButton rule="missing_invert" keys={[]} />{/if}
  <Facts
    facts={[...parts, [t('summary.onTop'), budget.overhead + budget.tax] as const].map(([name, cost]) => [
      name,
      amount(cost, currency),
    ])}
  />

  {#if results.stations.size}
    <h3>{t('cost.stations')}</h3>
    <Facts
      facts={[...results.stations]
        .sort(([a], [b]) => a - b)
        .map(([key, { flow, pumping }]) => [
          excerpt(project.elements.get(key)?.id),
          `${amount(flow, { ...UNITS.flow, digits: 1 })} · ${amount(pumping?.main.head.total, UNITS.head)}`,
        ])}
    />
  {/if}
  {#if results.works.length}
    <h3>{t('tab.works')}</h3>
    <Facts
      facts={results.works.flatMap((work) =>
        workFacts(work, translator())
          .slice(0, 1)
          .map(([name, value]) => [`${excerpt(project.elements.get(work.node)?.id)} · ${name}`, value]),
      )}
    />
  {/if}
  {#if results.water && view.system === 'water'}
    <WaterSummary water={results.water} />
  {:else if results.sewers.size}
    <h3>{t('system.sewer')}</h3>
    <Facts
      facts={[
        [
          t('tab.pipes'),
          `${bareAmount(results.sewers.size, UNITS.count)} · ${amount(totals.length, UNITS.length)}`,
        ],
        [
          t('tab.nodes'),
          bareAmount(
            networkOf(project).nodes.filter(({ kind }) => systemOfKind(kind) === 'sewer').length,
            UNITS.count,
          ),
        ],
        [t('cost.drops'), bareAmount(totals.drops, UNITS.count)],
        [t('summary.deepest'), amount(totals.greatestDepth, UNITS.length)],
        [
          t('summary.people'),
          `${bareAmount(totals.initialPopulation, UNITS.count)} → ${bareAmount(totals.finalPopulation, UNITS.count)}`,
        ],
        [
          t('summary.flow'),
          `${bareAmount(totals.initialFlow, UNITS.flow)} → ${amount(totals.finalFlow, UNITS.flow)}`,
        ],
      ]}
    />
    {#if !totals.finalFlow}<p class="callout">{t('summary.noDemand')}</p>{/if}
  {/if}
  <div class="actions">
    {#if view.system === 'sewer' && results.sewers.size}<button
        class="outlined"
        title={t('edit.addManholesAbout')}
        onclick={() => addNeededManholes()}
      >
        <CirclePlus size={14} />{t('edit.addManholes')}
      </button>{/if}
    {#if hasStreets}<button class="outlined" onclick={() => planner.open()}>
        <WandSparkles size={14} />{t('layout.open')}
      </button>{/if}
    <button class="outlined" title={t('edit.renumberAbout')} onclick={renumberAll}>
      <ListOrdered size={14} />{t('edit.renumber')}
    </button>
  </div>
{/if}

<style>
  .name {
    font-size: var(--text-l);
    font-weight: 600;
  }
  ol {
    padding-left: var(--space-4);
  }
  .done {
    color: var(--muted);
    text-decoration: line-through;
  }
  .verdict {
    justify-content: start;
    gap: var(--space-3);
    padding: var(--space-2) var(--space-3);
    text-align: left;
  }
  .total {
    font-size: var(--text-xl);
    font-weight: 600;
    line-height: 1.1;
  }
  .actions {
    margin-top: var(--space-2);
  }
</style>
