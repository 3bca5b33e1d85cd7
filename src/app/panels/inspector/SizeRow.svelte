<script lang="ts">
  import { keepsSize } from '../../../design/job';
  import type { Link } from '../../../model/elements';
  import { isGiven } from '../../../model/typing-rules';
  import { formatChoice } from '../../../report/format-results';
  import type { Product } from '../../../standards/catalogue';
  import { sizeLabel } from '../../../report/format-results';
  import { designer } from '../../state/designer.svelte';
  import { editor } from '../../state/editor.svelte';
  import { t, translator } from '../../state/language';
  import Row from '../../widgets/Row.svelte';
  import { catalogueSizes, setSize } from '../attributes';
  import { sizeIn } from '../derived-values';
  import LockButton from './LockButton.svelte';
  import { MIXED, sharedValue } from './shared-value';

  let { links, note }: { links: readonly Link[]; note?: string } = $props();

  const label = $derived(t('inspector.size'));
  const sizes = $derived(catalogueSizes(links[0]));
  const nameOf = (size: Product | undefined) =>
    size && `${sizeLabel(size, translator())} ${formatChoice(translator(), size.material ?? '')}`;
  const now = $derived(sharedValue(links, ({ key }) => nameOf(sizeIn(designer.latest?.results, key))));
  const asGiven = (link: Link) => isGiven(editor.project, link);
  const isKept = (link: Link) => keepsSize(editor.project, link);

  function choose({ currentTarget }: { currentTarget: HTMLSelectElement }) {
    setSize(links, sizes[Number(currentTarget.value)]);
    currentTarget.value = 'now';
  }
</script>

<Row {label} {note}>
  <select aria-label={label} class:worked={!links.every(isKept)} onchange={choose}>
    <option value="now" hidden selected>{now === MIXED ? t('field.mixed') : (now ?? '–')}</option>
    <option value="-1">{t('field.auto')}</option>
    {#each sizes as size, i (i)}<option value={i}>{nameOf(size)}</option>{/each}
  </select>
  {#snippet button()}
    {#if !links.every(asGiven)}<LockButton elements={links} field="diameter" {label} />{/if}
  {/snippet}
</Row>

<style>
  .worked {
    color: var(--muted);
  }
</style>
