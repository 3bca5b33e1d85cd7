import { chartDrawing } from '../drawing/chart';
import type { Subject } from '../drawing/plan';
import { wordSteps } from '../worked';
import { inputsSheet, isStructural, workTitle } from '../works/facts';
import { massCurveChart, workDrawing } from '../works/figures';
import { PAPERS, paragraph, section, type Block } from './blocks';

export function workBlocks({ project, results, words }: Subject): Block[] {
  return results.works.flatMap((work): Block[] => {
    const chart = massCurveChart(work, words);
    const drawing = chart
      ? chartDrawing(chart, words, PAPERS.upright[0], 62)
      : workDrawing(work, results, words);
    return [
      section(workTitle(project, work, words)),
      ...(isStructural(work.kind) ? [paragraph(words.t('work.preliminary'))] : []),
      paragraph(words.t(`method.${work.kind}`)),
      { type: 'table', sheet: inputsSheet(project, work, words) },
      { type: 'formulas', steps: wordSteps(work.steps, words) },
      ...(drawing ? [{ type: 'drawing', drawing } as const] : []),
    ];
  });
}
