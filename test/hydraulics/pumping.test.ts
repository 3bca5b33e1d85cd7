import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { annuityFactor, pumpCost } from '../../src/design/pumping/station-costs';
import { boreArea, frictionGradient } from '../../src/hydraulics/head-loss';
import {
  atmosphericHead,
  availableNpsh,
  bresseDiameter,
  shaftPower,
  specificSpeed,
  standardMotor,
  WATTS,
} from '../../src/hydraulics/pump';
import { criticalTime, waveSpeed } from '../../src/hydraulics/surge';
import { quadraticWell, submergence, wellTimes } from '../../src/hydraulics/wet-well';
import { basisOf } from '../../src/standards/codes';
import { withinOnePercent as near } from '../support/stations';

describe('the quadratic method', () => {
  test.each([
    ['Galagarza', 8.13, 40.66, { ratio: 6.61, flow: 0.0538, volume: 9.03 }],
    ['Chosica', 4.06, 21.12, { ratio: 7.1, flow: 0.0288, volume: 4.79 }],
  ])('%s', (_, lowest, peak, printed) => {
    expect(quadraticWell(lowest / 1000, peak / 1000, 420, 1800)).toEqual(near(printed));
  });

  test('Motupe has no root, and its first stage fills and empties as printed', () => {
    expect(quadraticWell(0.0023, 0.0296, 300, 1800)).toBeUndefined();
    expect(wellTimes(2.52, 0.015, 0.0023)).toEqual(near({ filling: 18.3 * 60, emptying: 3.3 * 60 }));
  });

  test('a root gives back the shortest and the longest time', () => {
    fc.assert(
      fc.property(fc.integer({ min: 105, max: 500 }), fc.integer({ min: 3, max: 7 }), (percent, minutes) => {
        const lowest = 0.01;
        const peak = percent / 10_000;
        const { flow, volume } = quadraticWell(lowest, peak, minutes * 60, 1800);
        expect(volume / peak + volume / (flow - lowest)).toBeCloseTo(minutes * 60, 4);
        expect(volume / lowest + volume / (flow - peak)).toBeCloseTo(1800, 4);
      }),
    );
  });
});

test.each([
  [8, 0.399, 1.31, [58.8, 45.1], [289.7, 274.6], [730, 692]],
  [16, 0.474, 0.92, [25.3, 19.4], [252.8, 246.3], [638, 621]],
  [24, 0.525, 0.75, [15.4, 11.8], [242, 238], [610, 600]],
])('Pasto Grande at %i hours a day', (hours, bore, velocity, frictions, heads, hp) => {
  const diameter = bresseDiameter(0.163, hours);
  expect([diameter, 0.163 / boreArea(diameter)]).toEqual(near([bore, velocity]));
  expect([130, 150].map((c) => 14_808 * frictionGradient('hazen', 0.163, diameter, c))).toEqual(
    near(frictions),
  );
  expect(heads.map((head) => shaftPower(0.163, head, 0.85) / WATTS.hp)).toEqual(near(hp));
});

test("Pasto Grande's wave, pump and money", () => {
  const speed = waveSpeed(0.525, 0.0647, 2.75e9);
  expect([
    speed,
    criticalTime(14_808, speed),
    pumpCost(basisOf({}), 807.48 * WATTS.hp),
    annuityFactor(0.12, 10),
    specificSpeed(3600, 0.163, 242.11),
  ]).toEqual(near([538, 55, 148_391, 5.65, 86.4]));
  expect(annuityFactor(0, 10)).toBe(10);
});

test('suction and motors', () => {
  // The standard atmosphere's tables give 61.64 kPa at 4,000 m.
  expect([0, 4000].map(atmosphericHead)).toEqual(near([10.33, 61.64 / 9.807]));
  expect(Math.abs(atmosphericHead(4250) - 6)).toBeLessThan(0.1);
  expect(availableNpsh(0, -3, 0.5)).toBeCloseTo(10.33 - 0.24 - 3 - 0.5, 9);
  expect([submergence(0.01, 0.2), submergence(0.04, 0.1)]).toEqual(near([0.6, 1.322 + 0.2]));
  expect([50, 50.7, 6000].map((hp) => standardMotor(hp * WATTS.hp))).toEqual([
    50 * WATTS.hp,
    60 * WATTS.hp,
    undefined,
  ]);
});
