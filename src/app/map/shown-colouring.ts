import { translator } from '../state/language';
import { moment } from '../state/moment.svelte';
import { preferences } from '../state/preferences.svelte';
import { stage } from '../state/stage.svelte';
import { view } from '../state/view.svelte';
import { sewerColouring, waterColouring } from './colouring';

/** Of the network in front. */
export function shownColouring() {
  const { results } = stage;
  return view.system === 'water'
    ? waterColouring(preferences.colourWaterBy, results?.water, shownState(), translator())
    : sewerColouring(preferences.colourBy, results, translator());
}

/** A proposal is shown at its peak hour. */
export const shownState = () => (stage.isPreview ? stage.results?.water?.states.main : moment.state);
