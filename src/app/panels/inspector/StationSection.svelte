<script lang="ts">
  import type { Node } from '../../../model/elements';
  import { headFacts, pumpFacts, wellFacts } from '../../../report/station-facts';
  import { money } from '../../../report/units';
  import { basisOf } from '../../../standards/codes';
  import { designer } from '../../state/designer.svelte';
  import { editor } from '../../state/editor.svelte';
  import { amount, t, translator } from '../../state/language';
  import Facts from '../../widgets/Facts.svelte';
  import ChartsButton from './ChartsButton.svelte';
  import CurveTable from './CurveTable.svelte';
  import FlagRow from './FlagRow.svelte';
  import GroundRow from './GroundRow.svelte';
  import InputRows from './InputRows.svelte';
  import NumberRow from './NumberRow.svelte';
  import PlaceRows from './PlaceRows.svelte';
  import { costLabel } from './facts';

  let { node }: { node: Node } = $props();

  const elements = $derived([node]);
  const station = $derived(designer.latest?.results.stations.get(node.key));
  const pumping = $derived(station?.flow ? station.pumping : undefined);
  const well = $derived(station?.well);
  const flowNote = $derived(
    station?.flow && station.flowReason !== 'locked' ? t(`why.flow.${station.flowReason}`) : undefined,
  );
</script>

<ChartsButton shows="pumps" label={t('station.pumps')} />
<NumberRow {elements} field="pumpFlow" note={flowNote} />
<NumberRow {elements} field="dutyPumps" />
<NumberRow {elements} field="standbyPumps" />
{#if pumping}<Facts facts={[...headFacts(pumping, translator()), ...pumpFacts(pumping, translator())]} />{/if}

<h3>{t('station.inflows')}</h3>
{#if !station?.clean}
  <NumberRow {elements} field="inflowLowest" />
  <NumberRow {elements} field="inflowMean" />
{/if}
<NumberRow {elements} field="inflowPeak" />
<NumberRow {elements} field="invert" name={t(station?.clean ? 'station.suctionLevel' : 'station.inlet')} />

{#if !station?.clean}
  <ChartsButton shows="well" label={t('station.well')} />
  <NumberRow
    {elements}
    field="wellVolume"
    note={well && well.method !== 'given' ? t(`why.well.${well.method}`) : undefined}
  />
  <NumberRow {elements} field="tailwater" name={t('station.topLevel')} />
  <NumberRow {elements} field="wellWidth" />
  {#if well?.length}<NumberRow {elements} field="wellLength" />{/if}
  <FlagRow {elements} field="rectangular" />
  <FlagRow {elements} field="timedStart" />
  {#if station}<Facts facts={wellFacts(station, translator())} />{/if}
{/if}

<h3>{t('inspector.inputs')}</h3>
<CurveTable element={node} label={t('station.curve')} />
<InputRows {elements} />
<Facts
  facts={[[costLabel(), amount(station?.cost, money(basisOf(editor.project.settings).prices.currency))]]}
/>

<h3>{t('station.site')}</h3>
<GroundRow nodes={elements} />
<PlaceRows nodes={elements} />
<NumberRow {elements} field="population" />
<NumberRow {elements} field="inflow" />
