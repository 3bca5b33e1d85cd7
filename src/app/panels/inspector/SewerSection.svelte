<script lang="ts">
  import type { Reasons } from '../../../design/sewer/reasons';
  import { isLocked, type Link } from '../../../model/elements';
  import { sewerColumns, sewerRow } from '../../../report/sewer-table';
  import type { ColumnName } from '../../../report/table';
  import { money, UNITS } from '../../../report/units';
  import { wordChoice, wordReason } from '../../../report/wording';
  import { basisOf } from '../../../standards/codes';
  import { sizeLabel } from '../../map/colouring';
  import { designer } from '../../state/designer.svelte';
  import { editor } from '../../state/editor.svelte';
  import { amount, t, words } from '../../state/language';
  import Facts from '../../widgets/Facts.svelte';
  import Row from '../../widgets/Row.svelte';
  import { catalogueSizes, setSize } from '../attributes';
  import CarrierRow from './CarrierRow.svelte';
  import FlagRow from './FlagRow.svelte';
  import LockButton from './LockButton.svelte';
  import NumberRow from './NumberRow.svelte';
  import { MIXED, sharedValue } from './shared-value';

  let { links }: { links: readonly Link[] } = $props();

  const SHOWN: ColumnName[] = [
    'length',
    'served',
    'initialFlow',
    'finalFlow',
    'designFlow',
    'depthRatio',
    'velocity',
    'criticalVelocity',
    'shear',
    'formulaSlope',
    'cover',
    'drop',
    'cost',
  ];

  const results = $derived(designer.latest?.results);
  const basis = $derived(basisOf(editor.project.settings));
  const only = $derived(links.length === 1 ? links[0] : undefined);
  const reasons = $derived(only && results?.sewers.get(only.key)?.reasons);
  const asGiven = (link: Link) => editor.project.mode === 'check' || link.existing;
  const why = (value: keyof Reasons) =>
    reasons && !links.every(asGiven) ? wordReason(words(), basis.sewer, reasons, value) : undefined;

  const sizes = $derived(catalogueSizes());
  const sizeName = (size: { nominal?: string; diameter: number; material?: string }) =>
    `${sizeLabel(size, words())} ${wordChoice(words(), size.material ?? '')}`;
  const laidName = $derived(
    sharedValue(links, ({ key }) => {
      const size = results?.sewers.get(key)?.laid?.size;
      return size && sizeName(size);
    }),
  );
  const isKept = (link: Link) => asGiven(link) || isLocked(link, 'diameter') || isLocked(link, 'nominal');

  const facts = $derived.by((): [string, string][] => {
    if (only) {
      const row = sewerRow(editor.project, results, only);
      const columns = sewerColumns(editor.project, results, words());
      return SHOWN.flatMap((name) => {
        const { value, unit } = columns.find((column) => column.name === name) ?? {};
        const found = value?.(row);
        return unit && typeof found === 'number' ? [[t(`column.${name}`), amount(found, unit)]] : [];
      });
    }
    const total = (field: 'length' | 'cost') =>
      links.reduce((sum, { key }) => sum + (results?.sewers.get(key)?.[field] ?? 0), 0);
    return [
      [t('column.length'), amount(total('length'), UNITS.length)],
      [t('column.cost'), amount(total('cost'), money(basis.prices.currency))],
    ];
  });

  function chooseSize({ currentTarget }: { currentTarget: HTMLSelectElement }) {
    setSize(links, sizes[Number(currentTarget.value)]);
    currentTarget.value = 'now';
  }
</script>

<h3>{only ? t('inspector.design') : t('inspector.pipes', { count: links.length })}</h3>
<Row label={t('inspector.size')} note={why('size')}>
  <select aria-label={t('inspector.size')} class:worked={!links.every(isKept)} onchange={chooseSize}>
    <option value="now" hidden selected>{laidName === MIXED ? t('field.mixed') : (laidName ?? '–')}</option>
    <option value="-1">{t('field.auto')}</option>
    {#each sizes as size, i (i)}<option value={i}>{sizeName(size)}</option>{/each}
  </select>
  {#snippet button()}
    {#if !links.every(asGiven)}<LockButton
        elements={links}
        field="diameter"
        label={t('inspector.size')}
      />{/if}
  {/snippet}
</Row>
<NumberRow elements={links} field="slope" note={why('slope')} />
<NumberRow elements={links} field="invertUp" note={why('up')} />
<NumberRow elements={links} field="invertDown" note={why('down')} />
{#if only}<CarrierRow node={only.from} />{/if}

<h3>{t('inspector.results')}</h3>
<Facts {facts} />

<h3>{t('inspector.inputs')}</h3>
<NumberRow elements={links} field="diameter" lock={false} />
<NumberRow elements={links} field="manningN" />
<NumberRow elements={links} field="surveyedLength" />
<NumberRow elements={links} field="population" />
<NumberRow elements={links} field="inflow" />
{#each ['existing', 'footway', 'branch', 'carriesOnly'] as const as field (field)}<FlagRow
    elements={links}
    {field}
  />{/each}

<style>
  .worked {
    color: var(--muted);
  }
</style>
