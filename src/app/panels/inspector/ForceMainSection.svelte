<script lang="ts">
  import type { Link } from '../../../model/elements';
  import { classFacts, mainFacts } from '../../../report/station-facts';
  import { money } from '../../../report/units';
  import { basisOf } from '../../../standards/codes';
  import { designer } from '../../state/designer.svelte';
  import { editor } from '../../state/editor.svelte';
  import { amount, t, translator } from '../../state/language';
  import Entry from '../../widgets/Entry.svelte';
  import Facts from '../../widgets/Facts.svelte';
  import Row from '../../widgets/Row.svelte';
  import { update } from '../attributes';
  import Setting from '../project/Setting.svelte';
  import ChartsButton from './ChartsButton.svelte';
  import InputRows from './InputRows.svelte';
  import NumberRow from './NumberRow.svelte';
  import SizeRow from './SizeRow.svelte';
  import { costLabel } from './facts';

  let { links }: { links: readonly Link[] } = $props();

  const ECONOMICS = [
    'pumping.hours_day',
    'prices.energy_per_kwh',
    'pumping.discount_percent',
    'pumping.period_years',
    'pumping.pump_life_years',
    'pumping.upkeep_percent',
  ] as const;

  const results = $derived(designer.latest?.results);
  const only = $derived(links.length === 1 ? links[0] : undefined);
  const result = $derived(only && results?.pumped.get(only.key));
  const pumping = $derived(result?.flow ? results?.stations.get(result.station)?.pumping : undefined);
  const currency = $derived(money(basisOf(editor.project.settings).prices.currency));
</script>

<ChartsButton shows="main" label={t('inspector.design')} />
<SizeRow {links} note={result?.reason && t(`why.${result.reason}`)} />
{#if result && pumping}
  <Facts
    facts={[...mainFacts(result, pumping, translator()), [costLabel(), amount(result.cost, currency)]]}
  />
  <p class="aside">{t('station.joukowsky')}</p>
  <h3>{t('station.classes')}</h3>
  <Facts facts={classFacts(result.segments, translator())} />
{/if}

<ChartsButton shows="diameter" label={t('station.diameter')} />
{#each ECONOMICS as path (path)}<Setting {path} />{/each}

<h3>{t('inspector.inputs')}</h3>
<NumberRow elements={links} field="diameter" lock={false} />
{#if only && only.diameter !== undefined}
  <Row label={t('column.material')}>
    <Entry
      label={t('column.material')}
      text={only.material ?? ''}
      commit={(text) =>
        update(links, (link) => ({ ...link, material: text || undefined, classes: undefined }))}
    />
  </Row>
  {#if !result?.size?.wall}<NumberRow elements={links} field="wall" />{/if}
  <NumberRow elements={links} field="modulus" />
{/if}
<NumberRow elements={links} field="hazenC" name={t('station.agedC')} />
<NumberRow elements={links} field="invertDown" lock={false} name={t('station.discharge')} />
<InputRows elements={links} />
