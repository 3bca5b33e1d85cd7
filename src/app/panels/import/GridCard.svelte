<script lang="ts">
  import { importer } from '../../state/importer.svelte';
  import { t } from '../../state/language';
  import Card from './Card.svelte';
  import { chooseUnit } from './choices';

  let { file }: { file: string } = $props();

  const isInFeet = $derived(
    importer.attempt?.made?.notes.some((note) => note.file === file && note.message.key === 'note.feet'),
  );
  const unit = $derived(
    importer.options.units?.find((one) => one.file === file)?.unit ?? (isInFeet ? 'ft' : 'm'),
  );
</script>

<Card {file} about={t('tab.terrain')}>
  <label>
    <span class="aside">{t('import.zUnit')}</span>
    <select value={unit} onchange={({ currentTarget }) => chooseUnit(file, 'levels', currentTarget.value)}>
      {#each ['m', 'ft', 'cm'] as one (one)}<option>{one}</option>{/each}
    </select>
  </label>
</Card>
