import { translator } from '../state/language';
import { selectedCase } from '../state/selected-case.svelte';
import { preferences } from '../state/preferences.svelte';
import { displayedProject } from '../state/displayed-project.svelte';
import { view } from '../state/view.svelte';
import { sewerColouring, waterColouring } from './colouring';

/** Of the network in front. */
export function shownColouring() {
  const { results } = displayedProject;
  return view.system === 'water'
    ? waterColouring(preferences.colourWaterBy, results?.water, shownState(), translator())
    : sewerColouring(preferences.colourBy, results, translator());
}

/** A proposal is shown at its peak hour. */
export const shownState = () =>
  displayedProject.isPreview ? displayedProject.results?.water?.states.main : selectedCase.state;
