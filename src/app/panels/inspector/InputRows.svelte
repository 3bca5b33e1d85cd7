<!-- The inputs that the table of fields lists for these elements. Each row sets the elements whose kind has it. -->
<script lang="ts">
  import type { Element } from '../../../model/elements';
  import { isNumberField, listedFields, specOf, type ListedField } from '../../../model/fields';
  import FlagRow from './FlagRow.svelte';
  import NumberRow from './NumberRow.svelte';

  let { elements }: { elements: readonly Element[] } = $props();

  const kinds = $derived([...new Set(elements.map(({ kind }) => kind))]);
  const fields = $derived([...new Set(kinds.flatMap((kind) => listedFields('form', kind)))]);
  const having = (field: ListedField) => elements.filter(({ kind }) => specOf(field).form?.includes(kind));
</script>

{#each fields as field (field)}
  {#if isNumberField(field)}<NumberRow elements={having(field)} {field} />{/if}
{/each}
{#each fields as field (field)}
  {#if !isNumberField(field)}<FlagRow elements={having(field)} {field} />{/if}
{/each}
