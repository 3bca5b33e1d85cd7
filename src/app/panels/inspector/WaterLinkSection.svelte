<script lang="ts">
  import { settingField } from '../../../design/water/scope';
  import { VALVE_TYPES, type ValveType } from '../../../model/field-spec';
  import type { Link } from '../../../model/elements';
  import { networkOf } from '../../../model/network';
  import type { ColumnName } from '../../../report/table';
  import { UNITS } from '../../../report/units';
  import { ROUGHNESS, waterLinkColumns } from '../../../report/water-tables';
  import { basisOf } from '../../../standards/codes';
  import { designer } from '../../state/designer.svelte';
  import { editor } from '../../state/editor.svelte';
  import { amount, t, translator } from '../../state/language';
  import { selectedCase } from '../../state/selected-case.svelte';
  import Facts from '../../widgets/Facts.svelte';
  import Row from '../../widgets/Row.svelte';
  import { update } from '../attributes';
  import { caseName } from '../case-name';
  import CurveTable from './CurveTable.svelte';
  import InputRows from './InputRows.svelte';
  import { factsOf } from './facts';
  import FlagRow from './FlagRow.svelte';
  import NumberRow from './NumberRow.svelte';
  import SizeRow from './SizeRow.svelte';

  let { links }: { links: readonly Link[] } = $props();

  const SHOWN: ColumnName[] = [
    'length',
    'flow',
    'velocity',
    'headloss',
    'gradient',
    'minPressure',
    'minPressureAt',
    'maxPressure',
    'maxPressureAt',
    'rating',
    'cost',
    'ownCost',
  ];

  const results = $derived(designer.latest?.results);
  const only = $derived(links.length === 1 ? links[0] : undefined);
  const pipes = $derived(links.filter(({ kind }) => kind === 'water'));
  const endName = (end: 'from' | 'to') =>
    only && t('flag.gateAt', { id: networkOf(editor.project).node(only[end]).id });
  const why = $derived.by(() => {
    const reason = only && results?.water?.pipes.get(only.key)?.reason;
    return (
      reason &&
      t(
        reason === 'locked' || reason === 'existing' || reason === 'given'
          ? `why.${reason}`
          : `why.water.${reason}`,
      )
    );
  });
  const facts = $derived.by(() => {
    if (!only) return [];
    const lift = -(selectedCase.state?.links.get(only.key)?.headloss ?? NaN);
    const columns = waterLinkColumns(editor.project, results, translator(), selectedCase.state ?? null);
    if (only.kind !== 'pump') return factsOf(columns, { element: only }, SHOWN);
    return [
      ...factsOf(columns, { element: only }, ['flow']),
      [t('inspector.lift'), amount(lift, UNITS.head)] as const,
    ];
  });
</script>

<h3>{only ? t('inspector.design') : t('inspector.waterLinks', { count: links.length })}</h3>
{#if pipes.length}<SizeRow links={pipes} note={why} />{/if}
{#if only?.kind === 'pump'}
  <CurveTable element={only} label={t('inspector.curve')} />
  <NumberRow elements={links} field="pumpPower" />
{:else if only?.kind === 'valve'}
  <Row label={t('column.kind')}>
    <select
      aria-label={t('column.kind')}
      value={only.valveType ?? 'prv'}
      onchange={({ currentTarget: { value } }) =>
        update(links, (link) => ({ ...link, valveType: value as ValveType }))}
    >
      <!-- The last two need curves that only a model file has. -->
      {#each VALVE_TYPES as type, i (type)}<option value={type} hidden={i > 4}>
          {t(`valve.${type}`)}
        </option>{/each}
    </select>
  </Row>
  {#if only.valveType !== 'gpv'}<NumberRow elements={links} field={settingField(only)} />{/if}
  <NumberRow elements={links} field="diameter" />
{/if}
{#if facts.length}
  <h3>{caseName()}</h3>
  <Facts {facts} />
{/if}

<h3>{t('inspector.inputs')}</h3>
{#if pipes.length}
  <NumberRow elements={pipes} field="diameter" lock={false} />
  <NumberRow elements={pipes} field={ROUGHNESS[basisOf(editor.project.settings).water.headloss].field} />
{/if}
<InputRows elements={links} />
{#if pipes.length}
  <FlagRow elements={pipes} field="gateAtFrom" label={endName('from')} />
  <FlagRow elements={pipes} field="gateAtTo" label={endName('to')} />
  <FlagRow elements={pipes} field="carriesOnly" label={t('flag.transmission')} />
{/if}
