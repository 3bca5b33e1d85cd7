<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import { boundsOf } from '../../geo/position';
  import { parseCoordinates } from '../../geo/typed-coordinates';
  import { workingCrs } from '../../report/working-crs';
  import { searchPlaces } from '../online/places';
  import { editor } from '../state/editor.svelte';
  import { t, translator } from '../state/language';
  import { notices } from '../state/notices.svelte';
  import { preferences } from '../state/preferences.svelte';
  import { view } from '../state/view.svelte';

  interface Choice {
    label: string;
    detail: string;
    go: () => unknown;
  }

  let input: HTMLInputElement;
  let text = $state('');
  let places = $state.raw<{ query: string; found?: Choice[] }>();
  const query = $derived(text.trim());

  function arrive(go: () => void) {
    go();
    text = '';
    input.blur();
  }

  async function search(asked: string) {
    places = { query: asked };
    input.focus();
    try {
      const found = await searchPlaces(asked, preferences.language);
      const choices = found.map(({ name, bounds }) => ({
        label: name,
        detail: '© OpenStreetMap',
        go: () => arrive(() => view.show(bounds, false)),
      }));
      if (places?.query === asked) places = { query: asked, found: choices };
    } catch (error) {
      places = undefined;
      notices.fail('notice.searchFailed', error);
    }
  }

  const choices = $derived.by((): Choice[] => {
    const { project } = editor;
    if (!query) return [];
    if (places?.query === query) return places.found ?? [];
    const typed = parseCoordinates(query, workingCrs(project, view.centre));
    if (typed) {
      const [longitude, latitude] = typed.position.map((degrees) => translator().number(degrees, 5));
      const go = () => arrive(() => view.show(boundsOf([typed.position]), false));
      return [{ label: t('goTo.position', { latitude, longitude }), detail: typed.crs.name, go }];
    }
    const wanted = query.toLowerCase();
    const elements = [...project.elements.values()].filter(({ id }) => id.toLowerCase().includes(wanted));
    elements.sort((a, b) => a.id.length - b.id.length);
    const show = elements.slice(0, 5).map((element) => ({
      label: element.id,
      detail: t(`kind.${element.kind}`),
      go: () =>
        arrive(() => {
          editor.select([element.key]);
          view.showElement(project, element);
        }),
    }));
    return [
      ...show,
      { label: t('goTo.search', { query }), detail: t('goTo.searchAbout'), go: () => search(query) },
    ];
  });

  function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    choices[0]?.go();
  }
</script>

<form role="search" {onsubmit}>
  <Search size={14} />
  <input
    bind:this={input}
    bind:value={text}
    type="search"
    autocomplete="off"
    aria-label={t('goTo.label')}
    placeholder={t('goTo.label')}
  />
  <div class="choices card" role="presentation" onmousedown={(event) => event.preventDefault()}>
    {#each choices as { label, detail, go }, i (i)}
      <button type="button" onclick={go}>{label}<span class="aside">{detail}</span></button>
    {:else}
      <p class="aside">{t(!query ? 'goTo.help' : places?.found ? 'goTo.none' : 'goTo.searching')}</p>
    {/each}
  </div>
</form>

<style>
  form {
    position: relative;
    flex: 0 1 300px;
    margin-left: auto;
  }
  form > :global(svg) {
    position: absolute;
    top: 7px;
    left: var(--space-2);
    color: var(--muted);
  }
  form input[type='search'] {
    padding-left: 28px;
    font-size: var(--text-s);
    text-overflow: ellipsis;
  }
  .choices {
    position: absolute;
    top: calc(100% + var(--space-1));
    display: none;
    width: 340px;
    padding: var(--space-1);
  }
  form:focus-within .choices {
    display: grid;
  }
  button,
  p {
    display: grid;
    justify-content: start;
    gap: 0;
    padding: var(--space-1) var(--space-2);
    text-align: left;
    white-space: pre-line;
    overflow-wrap: anywhere;
  }
</style>
