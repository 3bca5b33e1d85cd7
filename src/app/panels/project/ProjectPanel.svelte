<script lang="ts">
  import { t } from '../../state/language';
  import Tabs from '../../widgets/Tabs.svelte';
  import CodeTab from './CodeTab.svelte';
  import DemandTab from './DemandTab.svelte';
  import PricesTab from './PricesTab.svelte';
  import SummaryTab from './SummaryTab.svelte';
  import TerrainTab from './TerrainTab.svelte';

  const NAMES = ['summary', 'demand', 'code', 'prices', 'terrain'] as const;
  let tab = $state<(typeof NAMES)[number]>('summary');
</script>

<section>
  <nav>
    <Tabs
      tabs={NAMES.map((name) => ({ name, label: t(`tab.${name}`) }))}
      current={tab}
      choose={(name) => (tab = name)}
    />
  </nav>
  {#key tab}
    <div class="body stack" role="tabpanel" aria-label={t(`tab.${tab}`)}>
      {#if tab === 'summary'}
        <SummaryTab />
      {:else if tab === 'demand'}
        <DemandTab />
      {:else if tab === 'code'}
        <CodeTab />
      {:else if tab === 'prices'}
        <PricesTab />
      {:else}
        <TerrainTab />
      {/if}
    </div>
  {/key}
</section>

<style>
  section {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
  }
  nav {
    padding: 0 var(--space-2);
    border-bottom: 1px solid var(--line);
    font-size: var(--text-s);
  }
  .body {
    gap: 6px;
    padding: var(--space-3) var(--space-3) var(--space-4) var(--space-4);
    overflow-y: auto;
  }
</style>
