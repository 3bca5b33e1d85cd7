<script lang="ts">
  import { isAmong, WIDEST_TOLERANCE } from '../../../formats/import/options';
  import { formatRemark } from '../../../formats/input-error';
  import { LINK_KINDS } from '../../../model/kinds';
  import { editor } from '../../state/editor.svelte';
  import { importer } from '../../state/importer.svelte';
  import { t, translator } from '../../state/language';
  import Entry from '../../widgets/Entry.svelte';
  import ProgressBar from '../../widgets/ProgressBar.svelte';
  import Row from '../../widgets/Row.svelte';
  import SideStep from '../../widgets/SideStep.svelte';
  import RemarkList from '../RemarkList.svelte';
  import CrsPicker from './CrsPicker.svelte';
  import GridCard from './GridCard.svelte';
  import LayerCard from './LayerCard.svelte';

  const STEPS = ['reading', 'placing', 'joining'];

  const { found, attempt, options, progress, preview } = $derived(importer);
  const layers = $derived(attempt?.layers ?? []);
  const refusal = $derived(attempt?.refusal);
  const wantsCrs = $derived(refusal?.message.key === 'error.needsCrs');
  const asksCrs = $derived(wantsCrs || !!options.crs || refusal?.message.key === 'error.outsideCrs');
  const hasPipes = $derived(layers.some(({ role }) => isAmong(LINK_KINDS, role)));

  function setTolerance(text: string) {
    const tolerance = text ? translator().parse(text) : undefined;
    if (tolerance !== undefined && !(tolerance >= 0.001 && tolerance <= WIDEST_TOLERANCE))
      return t('error.settingNumber', { value: text, min: 0.001, max: WIDEST_TOLERANCE });
    importer.choose({ tolerance });
  }
</script>

<SideStep title={t('import.title')} late={!found} onclose={() => importer.cancel()}>
  {#if found}
    {#if asksCrs || found.models.some(({ namesCrs }) => !namesCrs)}
      <div class="callout stack">
        <p>{t(asksCrs ? 'import.crs' : 'import.modelCrs')}</p>
        <CrsPicker label={t('terrain.crs')} crs={options.crs} onchoose={(crs) => importer.choose({ crs })} />
      </div>
    {/if}
    {#each layers as layer (layer.file)}
      <LayerCard {layer} unfolded={layers.length === 1 || refusal?.file === layer.file} />
    {/each}
    {#each found.grids as { file }, i (i)}<GridCard {file} />{/each}
    {#each found.models as { file, program, count }, i (i)}
      <p class="model">
        <b>{file}</b> <span class="aside">{program} · {t('import.features', { count })}</span>
      </p>
    {/each}

    {#if hasPipes}
      <Row label={t('import.tolerance')}>
        <Entry
          label={t('import.tolerance')}
          text={translator().plain(options.tolerance ?? attempt?.tolerance ?? 0)}
          unit="m"
          commit={setTolerance}
        />
      </Row>
      <label class="check">
        <input
          type="checkbox"
          onchange={({ currentTarget }) =>
            importer.choose({ existingFiles: currentTarget.checked ? layers.map(({ file }) => file) : [] })}
        />{t('import.asExisting')}
      </label>
    {/if}
    {#if editor.project.elements.size && !found.isProject}
      <div class="actions">
        {#each [false, true] as adds (adds)}
          <label class="check">
            <input
              type="radio"
              name="target"
              checked={importer.adds === adds}
              onchange={() => importer.choose({}, adds)}
            />{t(adds ? 'import.add' : 'import.new')}
          </label>
        {/each}
      </div>
    {/if}
    {#if attempt?.made && preview}
      <h3>{t('import.outcome')}</h3>
      <RemarkList remarks={attempt.made.notes} project={preview} />
    {/if}
  {/if}

  {#snippet actions()}
    {#if refusal && !wantsCrs && !progress}<p class="callout fail" role="alert">
        {formatRemark(translator(), refusal)}
      </p>{/if}
    {#if progress}
      <ProgressBar
        done={(STEPS.indexOf(progress.step) + progress.done) / STEPS.length}
        label="{t(`step.${progress.step}`)} {progress.file ?? ''}"
      />
    {/if}
    <button class="outlined" onclick={() => importer.cancel()}>{t('cancel')}</button>
    <button class="primary" disabled={!preview || !!progress} onclick={() => importer.accept()}>
      {t('import.run')}
    </button>
  {/snippet}
</SideStep>

<style>
  .fail {
    width: 100%;
  }
  .model {
    overflow-wrap: anywhere;
  }
  .actions {
    gap: var(--space-4);
  }
</style>
