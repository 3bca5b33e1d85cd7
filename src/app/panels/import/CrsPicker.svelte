<script lang="ts">
  import { inputCrs, isLocalChoice } from '../../../formats/import/georeference';
  import { isPlainGrid, projectionOf, type Crs } from '../../../geo/crs';
  import { LISTED_CRS, searchCrs } from '../../../geo/crs-list';
  import { t } from '../../state/language';

  let { label, crs, onchoose }: { label: string; crs?: Crs; onchoose: (crs: Crs | undefined) => void } =
    $props();

  const id = $props.id();
  let typed = $state<string>();
  let active = $state(0);
  let unknown = $state(false);

  const all = $derived([
    ...LISTED_CRS.slice(0, 6),
    { code: 'local', title: t('import.local') },
    { code: 'local-ft', title: t('import.localFeet') },
    ...LISTED_CRS.slice(6),
  ]);
  const matches = $derived(typed === undefined ? [] : searchCrs(all, typed));
  const shown = $derived.by(() => {
    if (crs && (isLocalChoice(crs) || isPlainGrid(crs)))
      return t(projectionOf(crs).metresPerUnit === 1 ? 'import.local' : 'import.localFeet');
    const title = all.find(({ code }) => code === crs?.name)?.title;
    return title ? `${title} · ${crs?.name}` : (crs?.name ?? '');
  });

  async function take(text: string) {
    const found = text.trim() ? await inputCrs(undefined, text).catch(() => null) : undefined;
    unknown = found === null;
    if (found === null) return;
    typed = undefined;
    onchoose(found);
  }

  function onKey(event: KeyboardEvent) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (typed === undefined || !(step || event.key === 'Enter' || event.key === 'Escape')) return;
    event.preventDefault();
    if (step) active = Math.max(0, Math.min(matches.length - 1, active + step));
    else if (event.key === 'Escape') typed = undefined;
    // A whole code is itself, though a longer one in the list may contain it.
    else take(/^(epsg:?)?\d{4,}$/i.test(typed.trim()) ? typed : (matches[active]?.code ?? typed));
  }

  function onLeave() {
    if (typed && (/\d{4}/.test(typed) || matches.length < 2))
      take(matches.length === 1 && !/^(epsg:?)?\d+$/i.test(typed) ? matches[0].code : typed);
    else typed = undefined;
  }
</script>

<div>
  <input
    role="combobox"
    aria-label={label}
    aria-expanded={matches.length > 0}
    aria-controls={id}
    aria-activedescendant={matches.length ? `${id}-${active}` : undefined}
    aria-invalid={unknown}
    placeholder={t('import.crsHint')}
    spellcheck="false"
    autocomplete="off"
    value={typed ?? shown}
    onclick={() => (typed ??= '')}
    oninput={({ currentTarget }) => ([typed, active, unknown] = [currentTarget.value, 0, false])}
    onkeydown={onKey}
    onblur={onLeave}
  />
  {#if unknown}<p class="callout fail" role="alert">{t('field.unknownCrs')}</p>{/if}
  <ul
    {id}
    role="listbox"
    aria-label={label}
    hidden={!matches.length}
    tabindex="-1"
    onmousedown={(event) => event.preventDefault()}
  >
    {#each matches as { code, title }, i (code)}
      <li
        id="{id}-{i}"
        role="option"
        aria-selected={i === active}
        onmousedown={() => take(code)}
        {@attach (item) => void (i === active && item.scrollIntoView({ block: 'nearest' }))}
      >
        {title}<span class="aside">{code}</span>
      </li>
    {/each}
  </ul>
</div>

<style>
  ul {
    max-height: 200px;
    margin-top: 2px;
    overflow-y: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: white;
  }
  li {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    padding: var(--space-1) var(--space-2);
    cursor: pointer;
  }
  li:hover,
  [aria-selected='true'] {
    background: var(--accent-wash);
  }
</style>
