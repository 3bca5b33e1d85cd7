<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import type { Results } from '../../../design/results';
  import { statusOf } from '../../../standards/findings';
  import { designer } from '../../state/designer.svelte';
  import { t, translator } from '../../state/language';
  import { preferences } from '../../state/preferences.svelte';
  import IconButton from '../../widgets/IconButton.svelte';
  import Tabs from '../../widgets/Tabs.svelte';
  import { view } from '../../state/view.svelte';
  import { budgetSheet } from '../../../report/budget-sheets';
  import SheetView from '../../widgets/SheetView.svelte';
  import Alternatives from './Alternatives.svelte';
  import Day from './Day.svelte';
  import DesignTables from './DesignTables.svelte';
  import FindingList from './FindingList.svelte';
  import Profile from './Profile.svelte';
  import StationSheet from './station/StationSheet.svelte';
  import WorkSheet from './WorkSheet.svelte';
  import { editor } from '../../state/editor.svelte';

  const SHORTEST = 200;
  const LEAST_MAP = 220;

  let windowHeight = $state(window.innerHeight);
  const findings = $derived(designer.latest?.results.findings ?? []);
  const water = $derived(view.system === 'water');
  const { stations, pumped, sewers, works } = $derived(designer.latest?.results ?? ({} as Partial<Results>));
  const names = $derived(
    (
      ['profile', 'pipes', 'nodes', 'day', 'station', 'works', 'findings', 'budget', 'alternatives'] as const
    ).filter((name) =>
      name === 'day' ? water : name === 'works' ? works?.length : name !== 'station' || stations?.size,
    ),
  );
  /** A pumped main has a profile of its own. */
  const showsMain = $derived(
    [...editor.selection].some((key) => pumped?.has(key)) ||
      (!!pumped?.size && !sewers?.size && !(water && designer.latest?.results.water?.pipes.size)),
  );
  const tabs = $derived(
    names.map((name) => ({
      name,
      label: t(
        water && name === 'nodes' ? 'water.nodes' : water && name === 'pipes' ? 'water.pipes' : `tab.${name}`,
      ),
      ...(name === 'findings' && { count: findings.length, tone: statusOf(findings) }),
    })),
  );
  const dockOpen = $derived(preferences.dockOpen);
  const dockTab = $derived(names.includes(preferences.dockTab) ? preferences.dockTab : 'profile');
  const height = $derived(Math.max(SHORTEST, Math.min(preferences.dockHeight, windowHeight - LEAST_MAP)));

  function resize({
    currentTarget,
    pointerId,
    type,
    clientY,
  }: PointerEvent & { currentTarget: HTMLElement }) {
    if (type === 'pointerdown') currentTarget.setPointerCapture(pointerId);
    else if (currentTarget.hasPointerCapture(pointerId)) preferences.dockHeight = windowHeight - clientY;
  }
</script>

<svelte:window bind:innerHeight={windowHeight} />

<section style:height={dockOpen ? `${height}px` : undefined}>
  {#if dockOpen}<div class="grip" role="separator" onpointerdown={resize} onpointermove={resize}></div>{/if}
  <nav>
    <Tabs
      {tabs}
      current={dockOpen ? dockTab : undefined}
      choose={(name) => Object.assign(preferences, { dockOpen: true, dockTab: name })}
    />
    <IconButton
      icon={dockOpen ? ChevronDown : ChevronUp}
      label={t(dockOpen ? 'dock.hide' : 'dock.show')}
      onclick={() => (preferences.dockOpen = !dockOpen)}
    />
  </nav>
  {#if dockOpen && designer.latest}
    <div class="body" role="tabpanel" aria-label={t(`tab.${dockTab}`)}>
      {#if dockTab === 'station' || (dockTab === 'profile' && showsMain)}
        <StationSheet designed={designer.latest} />
      {:else if dockTab === 'profile'}
        <Profile designed={designer.latest} />
      {:else if dockTab === 'works'}
        <WorkSheet designed={designer.latest} />
      {:else if dockTab === 'day'}
        <Day designed={designer.latest} />
      {:else if dockTab === 'budget'}
        <SheetView sheet={budgetSheet(designer.latest.project, designer.latest.results, translator())} />
      {:else if dockTab === 'alternatives'}
        <Alternatives designed={designer.latest} />
      {:else if dockTab === 'findings'}
        <FindingList designed={designer.latest} />
      {:else}
        <DesignTables designed={designer.latest} which={dockTab} />
      {/if}
    </div>
  {/if}
</section>

<style>
  section {
    position: relative;
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    border-top: 1px solid var(--line);
    background: white;
  }
  .grip {
    position: absolute;
    inset: -4px 0 auto;
    z-index: 2;
    height: 8px;
    cursor: ns-resize;
    touch-action: none;
    user-select: none;
  }
  .grip:hover {
    background: #0b5c8a33;
  }
  nav {
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding: 0 var(--space-2);
    border-bottom: 1px solid var(--line);
  }
  .body {
    min-height: 0;
  }
</style>
