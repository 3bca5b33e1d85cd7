import { stationCalculation } from '../../design/works/station-calculation';
import { basisOf } from '../../standards/codes';
import { chartDrawing } from '../drawing/chart';
import { brief } from '../drawing/drawing';
import type { Subject } from '../drawing/plan';
import { wellDrawing } from '../drawing/wet-well';
import { column } from '../sheet';
import { pumpChart, pumpedProfile } from '../station-charts';
import { dutyFacts, optionColumns, stationFacts } from '../station-facts';
import { formatSteps } from '../format-formula';
import { PAPERS, paragraph, remark, section, type Block } from './blocks';

const OPTIONS_SHOWN = 8;

export function stationBlocks({ project, results, translator }: Subject): Block[] {
  const { pumping: rules, prices } = basisOf(project.settings);
  return [...results.stations].flatMap(([key, station]): Block[] => {
    const { well, pumping, inSeries, flow } = station;
    const blocks: Block[] = [
      {
        type: 'chapter',
        text: `${translator.t('kind.lift_station')} ${brief(project.elements.get(key)?.id ?? '', 40)}`,
      },
      { type: 'facts', facts: stationFacts(station, translator) },
      section(translator.t('report.calculation')),
      paragraph(translator.t('report.stationMethod')),
      { type: 'formulas', steps: formatSteps(stationCalculation(station, rules), translator) },
    ];
    if (well)
      blocks.push(section(translator.t('station.well')), {
        type: 'drawing',
        drawing: wellDrawing(well, results.nodes.get(key)?.ground, translator),
      });
    if (!pumping) return blocks;
    blocks.push(
      section(translator.t('station.pumps')),
      {
        type: 'drawing',
        drawing: chartDrawing(pumpChart(pumping, inSeries, translator), translator, PAPERS.upright[0], 72),
      },
      { type: 'facts', facts: dutyFacts(pumping, translator) },
    );
    if (pumping.pumps.generic) blocks.push(remark(translator.t('station.generic')));
    if (!flow) return blocks;
    const columns = optionColumns(prices.currency, translator);
    const options = pumping.options
      .toSorted(
        (a, b) =>
          Number(b.adopted) - Number(a.adopted) ||
          Number(!b.fault) - Number(!a.fault) ||
          a.value.total - b.value.total,
      )
      .slice(0, OPTIONS_SHOWN);
    const rows = options.map((option) => ({
      strong: option.adopted,
      cells: [
        ...columns.map(({ value, unit }) =>
          unit ? { value: Number(value(option)), unit } : String(value(option)),
        ),
        option.fault
          ? translator.t(`rule.${option.fault}`)
          : translator.t(option.adopted ? 'chart.adopted' : 'status.pass'),
      ],
    }));
    const headings = [
      ...columns.map(({ name, unit }) => column(translator.t(`column.${name}`), unit)),
      column(translator.t('column.status')),
    ];
    return [
      ...blocks,
      section(translator.t('station.main')),
      {
        type: 'drawing',
        drawing: chartDrawing(pumpedProfile(pumping, translator), translator, PAPERS.upright[0], 72),
      },
      remark(translator.t('station.joukowsky')),
      section(translator.t('station.diameter')),
      { type: 'table', sheet: { title: '', columns: headings, rows } },
    ];
  });
}
