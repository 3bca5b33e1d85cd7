<script lang="ts">
  let { done, label }: { done: number; label: string } = $props();
</script>

<label>
  <span class="aside">{label}</span>
  <progress value={done}></progress>
</label>

<style>
  label {
    display: grid;
    flex: 1 0 100%;
    min-width: 0;
  }
  span {
    overflow: hidden;
    white-space: nowrap;
    text-overflow: ellipsis;
  }
  progress {
    width: 100%;
    height: 8px;
    accent-color: var(--accent);
  }
</style>
