<script lang="ts">
  import { t } from '../state/language';
  import { view } from '../state/view.svelte';
  import { TOOLS, type ToolName } from '../tools/tools';
  import Dialog from '../widgets/Dialog.svelte';

  const COMMANDS = [
    ['Ctrl+Z', 'help.undo'],
    ['Ctrl+Y', 'help.redo'],
    ['Ctrl+O', 'file.open'],
    ['Ctrl+S', 'file.save'],
    ['Ctrl+A', 'help.all'],
    ['Del', 'edit.delete'],
    ['R', 'edit.reverse'],
    ['J', 'help.merge'],
    ['F', 'help.fit'],
    ['Enter', 'help.finish'],
    ['Esc', 'help.escape'],
    ['Shift', 'help.shift'],
    ['Alt', 'help.alt'],
    ['← ↑ + −', 'help.pan'],
    ['↑ ↓ Enter', 'help.table'],
    ['?', 'help.title'],
  ] as const;
  const close = () => (view.helping = false);
</script>

<Dialog title={t('help.title')} wide onclose={close}>
  <div class="lists">
    <dl>
      {#each Object.keys(TOOLS) as ToolName[] as name (name)}<dt>
          <kbd>{TOOLS[name].key.toUpperCase()}</kbd>
        </dt>
        <dd>{t(`tool.${name}`)}</dd>{/each}
    </dl>
    <dl>
      {#each COMMANDS as [keys, what] (keys)}<dt><kbd>{keys}</kbd></dt>
        <dd>{t(what)}</dd>{/each}
    </dl>
  </div>
  {#snippet actions()}<button class="primary" onclick={close}>{t('close')}</button>{/snippet}
</Dialog>

<style>
  .lists {
    display: flex;
    justify-content: space-between;
    padding: var(--space-2);
    gap: var(--space-4);
    font-size: var(--text-s);
  }
  dl {
    display: grid;
    grid-template-columns: auto auto;
    align-content: start;
    gap: 6px var(--space-3);
  }
  dt {
    text-align: right;
  }
  kbd {
    padding: 1px 6px;
    border: 1px solid var(--line);
    border-radius: 3px;
    background: var(--wash);
    font: inherit;
    white-space: nowrap;
  }
</style>
