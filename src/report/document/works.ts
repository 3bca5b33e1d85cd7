import { chartDrawing } from '../drawing/chart';
import type { Subject } from '../drawing/plan';
import { formatSteps } from '../format-formula';
import { inputsSheet, isStructural, workTitle } from '../works/facts';
import { massCurveChart, workDrawing } from '../works/figures';
import { PAPERS, paragraph, section, type Block } from './blocks';

export function workBlocks({ project, results, translator }: Subject): Block[] {
  return results.works.flatMap((work): Block[] => {
    const chart = massCurveChart(work, translator);
    const drawing = chart
      ? chartDrawing(chart, translator, PAPERS.upright[0], 62)
      : workDrawing(work, results, translator);
    return [
      section(workTitle(project, work, translator)),
      ...(isStructural(work.kind) ? [paragraph(translator.t('work.preliminary'))] : []),
      paragraph(translator.t(`method.${work.kind}`)),
      { type: 'table', sheet: inputsSheet(project, work, translator) },
      { type: 'formulas', steps: formatSteps(work.steps, translator) },
      ...(drawing ? [{ type: 'drawing', drawing } as const] : []),
    ];
  });
}
