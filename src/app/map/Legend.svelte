<script lang="ts">
  import { hasWater } from '../../model/systems';
  import { displayedProject } from '../state/displayed-project.svelte';
  import { t } from '../state/language';
  import { CASES, selectedCase } from '../state/selected-case.svelte';
  import { preferences } from '../state/preferences.svelte';
  import { view } from '../state/view.svelte';
  import { caseName } from '../panels/case-name';
  import SystemSwitch from '../panels/SystemSwitch.svelte';
  import StatusIcon from '../widgets/StatusIcon.svelte';
  import { COLOUR_CHOICES, FORCE_MAIN, STATUS_COLOURS, WATER_COLOUR_CHOICES } from './colouring';
  import { shownColouring } from './shown-colouring';

  const { classes } = $derived(shownColouring());
  const water = $derived(view.system === 'water');
  const byStatus = $derived((water ? preferences.colourWaterBy : preferences.colourBy) === 'status');
  const states = $derived(displayedProject.results?.water?.states);
</script>

<div class="legend card" class:tall={water || classes.length > 4}>
  {#if water || hasWater(displayedProject.project)}<SystemSwitch />{/if}
  <label>
    <span class="aside">{t('map.colourBy')}</span>
    {#if water}
      <select bind:value={preferences.colourWaterBy}>
        {#each WATER_COLOUR_CHOICES as choice (choice)}<option value={choice}>
            {t(`colour.${choice}`)}
          </option>{/each}
      </select>
    {:else}
      <select bind:value={preferences.colourBy}>
        {#each COLOUR_CHOICES as choice (choice)}<option value={choice}>
            {t(`colour.${choice}`)}
          </option>{/each}
      </select>
    {/if}
  </label>
  {#if water && selectedCase.hour !== undefined}
    <p class="aside">{caseName()}</p>
  {:else if water && states?.main && !displayedProject.isPreview}
    <label>
      <span class="aside">{t('case.label')}</span>
      <select bind:value={() => selectedCase.shownCase, (chosen) => (selectedCase.case = chosen)}>
        {#each CASES.filter((one) => states[one]) as one (one)}<option value={one}>
            {caseName(one)}
          </option>{/each}
      </select>
    </label>
  {/if}
  <ul>
    {#each classes as { label, colour }, i (i)}
      <li><i style:background={colour}></i>{label}</li>
    {/each}
    {#if displayedProject.results?.pumped.size}<li>
        <i style:background={FORCE_MAIN}></i>{t('station.main')}
      </li>{/if}
    {#each ['warn', 'fail'] as const as status (status)}
      <li>
        {#if byStatus}<i style:background={STATUS_COLOURS[status]}></i>{/if}
        <StatusIcon {status} />{t(`status.${status}`)}
      </li>
    {/each}
  </ul>
</div>

<style>
  .legend {
    position: absolute;
    bottom: calc(var(--readout-height) + var(--space-3));
    left: var(--space-3);
    display: grid;
    gap: var(--space-1);
    --control: 24px;
    width: 232px;
    padding: var(--space-2);
    font-size: var(--text-s);
  }
  /* In a short window there is no room under the tools. */
  @media (max-height: 880px) {
    .tall {
      left: 98px;
    }
  }
  label {
    display: grid;
    grid-template-columns: 70px 1fr;
    align-items: center;
  }
  ul {
    display: grid;
    grid-template-columns: auto auto;
    gap: 2px var(--space-2);
    max-height: 96px;
    overflow-y: auto;
    font-size: var(--text-xs);
  }
  li {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    white-space: nowrap;
  }
  i {
    flex: none;
    width: 12px;
    height: 5px;
    border-radius: 2px;
  }
</style>
