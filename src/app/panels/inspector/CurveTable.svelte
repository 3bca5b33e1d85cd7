<!-- A pump's curve, typed a point at a time or pasted whole. -->
<script lang="ts">
  import type { Link, Node } from '../../../model/elements';
  import type { PumpCurve } from '../../../model/field-spec';
  import { FIELDS } from '../../../model/field-table';
  import { UNITS } from '../../../report/units';
  import { t, translator } from '../../state/language';
  import NumberTable from '../../widgets/NumberTable.svelte';
  import { pastedPairs } from '../../widgets/pasted-rows';
  import { update } from '../attributes';

  let { element, label }: { element: Node | Link; label: string } = $props();

  let refusal = $state<string>();
  const columns = $derived([
    { name: 'flow', heading: `${t('column.flow')} (L/s)`, unit: UNITS.flow, range: FIELDS.settingFlow.range },
    {
      name: 'head',
      heading: `${t('inspector.lift')} (m)`,
      unit: UNITS.level,
      range: FIELDS.settingHead.range,
    },
  ]);

  const setCurve = (points: PumpCurve) =>
    update([element], (one) => ({
      ...one,
      curve: points.length ? points.toSorted((a, b) => a[0] - b[0]) : undefined,
    }));

  function setRows(rows: readonly Record<string, number | undefined>[]) {
    if (rows.some(({ flow, head }) => flow === undefined || head === undefined)) return t('field.notNumber');
    return setCurve(rows.map(({ flow = 0, head = 0 }) => [flow, head]));
  }

  function onpaste(event: ClipboardEvent) {
    const text = event.clipboardData?.getData('text') ?? '';
    if (!/[\t\n;]/.test(text.trim())) return;
    event.preventDefault();
    const read = pastedPairs(text, translator());
    refusal =
      'pairs' in read
        ? setCurve(read.pairs.map(([flow, head]) => [flow / 1000, head]))
        : t('station.badPaste', { line: read.badLine });
  }
</script>

<div {onpaste}>
  <NumberTable
    {label}
    {columns}
    rows={(element.curve ?? []).map(([flow, head]) => ({ flow, head }))}
    set={setRows}
  />
  {#if refusal}<p class="callout fail" role="alert">{refusal}</p>{:else}<p class="aside">
      {t('station.paste')}
    </p>{/if}
</div>
