<script lang="ts">
  import type { Reasons } from '../../../design/sewer/reasons';
  import { updateElements } from '../../../model/edits/update-elements';
  import type { Link } from '../../../model/elements';
  import { isGiven } from '../../../model/typing-rules';
  import { sewerColumns, sewerRow } from '../../../report/sewer-table';
  import type { ColumnName } from '../../../report/table';
  import { money, UNITS } from '../../../report/units';
  import { formatReason } from '../../../report/format-results';
  import { basisOf } from '../../../standards/codes';
  import { designer } from '../../state/designer.svelte';
  import { editor } from '../../state/editor.svelte';
  import { amount, t, translator } from '../../state/language';
  import Entry from '../../widgets/Entry.svelte';
  import Row from '../../widgets/Row.svelte';
  import Facts from '../../widgets/Facts.svelte';
  import CarrierRow from './CarrierRow.svelte';
  import InputRows from './InputRows.svelte';
  import NumberRow from './NumberRow.svelte';
  import { costLabel, factsOf } from './facts';
  import SizeRow from './SizeRow.svelte';

  let { links }: { links: readonly Link[] } = $props();

  const SHOWN: ColumnName[] = [
    'length',
    'served',
    'initialFlow',
    'finalFlow',
    'designFlow',
    'depthRatio',
    'waterUp',
    'waterDown',
    'velocity',
    'criticalVelocity',
    'shear',
    'formulaSlope',
    'cover',
    'drop',
    'cost',
    'ownCost',
  ];

  const results = $derived(designer.latest?.results);
  const basis = $derived(basisOf(editor.project.settings));
  const only = $derived(links.length === 1 ? links[0] : undefined);
  const reasons = $derived(only && results?.sewers.get(only.key)?.reasons);
  const asGiven = (link: Link) => isGiven(editor.project, link);
  const why = (value: keyof Reasons) =>
    reasons && !links.every(asGiven) ? formatReason(translator(), basis.sewer, reasons, value) : undefined;

  const facts = $derived.by((): [string, string][] => {
    if (only) {
      return factsOf(
        sewerColumns(editor.project, results, translator()),
        sewerRow(editor.project, results, only),
        SHOWN,
      );
    }
    const total = (field: 'length' | 'cost') =>
      links.reduce((sum, { key }) => sum + (results?.sewers.get(key)?.[field] ?? 0), 0);
    return [
      [t('column.length'), amount(total('length'), UNITS.length)],
      [costLabel(), amount(total('cost'), money(basis.prices.currency))],
    ];
  });
</script>

<h3>{only ? t('inspector.design') : t('inspector.pipes', { count: links.length })}</h3>
{#if only?.specialSection}
  <Row label={t('field.specialSection')}>
    <Entry
      label={t('field.specialSection')}
      text={only.specialSection}
      commit={(text) =>
        void editor.apply(
          updateElements(editor.project, [only], (link) => ({
            ...link,
            specialSection: text || undefined,
          })),
        )}
    />
  </Row>
{/if}
<SizeRow {links} note={why('size')} />
<NumberRow elements={links} field="slope" note={why('slope')} />
<NumberRow elements={links} field="invertUp" note={why('up')} />
<NumberRow elements={links} field="invertDown" note={why('down')} />
{#if only}<CarrierRow node={only.from} />{/if}

<h3>{t('inspector.results')}</h3>
<Facts {facts} />

<h3>{t('inspector.inputs')}</h3>
<NumberRow elements={links} field="diameter" lock={false} />
<InputRows elements={links} />
