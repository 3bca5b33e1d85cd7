<!-- Keeps the map's sources, layers and camera in step with the state. It draws nothing itself. -->
<script lang="ts">
  import type { FeatureCollection } from 'geojson';
  import { ScaleControl, type GeoJSONSource, type Map as MapLibre } from 'maplibre-gl';
  import { surveyedSpots } from '../../design/ground';
  import { isPlainGrid } from '../../geo/crs';
  import type { Load } from '../../model/elements';
  import { networkOf } from '../../model/network';
  import { editor } from '../state/editor.svelte';
  import { translator } from '../state/language';
  import { preferences } from '../state/preferences.svelte';
  import { displayedProject } from '../state/displayed-project.svelte';
  import { view } from '../state/view.svelte';
  import { toolbox } from '../tools/toolbox.svelte';
  import { showBaseMap } from './base-map';
  import { shownColouring, shownState } from './shown-colouring';
  import {
    backdropFeatures,
    collection,
    loadShape,
    placeMarks,
    previewFeatures,
    shapeOf,
    workFeatures,
  } from './features';
  import { NetworkSource } from './network-source';
  import { LABEL_LAYERS, type SourceName } from './style';
  import { TerrainLayers } from './terrain-layers';

  let { map }: { map: MapLibre } = $props();

  const fill = (name: SourceName, data: FeatureCollection) =>
    map.getSource<GeoJSONSource>(name)?.setData(data);

  /** Gives back the same list while its items stay the same, so that what depends on it is not redone. */
  function steady<Item>(same: (a: Item, b: Item) => boolean) {
    let last: readonly Item[] = [];
    return (items: readonly Item[]) =>
      items.length === last.length && items.every((item, i) => same(item, last[i])) ? last : (last = items);
  }
  const sameLoads = steady<Load>((a, b) => a === b);
  const sameSpots = steady<readonly [number, number, number]>((a, b) =>
    a.every((value, i) => value === b[i]),
  );

  const project = $derived(displayedProject.project);
  const network = $derived(networkOf(project));
  const results = $derived(displayedProject.results);
  const backdrop = $derived(project.backdrop);
  const loads = $derived(sameLoads(network.loads));
  const terrain = $derived(project.terrain);
  // Contours drawn from a sketch would mean nothing.
  const plain = $derived(isPlainGrid(project.crs));
  const spots = $derived(sameSpots(terrain.grids.length || plain ? [] : surveyedSpots(project)));
  const networkSource = new NetworkSource(() => map.getSource<GeoJSONSource>('network'));
  const terrainLayers = $derived(new TerrainLayers(map));

  $effect(() => {
    networkSource.show({
      network,
      results,
      system: displayedProject.system,
      state: shownState(),
      colouring: shownColouring(),
      translator: translator(),
    });
  });
  $effect(() => {
    fill('loads', collection(loads.map((load) => loadShape(load, { kind: load.kind }))));
  });
  $effect(() => {
    fill('backdrop', backdropFeatures(backdrop));
  });
  $effect(() => {
    fill('works', workFeatures(results?.works));
  });
  $effect(() => {
    const marked = displayedProject.isPreview
      ? view.marked.flatMap((target) => (typeof target === 'number' && project.elements.get(target)) || [])
      : editor.selected;
    fill(
      'selection',
      collection([...marked.map((element) => shapeOf(network, element)), ...placeMarks(view.marked)]),
    );
  });
  $effect(() => {
    const links = displayedProject.isPreview
      ? []
      : view.profiled.flatMap((key) => project.elements.get(key) ?? []);
    fill('route', collection(links.map((link) => shapeOf(network, link))));
  });

  let sketching = false;
  $effect(() => {
    const sketch = previewFeatures(toolbox.preview);
    // Every pointer move gives a preview, and redrawing the map for an empty one is wasted.
    if (sketching || sketch.features.length) fill('preview', sketch);
    sketching = sketch.features.length > 0;
  });

  $effect(() => {
    for (const layer of LABEL_LAYERS)
      map.setLayoutProperty(layer, 'visibility', preferences.labels ? 'visible' : 'none');
  });
  $effect(() => {
    const bar = new ScaleControl({ maxWidth: 120, unit: preferences.customary ? 'imperial' : 'metric' });
    map.addControl(bar, 'bottom-right');
    return () => map.removeControl(bar);
  });
  $effect(() => showBaseMap(map, preferences.baseMap, preferences.tileUrl, preferences.tileCredit));
  $effect(() => {
    terrainLayers.show(terrain, spots, preferences.onlineTerrain);
  });
  $effect(() => {
    const { hillshade, contours, baseMap } = preferences;
    const { decimalMark, isCustomary } = translator();
    terrainLayers.restyle({
      hillshade,
      contours,
      decimalMark,
      isCustomary,
      threeD: view.threeD,
      translucent: baseMap !== 'none',
    });
  });

  $effect(() => {
    if (!view.target) return;
    const { bounds, glide } = view.target;
    // A panel may have just opened or closed.
    map.resize();
    const margin = Math.min(48, map.getContainer().clientHeight / 6);
    const padding = { top: margin, bottom: margin / 2, left: margin * 2, right: margin * 2 };
    map.fitBounds([...bounds], { padding, maxZoom: 18.2, duration: glide ? 600 : 0 });
  });
</script>
