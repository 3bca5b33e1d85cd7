<!-- One file or layer of an import, with its coordinate system and whatever else can be changed folded under it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { importer } from '../../state/importer.svelte';
  import { t } from '../../state/language';
  import { chooseForLayer } from './choices';
  import CrsPicker from './CrsPicker.svelte';

  interface Props {
    file: string;
    about: string;
    unfolded?: boolean;
    folds?: boolean;
    head?: Snippet;
    question?: Snippet;
    children: Snippet;
  }
  let { file, about, unfolded = false, folds = true, head, question, children }: Props = $props();

  // Once open it stays so, or it would close under the hand that mends it.
  let open = $state(false);
  $effect(() => {
    if (unfolded) open = true;
  });
  const crs = $derived(importer.options.layers?.[file]?.crs ?? importer.attempt?.made?.systems.get(file));
  const path = $derived(file.split(' › '));
</script>

<section class="stack" aria-label={file}>
  <header>
    <p><b>{path.at(-1)}</b><br /><span class="aside">{[...path.slice(0, -1), about].join(' · ')}</span></p>
    {@render head?.()}
  </header>
  {@render question?.()}
  {#if folds}
    <details bind:open>
      <summary>{t('import.details')}</summary>
      <div class="stack">
        {@render children()}
        {#if crs}
          <div>
            <span class="aside">{t('terrain.crs')}</span>
            <CrsPicker
              label={t('import.crsOf', { name: file })}
              {crs}
              onchoose={(one) => chooseForLayer(file, { crs: one })}
            />
          </div>
        {/if}
      </div>
    </details>
  {/if}
</section>

<style>
  section {
    gap: var(--space-1);
    padding-bottom: var(--space-2);
    border-bottom: 1px solid var(--line);
  }
  header {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 180px;
    align-items: center;
    gap: var(--space-2);
    line-height: 1.2;
    overflow-wrap: anywhere;
  }
  summary {
    color: var(--accent);
    font-size: var(--text-s);
    cursor: pointer;
  }
</style>
