import { designProject } from '../../src/design/design-project';
import { network, terrain } from '../support/networks';
import { median, report, shown, timed } from './report';

const ground = terrain((x) => 100 + 0.008 * x + 9 * Math.sin(x / 410) + 2 * Math.sin(x / 57), {
  size: 520,
  cell: 30,
});

for (const [name, curve] of [
  ['a generic pump', undefined],
  [
    "a maker's curve",
    [
      [0, 210],
      [0.06, 170],
      [0.11, 90],
    ],
  ],
]) {
  const runs = Array.from({ length: 11 }, (_, i) => {
    const project = network(
      {
        S: [0, 0, undefined, { kind: 'lift_station', inflowLowest: 0.008, inflowPeak: 0.04, curve }],
        OUT: [12_000 + i, 9000],
      },
      { 'S>OUT': { kind: 'force_main' } },
      { terrain: ground },
    );
    return timed(() => {
      if (designProject(project).findings.some(({ severity }) => severity === 'fail'))
        throw new Error('The station fails a rule');
    });
  });
  report(
    `A station with a 15 km main and ${name}, median of 11, ms`,
    median(runs),
    50,
    `worst ${shown(Math.max(...runs))}`,
  );
}
