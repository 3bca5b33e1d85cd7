<script lang="ts">
  import { area } from '@turf/turf';
  import { asFeature } from '../../../design/demand/load-geometry';
  import type { Load } from '../../../model/elements';
  import { someOf } from '../../../formats/import/layer';
  import { designer } from '../../state/designer.svelte';
  import { editor } from '../../state/editor.svelte';
  import { amount, t, translator } from '../../state/language';
  import Facts from '../../widgets/Facts.svelte';
  import InputRows from './InputRows.svelte';
  import NumberRow from './NumberRow.svelte';

  let { loads }: { loads: readonly Load[] } = $props();

  const HECTARES = { symbol: 'ha', perSi: 1e-4, digits: 3 };

  const extent = $derived(
    loads.reduce((sum, { shape }) => sum + ('polygons' in shape ? area(asFeature(shape.polygons)) : 0), 0),
  );
  const keys = $derived(new Set(loads.flatMap(({ key }) => designer.latest?.results.served.get(key) ?? [])));
  const pipes = $derived(someOf([...keys].flatMap((key) => editor.project.elements.get(key)?.id ?? [])));
</script>

<h3>{loads.length > 1 ? t('inspector.loads', { count: loads.length }) : t('inspector.inputs')}</h3>
<InputRows elements={loads} />
<NumberRow elements={loads} field="demand" note={t('inspector.inflowAbout')} />
<Facts
  facts={[
    [t('inspector.area'), amount(extent || undefined, HECTARES)],
    [t('inspector.servedBy'), typeof pipes === 'string' ? pipes || '–' : translator().format(pipes)],
  ]}
/>
