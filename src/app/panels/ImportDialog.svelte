<script lang="ts">
  import { columnsOf, mapColumns, type FieldChoice } from '../../formats/import/columns';
  import { requireCrs } from '../../formats/import/georeference';
  import { assemble, type Contents } from '../../formats/import/import-files';
  import { pointsOf, type Layer } from '../../formats/import/layer';
  import { wordRemark, type Remark } from '../../formats/input-error';
  import { isOnEarth } from '../../geo/position';
  import { EMPTY_PROJECT } from '../../model/project';
  import { documents } from '../state/documents.svelte';
  import { editor } from '../state/editor.svelte';
  import { t, words } from '../state/language';
  import { remarkOf } from '../state/notices.svelte';
  import Dialog from '../widgets/Dialog.svelte';

  let { contents }: { contents: Contents } = $props();

  const FIELDS = {
    point: ['id', 'kind', 'ground_m', 'population', 'inflow_lps', 'demand_lps'],
    line: ['id', 'kind', 'from', 'to', 'diameter_mm', 'material', 'invert_up_m', 'invert_down_m'],
    area: ['id', 'kind', 'population'],
  } as const;

  let crsName = $state('');
  let fields = $state.raw<FieldChoice[]>([]);
  let terrainFiles = $state<string[]>([]);
  let network = $state<'sewer' | 'water'>('sewer');
  let existing = $state(false);
  let refusal = $state.raw<Remark>();
  let choice = $state<'add' | 'new'>();

  const { layers, grids, models } = $derived(contents);
  const mayChoose = $derived(
    editor.project.elements.size > 0 && layers.length + models.length > 0 && !contents.project,
  );
  const onlyTerrain = $derived(!models.length && layers.every(({ file }) => terrainFiles.includes(file)));
  const target = $derived(
    choice ??
      (!mayChoose || onlyTerrain || (editor.hasUnfiledWork && !models.length && !layers[0].header)
        ? 'add'
        : 'new'),
  );
  const needsCrs = $derived(
    grids.some((grid) => !grid.crs && !grid.crsName) ||
      layers.some(
        ({ crsName, features }) =>
          !crsName && !features.every(({ shape }) => pointsOf(shape).every(isOnEarth)),
      ),
  );

  const shapesOf = ({ features }: Layer) => [...new Set(features.flatMap(({ shape }) => shape?.type ?? []))];
  const fieldsOf = (layer: Layer) =>
    terrainFiles.includes(layer.file)
      ? (['ground_m'] as const)
      : [...new Set(shapesOf(layer).flatMap((shape) => FIELDS[shape]))];

  function choose(file: string, name: string, column: string) {
    fields = [
      ...fields.filter((field) => field.file !== file || field.name !== name),
      { file, name, column: column || null },
    ];
  }

  async function run() {
    try {
      const crs = crsName.trim() ? await requireCrs(undefined, crsName) : undefined;
      const adds = target === 'add' && !contents.project;
      documents.accept(
        contents,
        await assemble(
          contents,
          {
            crs,
            network,
            fields,
            terrainFiles,
            existingFiles: existing ? layers.map(({ file }) => file) : [],
          },
          adds ? editor.project : EMPTY_PROJECT,
        ),
        adds,
      );
    } catch (error) {
      refusal = remarkOf(error);
    }
  }

  const cancel = () => (documents.importing = undefined);
</script>

<Dialog title={t('import.title')} onclose={cancel}>
  {#if needsCrs || models.some((model) => !model.crsName)}
    <label class="callout stack">
      {t(needsCrs ? 'import.crs' : 'import.modelCrs')}
      <input bind:value={crsName} list="usual-systems" placeholder="EPSG:32718" spellcheck="false" />
    </label>
    <datalist id="usual-systems">
      {#each [17, 18, 19] as zone (zone)}
        <option value="EPSG:327{zone}">WGS84 / UTM {zone}S</option>
        <option value="EPSG:248{zone + 60}">PSAD56 / UTM {zone}S</option>
      {/each}
    </datalist>
  {/if}

  {#each layers as layer, i (i)}
    {@const columns = columnsOf(layer)}
    {@const mapped = mapColumns(layer, fields)}
    <section class="stack" aria-label={layer.file}>
      <p>
        <b>{layer.file}</b>
        <span class="aside">{t('import.features', { count: layer.features.length })}</span>
      </p>
      {#if shapesOf(layer).join() === 'point'}
        <label class="check">
          <input type="checkbox" value={layer.file} bind:group={terrainFiles} />{t('import.asTerrain')}
        </label>
      {/if}
      <div class="fields">
        {#each columns.length ? fieldsOf(layer) : [] as name (name)}
          <label>
            <span class="aside">{t(`import.field.${name}`)}</span>
            <select
              value={mapped.get(name)?.[0] ?? ''}
              onchange={({ currentTarget }) => choose(layer.file, name, currentTarget.value)}
            >
              <option value="">–</option>
              {#each columns as column (column)}<option>{column}</option>{/each}
            </select>
          </label>
        {/each}
      </div>
    </section>
  {/each}
  {#each grids as { file }, i (i)}
    <section><b>{file}</b> <span class="aside">{t('tab.terrain')}</span></section>
  {/each}

  {#each models as { file, nodes, links }, i (i)}
    <section>
      <b>{file}</b>
      <span class="aside">EPANET · {t('import.features', { count: nodes.length + links.length })}</span>
    </section>
  {/each}
  {#if layers.length && !onlyTerrain}
    <section class="actions">
      {t('import.network')}{#each ['sewer', 'water'] as const as system (system)}<label class="check">
          <input type="radio" name="network" value={system} bind:group={network} />{t(`system.${system}`)}
        </label>{/each}
    </section>
    <section>
      <label class="check"><input type="checkbox" bind:checked={existing} />{t('import.asExisting')}</label>
    </section>
  {/if}
  {#if mayChoose}
    <section class="actions">
      {#each ['new', 'add'] as const as option (option)}
        <label class="check">
          <input
            type="radio"
            name="target"
            checked={target === option}
            onchange={() => (choice = option)}
          />{t(`import.${option}`)}
        </label>
      {/each}
    </section>
  {/if}
  {#snippet actions()}
    {#if refusal}<p class="callout fail" role="alert">{wordRemark(words(), refusal)}</p>{/if}
    <button class="outlined" onclick={cancel}>{t('cancel')}</button>
    <button class="primary" onclick={run}>{t('import.run')}</button>
  {/snippet}
</Dialog>

<style>
  section {
    padding-top: var(--space-2);
    border-top: 1px solid var(--line);
    overflow-wrap: anywhere;
  }
  section.actions {
    gap: var(--space-4);
  }
  .fields {
    display: grid;
    grid-template-columns: repeat(4, minmax(0, 1fr));
    gap: var(--space-1) var(--space-2);
  }
  .fail {
    width: 100%;
  }
</style>
