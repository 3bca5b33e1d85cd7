import { designer } from '../state/designer.svelte';
import { editor } from '../state/editor.svelte';
import { t } from '../state/language';
import { moment, type CASES } from '../state/moment.svelte';

/** The name of a case, or with none, of whatever is on show. */
export function momentName(asked?: (typeof CASES)[number]): string {
  if (!asked && moment.hour !== undefined) return t('case.hour', { hour: moment.hour });
  const which = asked ?? moment.shownCase;
  const hydrant = editor.project.elements.get(designer.latest?.results.water?.worstFire?.hydrant ?? NaN);
  return which === 'main' && editor.project.modelFile
    ? t('case.timeZero')
    : t(`case.${which}`, { id: hydrant?.id ?? '' });
}
