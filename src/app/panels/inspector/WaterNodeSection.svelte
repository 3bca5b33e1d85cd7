<script lang="ts">
  import { tankOf } from '../../../design/water/system';
  import { boreArea } from '../../../hydraulics/head-loss';
  import type { Node } from '../../../model/elements';
  import { UNITS } from '../../../report/units';
  import { waterNodeColumns } from '../../../report/water-tables';
  import { designer } from '../../state/designer.svelte';
  import { editor } from '../../state/editor.svelte';
  import { amount, t, translator } from '../../state/language';
  import { selectedCase } from '../../state/selected-case.svelte';
  import Facts from '../../widgets/Facts.svelte';
  import { caseName } from '../case-name';
  import InputRows from './InputRows.svelte';
  import { factsOf } from './facts';
  import GroundRow from './GroundRow.svelte';
  import NumberRow from './NumberRow.svelte';
  import PlaceRows from './PlaceRows.svelte';

  let { nodes }: { nodes: readonly Node[] } = $props();

  const only = $derived(nodes.length === 1 ? nodes[0] : undefined);
  const ofKind = (kind: Node['kind']) => nodes.filter((node) => node.kind === kind);
  const junctions = $derived(ofKind('junction'));
  const sources = $derived(ofKind('source'));

  const facts = $derived.by(() => {
    const results = designer.latest?.results;
    if (!only || !results) return [];
    const columns = waterNodeColumns(editor.project, results, translator(), selectedCase.state ?? null);
    if (only.kind === 'junction')
      return factsOf(columns, { element: only }, [
        'pressure',
        'head',
        'drawn',
        'staticPressure',
        'periodPressure',
        'periodTime',
        'firePressure',
        'fireAt',
      ]);
    const state = selectedCase.state?.nodes.get(only.key);
    const { min, max, diameter } = tankOf(only, results.nodes.get(only.key));
    const values = [
      ['inspector.waterLevel', state?.head, UNITS.head],
      ['inspector.inletHead', state?.inletHead, UNITS.head],
      ['inspector.outflow', only.kind === 'break_chamber' ? undefined : state && -state.demand, UNITS.flow],
      ['water.lowestLevel', results.water?.lowestLevels.get(only.key), UNITS.head],
      ['inspector.volume', only.kind === 'tank' ? (max - min) * boreArea(diameter) : undefined, UNITS.volume],
    ] as const;
    return values.flatMap(([name, value, unit]) =>
      value === undefined ? [] : [[t(name), amount(value, unit)] as const],
    );
  });
</script>

{#if facts.length}
  <h3>{caseName()}</h3>
  <Facts {facts} />
{/if}
<h3>{only ? t('inspector.inputs') : t('inspector.waterNodes', { count: nodes.length })}</h3>
<GroundRow {nodes} />
{#if sources.length}<NumberRow elements={sources} field="head" />{/if}
{#if junctions.length}
  {#if !editor.project.modelFile}<NumberRow elements={junctions} field="population" />{/if}
  <NumberRow
    elements={junctions}
    field="demand"
    note={t(editor.project.modelFile ? 'inspector.baseDemand' : 'inspector.inflowAbout')}
  />
{/if}
<InputRows elements={nodes} />
<PlaceRows {nodes} />
