import type { Map as MapLibre } from 'maplibre-gl';
import { notices } from '../state/notices.svelte';
import { planner } from '../state/planner.svelte';
import { displayedProject } from '../state/displayed-project.svelte';
import { view } from '../state/view.svelte';
import type { Pointer } from '../tools/tool';
import { toolbox } from '../tools/toolbox.svelte';

const REACH_PIXELS = 10;
const METRES_PER_PIXEL_AT_ZOOM_0 = 78_271.5;

/** Hands the map's mouse events to the tool in hand. */
export function connectPointer(map: MapLibre): void {
  function pointerOf(event: MouseEvent): Pointer {
    const box = map.getCanvas().getBoundingClientRect();
    const { lng, lat } = map.unproject([event.clientX - box.left, event.clientY - box.top]).wrap();
    const tolerance =
      (REACH_PIXELS * METRES_PER_PIXEL_AT_ZOOM_0 * Math.cos((lat * Math.PI) / 180)) / 2 ** map.getZoom();
    return { position: [lng, lat], tolerance, shift: event.shiftKey, alt: event.altKey };
  }

  const tool = () => (displayedProject.isLocked ? undefined : toolbox.tool);

  map.on('mousedown', (event) => {
    // A value being typed belongs to the selection as it is now, so its field is left before anything changes.
    map.getCanvas().focus({ preventScroll: true });
    if (event.originalEvent.button !== 0 || !tool()?.press?.(pointerOf(event.originalEvent))) return;
    event.preventDefault();
    // The button may come up outside the map.
    window.addEventListener('mouseup', (up) => tool()?.release?.(pointerOf(up)), { once: true });
  });
  map.on('mousemove', ({ originalEvent }) => {
    const pointer = pointerOf(originalEvent);
    view.cursor = pointer.position;
    tool()?.move(pointer);
  });
  map.on('mouseout', () => (view.cursor = undefined));
  map.on('click', ({ originalEvent }) => {
    notices.dismiss(...notices.list.filter(({ tone }) => tone === 'report'));
    view.marked = [];
    planner.place(pointerOf(originalEvent).position);
    tool()?.click(pointerOf(originalEvent));
  });
  map.on('contextmenu', () => tool()?.finish?.());
  map.on('dblclick', (event) => {
    if (toolbox.name !== 'select') event.preventDefault();
    tool()?.finish?.();
  });
  map.on('moveend', () => (view.centre = map.getCenter().wrap().toArray()));
}
