<script lang="ts">
  import type { Step } from '../../design/works/calculation';
  import { formatSteps } from '../../report/format-formula';
  import { translator } from '../state/language';

  let { steps }: { steps: readonly Step[] } = $props();
</script>

<table>
  <tbody>
    {#each formatSteps(steps, translator()) as { name, formula, numbers, result }, i (i)}
      <tr>
        <th scope="row">{name}</th><td><span>{formula}</span> <span>= {numbers}</span></td><td class="result">
          {result}
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    width: 100%;
    border-collapse: collapse;
  }
  th,
  td {
    padding: 3px var(--space-2);
    border-bottom: 1px solid var(--wash);
    text-align: left;
    vertical-align: top;
  }
  th {
    width: 28%;
    color: var(--muted);
    font-weight: normal;
  }
  span {
    display: inline-block;
  }
  .result {
    font-weight: 600;
    text-align: right;
    white-space: nowrap;
  }
</style>
