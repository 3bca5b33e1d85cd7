<!-- One work that a node has, or could have. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Sigma from '@lucide/svelte/icons/sigma';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { worksAt } from '../../../design/results';
  import { faultInWorks } from '../../../formats/works';
  import { setWork, worksWith } from '../../../model/edits/set-work';
  import type { Node } from '../../../model/elements';
  import { inputsOf, type Given, type WorkKind } from '../../../model/works';
  import { inputText, isStructural, workFacts } from '../../../report/works/facts';
  import { designer } from '../../state/designer.svelte';
  import { editor } from '../../state/editor.svelte';
  import { t, translator } from '../../state/language';
  import { preferences } from '../../state/preferences.svelte';
  import { view } from '../../state/view.svelte';
  import Entry from '../../widgets/Entry.svelte';
  import Facts from '../../widgets/Facts.svelte';
  import IconButton from '../../widgets/IconButton.svelte';
  import Row from '../../widgets/Row.svelte';
  import { numberCommit, PLAIN, typedText } from '../../widgets/typed';

  let { node, kind }: { node: Node; kind: WorkKind } = $props();

  const given = $derived(node.works?.[kind]);
  const name = $derived(t(`work.${kind}`));
  const work = $derived(
    designer.latest && worksAt(designer.latest.results, node.key).find((one) => one.kind === kind),
  );

  function set(inputs?: Given) {
    const fault = faultInWorks(worksWith(node, kind, inputs));
    if (fault) return translator().format(fault);
    editor.apply(setWork(editor.project, node.key, kind, inputs));
  }

  function showCalculation() {
    view.work = { node: node.key, kind };
    Object.assign(preferences, { dockOpen: true, dockTab: 'works' });
  }
</script>

{#if given}
  <section class="stack" aria-label={name}>
    <header>
      <h3>{name}</h3>
      <IconButton icon={Sigma} label={t('work.calculation')} onclick={showCalculation} />
      <IconButton icon={Trash2} label={t('work.remove', { name })} onclick={() => set()} />
    </header>
    {#if isStructural(kind)}<p class="aside">{t('work.preliminary')}</p>{/if}
    {#if work}<Facts facts={workFacts(work, translator())} />{/if}
    <details>
      <summary>{t('work.inputs')}</summary>
      <div class="stack">
        {#each inputsOf(kind) as [input, { unit, min, max, source, usual, whole }] (input)}
          {@const label = t(`input.${input}`)}
          {@const used = work?.used[input] ?? usual}
          {#if whole && max === 1}
            <label class="check">
              <input
                type="checkbox"
                checked={!!given[input]}
                onchange={({ currentTarget }) => set({ [input]: currentTarget.checked ? 1 : undefined })}
              />{label}
            </label>
          {:else}
            <Row {label} note={input in given ? undefined : t(`source.${source}`)}>
              <Entry
                {label}
                {unit}
                text={typedText(given[input], PLAIN)}
                placeholder={used === undefined ? '' : inputText(used, translator())}
                commit={numberCommit({ ...PLAIN, symbol: unit }, [min, max], (value) =>
                  whole && (value ?? 0) % 1 ? t('field.notWhole') : set({ [input]: value }),
                )}
              />
            </Row>
          {/if}
        {/each}
      </div>
    </details>
  </section>
{:else}
  <button class="outlined" aria-label={t('work.add', { name })} onclick={() => set({})}>
    <Plus size={14} />{name}
  </button>
{/if}

<style>
  .stack {
    gap: 6px;
  }
  header {
    display: flex;
    align-items: center;
  }
  h3 {
    flex: 1;
    margin: 0;
  }
  summary,
  label {
    font-size: var(--text-s);
  }
  summary {
    padding-bottom: var(--space-1);
    color: var(--accent);
    cursor: pointer;
  }
  button {
    justify-content: start;
  }
</style>
