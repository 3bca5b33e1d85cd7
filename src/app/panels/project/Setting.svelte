<!-- One setting. Its own value is in black; the code's, which it overrides, in grey. -->
<script lang="ts">
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import { LISTED_CHOICES } from '../../../formats/settings';
  import { formatChoice } from '../../../report/format-results';
  import { basisOf, codeName, originOf, settingAt } from '../../../standards/codes';
  import { editor } from '../../state/editor.svelte';
  import { t, translator } from '../../state/language';
  import Entry from '../../widgets/Entry.svelte';
  import IconButton from '../../widgets/IconButton.svelte';
  import Row from '../../widgets/Row.svelte';
  import { numberCommit, type Commit } from '../../widgets/typed';
  import { settingText, specAt, unitOf, type SettingPath } from '../../../report/setting-labels';
  import { columnsOf, setSetting, typingUnit } from './settings';
  import NumberTable from '../../widgets/NumberTable.svelte';

  let { path, fallback }: { path: SettingPath; fallback?: number } = $props();

  const settings = $derived(editor.project.settings);
  const basis = $derived(basisOf(settings));
  const value = $derived(settingAt(basis, path));
  const origin = $derived(originOf(settings, path));
  const own = $derived(origin === 'project');
  const whole = $derived(specAt(path));
  const spec = $derived(whole.type === 'table' && whole.plain && !Array.isArray(value) ? whole.plain : whole);
  const choices = $derived(spec.type === 'choice' ? spec.words : LISTED_CHOICES[path]);

  const name = $derived(t(`setting.${path}`));
  const isRule = $derived(/^(sewer|water|pumping)\./.test(path) || origin === 'unconfirmed');
  const label = $derived(
    name + (origin === 'unconfirmed' ? ' †' : isRule && origin === 'assumed' && value ? ' *' : ''),
  );
  const title = $derived(t(`origin.${origin}`, { code: codeName(settings, path) }));

  const shown = $derived(settingText(path, value ?? fallback ?? value, translator()));
  const symbol = $derived(unitOf(path, basis.prices.currency, translator()));

  const commit: Commit = (text) => {
    if (spec.type !== 'number') return setSetting(path, text || undefined);
    if (spec.words?.includes(text.toLowerCase())) return setSetting(path, text.toLowerCase());
    if (spec.nullable && /^(-|–|no|off|null)$/i.test(text)) return setSetting(path, null);
    const unit = { ...typingUnit(path), symbol };
    return numberCommit(unit, [spec.min, spec.max], (number) => setSetting(path, number))(text);
  };

  /** With its last row gone, a table that may be a plain limit is switched off. */
  const setRows = (rows: readonly unknown[]) =>
    setSetting(path, rows.length ? rows : spec.type === 'table' && spec.plain ? null : undefined);
</script>

{#snippet reset()}
  {#if own}<IconButton
      icon={RotateCcw}
      label={t('field.reset', { name })}
      onclick={() => setSetting(path, undefined)}
    />{/if}
{/snippet}

{#if spec.type === 'table'}
  <NumberTable
    {label}
    {title}
    columns={columnsOf(spec)}
    rows={Array.isArray(value) ? value : []}
    set={setRows}
    button={reset}
  />
{:else}
  <Row {label} {title} button={reset}>
    {#if choices}
      <select
        aria-label={name}
        value={value ?? editor.project.modelFile?.flowUnits ?? choices[0]}
        onchange={({ currentTarget }) => setSetting(path, currentTarget.value)}
      >
        {#each choices as choice (choice)}<option value={choice}>
            {formatChoice(translator(), choice)}
          </option>{/each}
      </select>
    {:else}
      <Entry label={name} text={own ? shown : ''} placeholder={own ? '' : shown} unit={symbol} {commit} />
    {/if}
  </Row>
{/if}
