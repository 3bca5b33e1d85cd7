import { designer } from '../state/designer.svelte';
import { editor } from '../state/editor.svelte';
import { t } from '../state/language';
import { selectedCase, type CASES } from '../state/selected-case.svelte';

/** The name of a case, or with none, of whatever is on show. */
export function caseName(asked?: (typeof CASES)[number]): string {
  if (!asked && selectedCase.hour !== undefined) return t('case.hour', { hour: selectedCase.hour });
  const which = asked ?? selectedCase.shownCase;
  const hydrant = editor.project.elements.get(designer.latest?.results.water?.worstFire?.hydrant ?? NaN);
  return which === 'main' && editor.project.modelFile
    ? t('case.timeZero')
    : t(`case.${which}`, { id: hydrant?.id ?? '' });
}
