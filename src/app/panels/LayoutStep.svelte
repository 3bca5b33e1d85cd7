<script lang="ts">
  import { areLoadsTheTown, usualAllowance, USUAL_GAP, WIDEST_GAP } from '../../design/layout/lay-out';
  import { streetsOf } from '../../design/layout/site';
  import { isPlainGrid } from '../../geo/crs';
  import { boundsOf } from '../../geo/position';
  import { networkOf } from '../../model/network';
  import { FIELDS } from '../../model/field-table';
  import { money, UNITS, type Unit } from '../../report/units';
  import { basisOf } from '../../standards/codes';
  import { coverBounds } from '../online/cover-network';
  import { editor } from '../state/editor.svelte';
  import { amount, bareAmount, t, shown } from '../state/language';
  import { planner, type Choices } from '../state/planner.svelte';
  import { preferences } from '../state/preferences.svelte';
  import Entry from '../widgets/Entry.svelte';
  import Facts from '../widgets/Facts.svelte';
  import ProgressBar from '../widgets/ProgressBar.svelte';
  import Row from '../widgets/Row.svelte';
  import SideStep from '../widgets/SideStep.svelte';
  import { numberCommit, typedText } from '../widgets/typed';
  import RemarkList from './RemarkList.svelte';

  let { choices }: { choices: Choices } = $props();

  const { project } = $derived(editor);
  const { proposal, refusal, progress, placing } = $derived(planner);
  const basis = $derived(basisOf(project.settings));
  const currency = $derived(money(basis.prices.currency));

  async function useOnline() {
    preferences.onlineTerrain = true;
    await coverBounds(boundsOf(streetsOf(project).flatMap(({ path }) => path)));
    planner.choose({});
  }
</script>

{#snippet number(
  name: 'people' | 'gap' | 'stationAllowance',
  unit: Unit,
  range: readonly [number, number],
  usual?: number,
  note?: string,
)}
  {@const label = t(`layout.${name}`)}
  <Row {label} {note}>
    <Entry
      {label}
      text={typedText(choices[name] ?? usual, unit)}
      unit={unit.symbol}
      commit={numberCommit(unit, range, (value) => void planner.choose({ [name]: value }))}
    />
  </Row>
{/snippet}

{#snippet network(name: 'sewers' | 'water', ends: 'outfalls' | 'tanks')}
  <div class="actions">
    <label class="check">
      <input
        type="checkbox"
        checked={choices[name]}
        onchange={({ currentTarget }) => planner.choose({ [name]: currentTarget.checked })}
      />
      {t(name === 'sewers' ? 'system.sewer' : 'system.water')}
    </label>
    <button
      class="outlined"
      disabled={!choices[name]}
      aria-pressed={placing === ends}
      onclick={() => (planner.placing = placing === ends ? undefined : ends)}
    >
      {t(`layout.place.${ends}`)}
    </button>
    {#if choices[ends]?.length}
      <button onclick={() => planner.choose({ [ends]: [] })}>
        {t('layout.clear', { count: choices[ends].length })}
      </button>
    {/if}
  </div>
{/snippet}

<SideStep
  title={t('layout.title')}
  onclose={() => (placing ? (planner.placing = undefined) : planner.close())}
>
  {@render network('sewers', 'outfalls')}
  {@render network('water', 'tanks')}
  {#if placing}<p class="callout" role="status">{t('layout.clickMap')}</p>{/if}
  {#if networkOf(project).loads.length}
    <label class="check">
      <input
        type="checkbox"
        checked={choices.everyStreet ?? !areLoadsTheTown(project)}
        onchange={({ currentTarget }) => planner.choose({ everyStreet: currentTarget.checked })}
      />
      {t('layout.everyStreet')}
    </label>
  {/if}
  {@render number('people', UNITS.count, FIELDS.population.range, basis.demand.population_final)}
  {@render number('gap', shown(UNITS.length), [0, WIDEST_GAP], USUAL_GAP)}
  {#if choices.sewers}
    {@render number(
      'stationAllowance',
      currency,
      [0, 1e12],
      usualAllowance(project),
      t('layout.allowanceNote'),
    )}
  {/if}

  {#if refusal}
    <div class="callout fail" role="alert"><RemarkList remarks={[refusal]} {project} /></div>
    {#if refusal.message.key === 'layout.noTerrain' && !isPlainGrid(project.crs)}
      <button class="outlined" title={t('map.onlineTerrainWarning')} onclick={useOnline}>
        {t('terrain.useOnline')}
      </button>
    {/if}
  {:else if proposal}
    {@const { budget, totals, findings } = proposal.results}
    <h3>{t('layout.proposal')}</h3>
    <Facts
      facts={[
        [t(budget.illustrative ? 'summary.cost' : 'summary.ownCost'), amount(budget.total, currency)],
        ...(choices.sewers
          ? [[t('summary.deepest'), amount(totals.greatestDepth, UNITS.length)] as const]
          : []),
        [
          t('layout.failures'),
          bareAmount(findings.filter(({ severity }) => severity === 'fail').length, UNITS.count),
        ],
      ]}
    />
    <RemarkList remarks={proposal.remarks} project={proposal.project} />
  {:else if progress === undefined}
    <p class="callout">{t('layout.chooseOne')}</p>
  {/if}

  {#snippet actions()}
    {#if progress !== undefined}<ProgressBar done={progress} label={t('layout.working')} />{/if}
    <button class="outlined" onclick={() => planner.close()}>{t('cancel')}</button>
    <button class="primary" disabled={!proposal} onclick={() => planner.accept()}>
      {t('layout.accept')}
    </button>
  {/snippet}
</SideStep>

<style>
  .actions {
    align-items: center;
  }
  .actions .check {
    flex: 1;
  }
  button[aria-pressed='true'] {
    background: var(--accent);
    color: white;
  }
</style>
