<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import X from '@lucide/svelte/icons/x';
  import { ownPipePrice, pipePrice, sizeName } from '../../../design/cost/pipe-prices';
  import { pipesInUse } from '../../../report/price-list';
  import { pathsIn } from '../../../report/setting-labels';
  import { money } from '../../../report/units';
  import { pipeName } from '../../../report/format-results';
  import { sameName, type Product } from '../../../standards/catalogue';
  import { basisOf } from '../../../standards/codes';
  import { changeFields } from '../../state/commands';
  import { designer } from '../../state/designer.svelte';
  import { chooseFiles } from '../../state/download';
  import { editor } from '../../state/editor.svelte';
  import { exporter } from '../../state/exporter.svelte';
  import { amount, t, translator } from '../../state/language';
  import { notices } from '../../state/notices.svelte';
  import Entry from '../../widgets/Entry.svelte';
  import Facts from '../../widgets/Facts.svelte';
  import IconButton from '../../widgets/IconButton.svelte';
  import Row from '../../widgets/Row.svelte';
  import { numberCommit, typedText } from '../../widgets/typed';
  import Setting from './Setting.svelte';
  import { setSetting } from './settings';

  const basis = $derived(basisOf(editor.project.settings));
  const { currency, pipes: priced = [], lump_sums: lumps = [] } = $derived(basis.prices);
  const results = $derived(designer.latest?.results);
  const unit = $derived(money(currency));
  const RANGE = [0, 1e12] as const;

  const setRows = (name: 'pipes' | 'lump_sums', rows: readonly object[]) =>
    setSetting(`prices.${name}`, rows.length ? rows : undefined);

  function setPipe(pipe: Product, cost: number | undefined) {
    const others = priced.filter(
      ({ material = '', nominal }) =>
        !sameName(material, pipe.material ?? '') || !sameName(nominal, sizeName(pipe)),
    );
    return setRows(
      'pipes',
      cost === undefined
        ? others
        : [...others, { material: pipe.material ?? '', nominal: sizeName(pipe), cost_per_m: cost }],
    );
  }

  async function load([file]: File[]) {
    try {
      const { readPrices } = await import('../../../formats/table/prices');
      const { prices, count } = await readPrices(
        { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) },
        editor.project,
      );
      changeFields({ settings: { ...editor.project.settings, prices } });
      notices.inform('prices.loaded', { count });
    } catch (error) {
      notices.fail('notice.notOpened', error);
    }
  }
</script>

{#if results?.budget.illustrative === false}
  <p class="callout">{t('prices.allOwn')}</p>
{:else}
  <p class="callout warn">{t('prices.about')}</p>
{/if}
<div class="actions">
  <button class="outlined" onclick={() => exporter.run('prices')}>
    <Download size={14} />{t('prices.download')}
  </button>
  <button class="outlined" onclick={() => chooseFiles(false, load)}>
    <FolderOpen size={14} />{t('prices.load')}
  </button>
</div>
<Facts facts={[[t('budget.total'), amount(results?.budget.total, unit)]]} />

{#each pathsIn('prices') as path (path)}
  {#if path === 'prices.pipes'}
    {#each results ? pipesInUse(basis, results) : [] as pipe (`${pipe.material} ${sizeName(pipe)}`)}
      {@const name = pipeName(pipe, translator())}
      <Row label={name}>
        <Entry
          label={name}
          text={typedText(ownPipePrice(basis.prices, pipe), { ...unit, digits: 2 })}
          placeholder={translator().plain(pipePrice(basis.prices, pipe), 2)}
          unit="{currency}/m"
          commit={numberCommit(unit, RANGE, (cost) => setPipe(pipe, cost))}
        />
      </Row>
    {/each}
  {:else if path === 'prices.lump_sums'}
    <h3>{t('setting.prices.lump_sums')}</h3>
    {#each [...lumps, undefined] as lump, i (i)}
      <div class="lump">
        <Entry
          label={t('prices.lumpName', { number: i + 1 })}
          text={lump?.name ?? ''}
          placeholder={t('prices.newLump')}
          commit={(name) =>
            setRows('lump_sums', lumps.toSpliced(i, 1, ...(name ? [{ name, cost: lump?.cost ?? 0 }] : [])))}
        />
        {#if lump}
          <Entry
            label={lump.name}
            text={translator().plain(lump.cost)}
            unit={currency}
            commit={numberCommit(unit, RANGE, (cost = 0) =>
              setRows('lump_sums', lumps.with(i, { ...lump, cost })),
            )}
          />
          <IconButton
            icon={X}
            label={t('field.removeRow')}
            onclick={() => setRows('lump_sums', lumps.toSpliced(i, 1))}
          />
        {/if}
      </div>
    {/each}
  {:else}
    <Setting {path} />
  {/if}
{/each}

<style>
  .lump {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 44% var(--control);
    gap: var(--space-1);
    font-size: var(--text-s);
  }
</style>
