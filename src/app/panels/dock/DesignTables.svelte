<!-- The report's tables, with what typing in each of their editable columns does. -->
<script lang="ts">
  import { isLocked, type Element, type Link, type Node } from '../../../model/elements';
  import { listedFields, type Lockable, type NumberField, isNumberField } from '../../../model/fields';
  import type { Kind } from '../../../model/kinds';
  import { nodeTable, type NodeRow } from '../../../report/node-table';
  import { sewerTable, type SewerRow } from '../../../report/sewer-table';
  import type { Designed } from '../../state/designer.svelte';
  import { translator } from '../../state/language';
  import { waterLinkTable, waterNodeTable, type Row } from '../../../report/water-tables';
  import { selectedCase } from '../../state/selected-case.svelte';
  import { view } from '../../state/view.svelte';
  import { coordinateOf, labelOf, nominalOf, numberOf } from '../attributes';
  import DataTable, { type Editors } from './DataTable.svelte';

  let { designed, which }: { designed: Designed; which: 'pipes' | 'nodes' } = $props();

  const typed = (field: NumberField) => ({
    commit: ({ element }: { element: Element }) => numberOf([element], field),
  });
  const lockable = (field: Lockable & NumberField) => ({
    ...typed(field),
    locked: ({ element }: { element: Element }) => isLocked(element, field),
  });

  const inputEditors = (kind: Kind) =>
    Object.fromEntries(
      listedFields('table', kind).flatMap((field) => (isNumberField(field) ? [[field, typed(field)]] : [])),
    );

  const PIPE_EDITORS: Editors<SewerRow> = {
    ...inputEditors('sewer'),
    pipe: { commit: ({ element }) => labelOf(element) },
    length: typed('surveyedLength'),
    nominal: { ...lockable('diameter'), commit: ({ element }) => nominalOf(element) },
    diameter: lockable('diameter'),
    slope: lockable('slope'),
    groundUp: { commit: ({ from }) => numberOf([from], 'ground') },
    groundDown: { commit: ({ to }) => numberOf([to], 'ground') },
    invertUp: lockable('invertUp'),
    invertDown: lockable('invertDown'),
    manningN: typed('manningN'),
  };
  const NODE_EDITORS: Editors<NodeRow> = {
    ...inputEditors('manhole'),
    node: { commit: ({ element }) => labelOf(element) },
    easting: { commit: ({ element }) => coordinateOf(element, 0) },
    northing: { commit: ({ element }) => coordinateOf(element, 1) },
    ground: typed('ground'),
    invert: lockable('invert'),
  };

  const WATER_LINK_EDITORS: Editors<Row<Link>> = {
    ...inputEditors('water'),
    pipe: { commit: ({ element }) => labelOf(element) },
    length: typed('surveyedLength'),
    nominal: { ...lockable('diameter'), commit: ({ element }) => nominalOf(element) },
    diameter: lockable('diameter'),
    hazenC: typed('hazenC'),
    roughness: typed('roughness'),
    manningN: typed('manningN'),
  };
  const WATER_NODE_EDITORS: Editors<Row<Node>> = {
    ...inputEditors('junction'),
    junction: NODE_EDITORS.node,
    easting: NODE_EDITORS.easting,
    northing: NODE_EDITORS.northing,
    terrain: typed('ground'),
  };

  const { project, results } = $derived(designed);
</script>

{#if view.system === 'water' && which === 'pipes'}
  <DataTable
    {results}
    table={waterLinkTable(project, results, translator(), selectedCase.state ?? null)}
    editors={WATER_LINK_EDITORS}
  />
{:else if view.system === 'water'}
  <DataTable
    {results}
    table={waterNodeTable(project, results, translator(), selectedCase.state ?? null)}
    editors={WATER_NODE_EDITORS}
  />
{:else if which === 'pipes'}
  <DataTable {results} table={sewerTable(project, results, translator())} editors={PIPE_EDITORS} />
{:else}
  <DataTable {results} table={nodeTable(project, results, translator())} editors={NODE_EDITORS} />
{/if}
