<script lang="ts">
  import { HEIGHTS, type Heights, type Role } from '../../../formats/import/options';
  import type { Overview } from '../../../formats/import/overview';
  import { UNIT_SYMBOLS, unitsOf } from '../../../formats/import/units';
  import { importer } from '../../state/importer.svelte';
  import { t } from '../../state/language';
  import Card from './Card.svelte';
  import { chooseColumn, chooseForLayer, chooseUnit, fieldLabel, fieldsOf, ROLES_OF_FORM } from './choices';

  let { layer, unfolded }: { layer: Overview; unfolded: boolean } = $props();

  const { file, role, columns, fields, units } = $derived(layer);
  const names = $derived(columns.length ? fieldsOf(layer) : []);
  const isNetwork = $derived(
    !['terrain', 'street', 'lot', 'skip', 'building', 'service_area'].includes(role),
  );
  const chosenUnit = (name: string) =>
    importer.options.units?.find((one) => one.file === file && one.name === name)?.unit;
</script>

{#snippet unit(name: string, label: string, like = name)}
  <select
    class="unit"
    aria-label={t('import.unitOf', { name: label })}
    value={chosenUnit(name) ?? units[like] ?? ''}
    onchange={({ currentTarget }) => chooseUnit(file, name, currentTarget.value)}
  >
    <option value="" disabled hidden>?</option>
    {#each Object.keys(unitsOf(like)) as one (one)}<option value={one}>
        {UNIT_SYMBOLS[one] ?? one}
      </option>{/each}
  </select>
{/snippet}

<Card {file} about={t('import.features', { count: layer.count })} {unfolded} folds={role !== 'skip'}>
  {#snippet head()}
    <select
      aria-label={t('import.roleOf', { name: file })}
      value={role}
      onchange={({ currentTarget }) => chooseForLayer(file, { role: currentTarget.value as Role })}
    >
      {#each new Set( [...ROLES_OF_FORM[layer.form], role, ...(layer.isTable ? (['manhole', 'sewer', 'water'] as const) : [])] ) as one (one)}
        <option value={one}>{t(`role.${one}`).replace(/^./, (letter) => letter.toUpperCase())}</option>
      {/each}
    </select>
  {/snippet}
  {#snippet question()}
    {#if layer.hasHeights && isNetwork}
      <div
        class="callout actions"
        class:warn={!layer.heights}
        role="radiogroup"
        aria-label={t('import.heights')}
      >
        {t('import.heights')}
        {#each HEIGHTS as one (one)}
          <label class="check">
            <input
              type="radio"
              name="heights {file}"
              checked={layer.heights === one}
              onchange={() => chooseForLayer(file, { heights: one as Heights })}
            />{t(`import.heights.${one}`)}
          </label>
        {/each}
      </div>
    {/if}
  {/snippet}
  <div class="fields">
    {#each names as name (name)}
      <div>
        <label>
          <span class="aside">{fieldLabel(name)}</span>
          <select
            value={fields[name] ?? ''}
            onchange={({ currentTarget }) => chooseColumn(layer, name, currentTarget.value)}
          >
            <option value="">–</option>
            {#each columns as [column, example] (column)}<option value={column}>
                {column}{example && ` · ${example}`}
              </option>{/each}
          </select>
        </label>
        {#if fields[name] && Object.keys(unitsOf(name)).length}{@render unit(name, fieldLabel(name))}{/if}
      </div>
    {/each}
    {#if layer.hasHeights && !fields.z && (isNetwork || role === 'terrain')}
      <div><span class="aside">{t('import.zUnit')}</span>{@render unit('z', 'Z')}</div>
    {/if}
  </div>
</Card>

<style>
  .fields {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--space-1) var(--space-2);
  }
  .fields > div {
    display: flex;
    align-items: end;
    gap: 2px;
  }
  .fields > div > :first-child {
    flex: 1;
    min-width: 0;
  }
  .fields .unit {
    flex: none;
    width: 58px;
  }
</style>
