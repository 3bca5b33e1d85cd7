<!-- Where a node is, and what it is. -->
<script lang="ts">
  import { projectionOf } from '../../../geo/crs';
  import type { Node } from '../../../model/elements';
  import { NODE_KINDS, type NodeKind } from '../../../model/kinds';
  import { systemOfKind } from '../../../model/systems';
  import { coordinateUnit, workingCrs } from '../../../report/working-crs';
  import { editor } from '../../state/editor.svelte';
  import { t } from '../../state/language';
  import Entry from '../../widgets/Entry.svelte';
  import Row from '../../widgets/Row.svelte';
  import { typedText } from '../../widgets/typed';
  import { coordinateOf, update } from '../attributes';
  import { MIXED, sharedValue } from './shared-value';

  let { nodes }: { nodes: readonly Node[] } = $props();

  const kinds = $derived(NODE_KINDS.filter((one) => systemOfKind(one) === systemOfKind(nodes[0].kind)));
  const crs = $derived(workingCrs(editor.project));
  const kind = $derived(sharedValue(nodes, (node) => node.kind));

  // What a file said of one kind of node would be nonsense on another.
  const setKind = (chosen: NodeKind) =>
    update(nodes, (node) => ({ ...node, kind: chosen, epanet: node.epanet && { id: node.epanet.id } }));
</script>

{#each nodes.length === 1 ? ([0, 1] as const) : [] as axis (axis)}
  {@const label = t(axis ? 'column.northing' : 'column.easting')}
  <Row {label} note={axis ? crs.name : undefined}>
    <Entry
      {label}
      text={typedText(projectionOf(crs).toPoint(nodes[0].position)[axis], coordinateUnit(crs))}
      unit={coordinateUnit(crs).symbol}
      commit={coordinateOf(nodes[0], axis)}
    />
  </Row>
{/each}
<Row label={t('column.kind')}>
  <select
    aria-label={t('column.kind')}
    value={kind === MIXED ? '' : kind}
    onchange={({ currentTarget }) => setKind(currentTarget.value as NodeKind)}
  >
    {#if kind === MIXED || !kinds.includes(kind)}
      <option value={kind === MIXED ? '' : kind} hidden>
        {kind === MIXED ? t('field.mixed') : t(`kind.${kind}`)}
      </option>
    {/if}
    {#each kinds as one (one)}<option value={one}>{t(`kind.${one}`)}</option>{/each}
  </select>
</Row>
