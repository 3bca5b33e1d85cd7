<!-- Which of the pipes that leave a manhole carries its flow on. -->
<script lang="ts">
  import { chooseCarrier } from '../../../model/edits/choose-carrier';
  import type { Key } from '../../../model/elements';
  import { networkOf } from '../../../model/network';
  import { designer } from '../../state/designer.svelte';
  import { editor } from '../../state/editor.svelte';
  import { t } from '../../state/language';
  import Row from '../../widgets/Row.svelte';

  let { node }: { node: Key } = $props();

  const network = $derived(networkOf(editor.project));
  const outlets = $derived(network.linksOutOf(node));
  const carrier = $derived(
    outlets.find(({ key }) => designer.latest?.results.sewers.get(key)?.startsDry === false),
  );
  const marked = $derived(outlets.some(({ startsDry }) => startsDry !== undefined));
  const label = $derived(t('inspector.carrier', { id: network.node(node).id }));
</script>

{#if outlets.length > 1 || outlets[0]?.startsDry}
  <Row {label} note={t('inspector.carrierAbout')}>
    <select
      aria-label={label}
      value={marked ? carrier?.key : 0}
      onchange={({ currentTarget }) =>
        editor.apply(chooseCarrier(editor.project, node, Number(currentTarget.value) || undefined))}
    >
      <option value={0}>{t('field.auto')}{!marked && carrier ? `: ${carrier.id}` : ''}</option>
      {#each outlets as { key, id } (key)}<option value={key}>{id}</option>{/each}
    </select>
  </Row>
{/if}
