import { expect, test } from 'vitest';
import { designProject, engineFor } from '../../src/design/design-project';
import { clauseOf, CODES, codeName } from '../../src/standards/codes';
import { specAt } from '../../src/report/setting-labels';
import { network } from '../support/networks';

test.each([
  ['demand.per_capita_lpd', 'RNE OS.100'],
  ['demand.peak_hour', 'RNE OS.100'],
  ['demand.return_ratio', 'RNE OS.070'],
  ['sewer.max_spacing_m', 'RNE OS.070 § 4.8'],
  ['water.min_pressure_m', 'RNE OS.050'],
  ['water.storage_ratio', 'RNE OS.030'],
  ['water.max_transmission_velocity_ms', 'RNE OS.010'],
  ['pumping.max_retention_min', 'RNE OS.080'],
])('under pe, findings and the report cite %s as %s', (path, clause) => {
  expect([clauseOf({}, path), codeName({}, path)]).toEqual([clause, clause]);
});

test('every clause is of a setting', () => {
  for (const { clauses, cleanWaterClauses } of CODES.values())
    for (const path of Object.keys({ ...clauses, ...cleanWaterClauses }))
      expect(specAt(path), path).toBeDefined();
});

test.each([
  ['outfall', 'RNE OS.080'],
  ['tank', 'RNE OS.040'],
])('a station that pumps to its %s comes under %s', async (kind, clause) => {
  const nodes = {
    S: [0, 0, 100, { kind: 'lift_station', inflowPeak: 0.02, standbyPumps: 0 }],
    END: [300, 0, 110, { kind }],
  };
  const project = network(nodes, { 'S>END': { kind: 'force_main' } });
  expect(designProject(project, await engineFor(project)).findings).toContainEqual(
    expect.objectContaining({ rule: 'min_standby', clause }),
  );
});
