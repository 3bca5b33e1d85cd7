<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { formatRemark } from '../../formats/input-error';
  import { editor } from '../state/editor.svelte';
  import { exporter } from '../state/exporter.svelte';
  import { t, translator } from '../state/language';
  import { notices } from '../state/notices.svelte';
  import IconButton from '../widgets/IconButton.svelte';
  import ProgressBar from '../widgets/ProgressBar.svelte';
  import RemarkList from './RemarkList.svelte';
</script>

<div class="notices stack">
  {#if exporter.progress}
    <div class="notice card working">
      <ProgressBar
        done={exporter.progress.done}
        label="{t('export.working')} {exporter.progress.file ?? ''}"
      />
      <button class="outlined" onclick={() => exporter.cancel()}>{t('cancel')}</button>
    </div>
  {/if}
  {#each notices.list as notice (notice)}
    <div class="notice card {notice.tone}" role={notice.tone === 'error' ? 'alert' : 'status'}>
      <div class="text">
        <p class:heading={notice.details?.length}>{formatRemark(translator(), notice.title)}</p>
        {#if notice.details}<RemarkList remarks={notice.details} project={editor.project} />{/if}
        {#if notice.action}<button class="primary" onclick={notice.action.run}>
            {translator().format(notice.action.label)}
          </button>{/if}
      </div>
      <IconButton icon={X} label={t('close')} onclick={() => notices.dismiss(notice)} />
    </div>
  {/each}
</div>

<style>
  .notices {
    position: absolute;
    right: 52px;
    bottom: calc(var(--readout-height) + 40px);
    z-index: 2;
    width: 400px;
  }
  .notice {
    display: flex;
    align-items: start;
    border-left: 3px solid var(--accent);
    font-size: var(--text-s);
  }
  .working {
    align-items: center;
    gap: var(--space-3);
    padding: var(--space-2) var(--space-3);
  }
  .error {
    border-color: var(--fail);
  }
  .text {
    display: grid;
    flex: 1;
    gap: var(--space-1);
    max-height: min(260px, 30vh);
    padding: var(--space-2) 0 var(--space-2) var(--space-3);
    overflow-y: auto;
    overflow-wrap: anywhere;
  }
  .heading {
    font-weight: 600;
  }
</style>
