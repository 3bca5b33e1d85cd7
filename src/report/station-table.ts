import { WATTS } from '../hydraulics/pump';
import type { Node } from '../model/elements';
import { networkOf } from '../model/network';
import { basisOf } from '../standards/codes';
import type { Subject } from './drawing/plan';
import type { Table } from './table';
import { money, UNITS } from './units';
import { costColumnName, verdictColumns } from './format-results';

export function stationTable({ project, results, translator }: Subject): Table<{ element: Node }> {
  const verdict = verdictColumns(results, translator);
  const at = ({ element }: { element: Node }) => results.stations.get(element.key);
  return {
    rows: [...results.stations.keys()].map((key) => ({ element: networkOf(project).node(key) })),
    columns: [
      { name: 'station', value: ({ element }) => element.id },
      verdict.status,
      { name: 'inflowLowest', unit: UNITS.flow, value: (row) => at(row)?.inflows.lowest },
      { name: 'inflowMean', unit: UNITS.flow, value: (row) => at(row)?.inflows.mean },
      { name: 'inflowPeak', unit: UNITS.flow, value: (row) => at(row)?.inflows.peak },
      { name: 'pumpFlow', unit: UNITS.flow, value: (row) => at(row)?.flow },
      { name: 'dutyPumps', unit: UNITS.count, value: (row) => at(row)?.duty },
      { name: 'standbyPumps', unit: UNITS.count, value: (row) => at(row)?.standby },
      { name: 'totalHead', unit: UNITS.head, value: (row) => at(row)?.pumping?.main.head.total },
      {
        name: 'power',
        unit: { symbol: 'kW', perSi: 1 / WATTS.kW, digits: 2 },
        value: (row) => at(row)?.pumping?.pumps.power,
      },
      { name: 'wellVolume', unit: { ...UNITS.volume, digits: 2 }, value: (row) => at(row)?.well?.volume },
      { name: 'invert', unit: UNITS.level, value: (row) => at(row)?.well?.levels.floor },
      { name: 'cycle', unit: UNITS.minutes, value: (row) => at(row)?.cycle?.shortest },
      { name: 'retention', unit: UNITS.minutes, value: (row) => at(row)?.cycle?.retention },
      {
        name: costColumnName(results),
        unit: money(basisOf(project.settings).prices.currency),
        value: (row) => at(row)?.cost,
      },
      verdict.findings,
    ],
  };
}
