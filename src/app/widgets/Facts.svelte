<script lang="ts">
  let { facts }: { facts: readonly (readonly [name: string, value: string])[] } = $props();
</script>

<dl>
  {#each facts as [name, value], i (i)}
    <div>
      <dt>{name}</dt>
      <dd>{value}</dd>
    </div>
  {/each}
</dl>

<style>
  div {
    display: flex;
    justify-content: space-between;
    gap: var(--space-3);
    padding: 3px 0;
    border-bottom: 1px solid var(--wash);
    font-size: var(--text-s);
  }
  dt {
    color: var(--muted);
  }
  dd {
    flex: none;
    max-width: 62%;
    font-weight: 500;
    text-align: right;
    overflow-wrap: anywhere;
  }
</style>
