<script lang="ts">
  import { isLocked, type Node } from '../../../model/elements';
  import { DASH, money, UNITS } from '../../../report/units';
  import { basisOf } from '../../../standards/codes';
  import { designer } from '../../state/designer.svelte';
  import { editor } from '../../state/editor.svelte';
  import { amount, t } from '../../state/language';
  import Facts from '../../widgets/Facts.svelte';
  import CarrierRow from './CarrierRow.svelte';
  import GroundRow from './GroundRow.svelte';
  import InputRows from './InputRows.svelte';
  import PlaceRows from './PlaceRows.svelte';
  import NumberRow from './NumberRow.svelte';
  import { costLabel } from './facts';

  let { nodes }: { nodes: readonly Node[] } = $props();

  const only = $derived(nodes.length === 1 ? nodes[0] : undefined);
  const result = $derived(only && designer.latest?.results.nodes.get(only.key));
  const invertNote = $derived(
    only &&
      t(
        !isLocked(only, 'invert')
          ? 'inspector.invertFree'
          : only.kind === 'outfall'
            ? 'inspector.invertOutfall'
            : 'inspector.invertLocked',
      ),
  );
</script>

<h3>{only ? t('inspector.levels') : t('inspector.nodes', { count: nodes.length })}</h3>
<GroundRow {nodes} />
<NumberRow elements={nodes} field="invert" note={invertNote} />
{#if nodes.every(({ kind, tailwater }) => kind === 'outfall' || tailwater !== undefined)}
  <NumberRow
    elements={nodes}
    field="tailwater"
    note={only?.tailwater === undefined ? t('inspector.freeOutfall') : undefined}
  />
{/if}
{#if only}
  <CarrierRow node={only.key} />
  <h3>{t('inspector.results')}</h3>
  <Facts
    facts={[
      [t('column.depth'), amount(result?.depth, UNITS.length)],
      [t('column.waterLevel'), amount(result?.waterLevel, UNITS.level)],
      [t('column.manholeType'), result?.manholeType ? t(`manhole.${result.manholeType}`) : DASH],
      [t('column.manholeDiameter'), amount(result?.manholeDiameter, UNITS.length)],
      [costLabel(), amount(result?.cost, money(basisOf(editor.project.settings).prices.currency))],
    ]}
  />
  <h3>{t('inspector.inputs')}</h3>
{/if}
<PlaceRows {nodes} />
<InputRows elements={nodes} />
