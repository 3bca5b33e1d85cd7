<!-- Chooses the route of the long profile: between two selected nodes, or through whatever is selected. -->
<script lang="ts">
  import { excerpt } from '../../../formats/input-error';
  import { isNode } from '../../../model/elements';
  import { longProfile } from '../../../report/long-profile';
  import { routeBetween, routeThrough, supplyRoute } from '../../../report/route';
  import { UNITS } from '../../../report/units';
  import type { Designed } from '../../state/designer.svelte';
  import { editor } from '../../state/editor.svelte';
  import { amount, t } from '../../state/language';
  import { view } from '../../state/view.svelte';
  import { networkOf } from '../../../model/network';
  import { systemOf } from '../../../model/systems';
  import { selectedCase } from '../../state/selected-case.svelte';
  import ProfileChart from './ProfileChart.svelte';

  let { designed }: { designed: Designed } = $props();

  const { project, results } = $derived(designed);
  const selected = $derived(editor.selected.filter(({ key }) => project.elements.has(key)));
  const own = $derived(selected.find((element) => systemOf(networkOf(project), element) === view.system));
  const pair = $derived(selected.length === 2 && selected.every(isNode) ? selected : undefined);

  // Picking something on the profile must not swap it for another.
  let held = $state.raw<{ ends: [number, number]; picked: number }>();
  const ends = $derived(
    pair?.map(({ key }) => key) ??
      (held && selected.length === 1 && selected[0].key === held.picked ? held.ends : undefined),
  );
  const lowest = $derived(results.water?.extremes.lowest);
  const worstCrest = $derived(lowest?.chainage === undefined ? undefined : lowest.element);
  const route = $derived(
    ends?.every((key) => project.elements.has(key))
      ? routeBetween(project, results, ends[0], ends[1])
      : view.system === 'water'
        ? supplyRoute(project, selectedCase.state, own?.key ?? worstCrest)
        : routeThrough(project, results, own?.key),
  );
  const profile = $derived(route && longProfile(project, results, route, selectedCase.state));

  function pick(key: number) {
    if (profile)
      held = {
        ends: [profile.nodes[0].node.key, profile.nodes[profile.nodes.length - 1].node.key],
        picked: key,
      };
    editor.select([key]);
  }

  $effect(() => {
    view.profiled = route?.links.map(({ key }) => key) ?? [];
    return () => (view.profiled = []);
  });
</script>

{#if profile}
  <p class="caption">
    <b>{excerpt(profile.nodes[0].node.id)} → {excerpt(profile.nodes.at(-1)?.node.id)}</b>
    {amount(profile.length, UNITS.length)}
    <span class="aside">{t('profile.howTo')}</span>
  </p>
{/if}
{#if profile?.levels}
  <ProfileChart {profile} levels={profile.levels} {pick} />
{:else}
  <p class="empty">
    {t(
      profile
        ? 'profile.noLevels'
        : pair
          ? 'profile.noRoute'
          : view.system === 'water'
            ? 'profile.noFlow'
            : 'dock.empty',
    )}
  </p>
{/if}

<style>
  /* Over the chart's top corner, where the ground has fallen away. */
  .caption {
    position: absolute;
    top: 40px;
    right: var(--space-3);
    z-index: 1;
    padding: 0 var(--space-1);
    border-radius: var(--radius);
    background: #fffd;
    pointer-events: none;
    display: flex;
    align-items: baseline;
    gap: var(--space-2);
    max-width: 50%;
    font-size: var(--text-s);
    white-space: nowrap;
  }
  .aside {
    overflow: hidden;
    text-overflow: ellipsis;
  }
</style>
