<script lang="ts">
  import { documents } from '../state/documents.svelte';
  import { t } from '../state/language';
  import Dialog from '../widgets/Dialog.svelte';

  let { proceed }: { proceed: () => void } = $props();

  const cancel = () => (documents.replacing = undefined);

  async function saveFirst() {
    const then = proceed;
    if (await documents.save()) then();
  }
</script>

<Dialog title={t('replace.title')} onclose={cancel}>
  <p>{t('replace.about')}</p>
  {#snippet actions()}
    <button class="outlined" onclick={cancel}>{t('cancel')}</button>
    <button class="outlined" onclick={proceed}>{t('replace.discard')}</button>
    <button class="primary" onclick={saveFirst}>{t('replace.save')}</button>
  {/snippet}
</Dialog>
