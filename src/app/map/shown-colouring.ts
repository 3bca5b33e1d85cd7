import { designer } from '../state/designer.svelte';
import { words } from '../state/language';
import { moment } from '../state/moment.svelte';
import { preferences } from '../state/preferences.svelte';
import { view } from '../state/view.svelte';
import { sewerColouring, waterColouring } from './colouring';

/** Of the network in front. */
export function shownColouring() {
  const results = designer.latest?.results;
  return view.system === 'water'
    ? waterColouring(preferences.colourWaterBy, results?.water, moment.state, words())
    : sewerColouring(preferences.colourBy, results, words());
}
