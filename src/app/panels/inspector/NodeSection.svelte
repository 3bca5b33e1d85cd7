<script lang="ts">
  import { groundOf } from '../../../design/ground';
  import { projectionOf } from '../../../geo/crs';
  import { isLocked, type Node } from '../../../model/elements';
  import { money, UNITS } from '../../../report/units';
  import { coordinateUnit, workingCrs } from '../../../report/working-crs';
  import { basisOf } from '../../../standards/codes';
  import { designer } from '../../state/designer.svelte';
  import { editor } from '../../state/editor.svelte';
  import { amount, t } from '../../state/language';
  import Entry from '../../widgets/Entry.svelte';
  import Facts from '../../widgets/Facts.svelte';
  import Row from '../../widgets/Row.svelte';
  import { typedText } from '../../widgets/typed';
  import { coordinateOf, update } from '../attributes';
  import CarrierRow from './CarrierRow.svelte';
  import FlagRow from './FlagRow.svelte';
  import NumberRow from './NumberRow.svelte';
  import { MIXED, sharedValue } from './shared-value';

  let { nodes }: { nodes: readonly Node[] } = $props();

  const only = $derived(nodes.length === 1 ? nodes[0] : undefined);
  const result = $derived(only && designer.latest?.results.nodes.get(only.key));
  const crs = $derived(workingCrs(editor.project));
  const kind = $derived(sharedValue(nodes, (node) => node.kind));

  const groundNote = $derived.by(() => {
    if (!only || !result?.groundSource) return undefined;
    const terrain = result.groundSource === 'survey' ? groundOf(editor.project).at(only.position) : undefined;
    const beside =
      terrain?.source === 'grid'
        ? t('inspector.terrainGives', { level: amount(terrain.level, UNITS.level) })
        : '';
    return t(`ground.${result.groundSource}`) + beside;
  });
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
<NumberRow elements={nodes} field="ground" note={groundNote} />
<NumberRow elements={nodes} field="invert" note={invertNote} />
{#if only}
  <CarrierRow node={only.key} />
  <h3>{t('inspector.results')}</h3>
  <Facts
    facts={[
      [t('column.depth'), amount(result?.depth, UNITS.length)],
      [t('column.manholeDiameter'), amount(result?.manholeDiameter, UNITS.length)],
      [t('column.cost'), amount(result?.cost, money(basisOf(editor.project.settings).prices.currency))],
    ]}
  />
  <h3>{t('inspector.inputs')}</h3>
  {#each [0, 1] as const as axis (axis)}
    {@const label = t(axis ? 'column.northing' : 'column.easting')}
    <Row {label} note={axis ? crs.name : undefined}>
      <Entry
        {label}
        text={typedText(projectionOf(crs).toPoint(only.position)[axis], coordinateUnit(crs))}
        unit={coordinateUnit(crs).symbol}
        commit={coordinateOf(only, axis)}
      />
    </Row>
  {/each}
{/if}
<Row label={t('column.kind')}>
  <select
    aria-label={t('column.kind')}
    value={kind === MIXED ? '' : kind}
    onchange={({ currentTarget: { value } }) =>
      update(nodes, (node) => ({ ...node, kind: value as Node['kind'] }))}
  >
    {#if kind !== 'manhole' && kind !== 'outfall'}
      <option value={kind === MIXED ? '' : kind} hidden>
        {kind === MIXED ? t('field.mixed') : t(`kind.${kind}`)}
      </option>
    {/if}
    <option value="manhole">{t('kind.manhole')}</option>
    <option value="outfall">{t('kind.outfall')}</option>
  </select>
</Row>
<NumberRow elements={nodes} field="population" />
<NumberRow elements={nodes} field="inflow" />
<FlagRow elements={nodes} field="existing" />
