import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as flow from '../../src/hydraulics/part-full';
import { uniformFlow } from '../support/manning';
import '../support/networks';

const within = (min, max) => fc.double({ min, max, noNaN: true });
const capacity = (d, slope, n) => ((Math.PI * d * d) / 4) * (((d / 4) ** (2 / 3) * Math.sqrt(slope)) / n);
const pipes = fc.record({
  d: within(0.1, 2.4),
  slope: within(0.0003, 0.2),
  n: within(0.009, 0.016),
  load: within(0.0005, 1.07),
});

test('a half-full pipe carries half the full flow at the full velocity', () => {
  const half = flow.partFullFlow(capacity(0.3, 0.004, 0.013) / 2, 0.3, 0.004, 0.013);
  expect(half.depthRatio).toBeCloseTo(0.5, 9);
  expect(half.velocity).toBeCloseTo(0.8652, 4);
  expect(half.shear).toBeCloseTo(9810 * 0.075 * 0.004, 9);
});

test('agrees with bisection on the depth', () => {
  fc.assert(
    fc.property(pipes, ({ d, slope, n, load }) => {
      const q = capacity(d, slope, n) * load;
      const ours = flow.partFullFlow(q, d, slope, n);
      const expected = uniformFlow(q, d, slope, n);
      expect(ours.depthRatio).toBeCloseTo(expected.ratio, 6);
      expect(ours.velocity).toBeCloseTo(expected.velocity, 5);
      expect(ours.shear / expected.shear).toBeCloseTo(1, 6);
      expect(ours.criticalVelocity).toBeCloseTo(expected.critical, 5);
    }),
  );
});

test('each limit gives back the slope that produced it', () => {
  fc.assert(
    fc.property(pipes, ({ d, slope, n, load }) => {
      const q = capacity(d, slope, n) * load;
      const { ratio, velocity, shear } = uniformFlow(q, d, slope, n);
      expect(flow.slopeForDepthRatio(q, d, n, ratio) / slope).toBeCloseTo(1, 5);
      expect(flow.slopeForVelocity(q, d, n, velocity) / slope).toBeCloseTo(1, 5);
      expect(flow.slopeForShear(q, d, n, shear) / slope).toBeCloseTo(1, 5);
      const critical = flow.slopeForCriticalVelocity(q, d, n);
      if (critical) {
        const at = uniformFlow(q, d, critical, n);
        expect(at.velocity / at.critical).toBeCloseTo(1, 5);
      }
    }),
  );
});

test('capacity peaks 7.6 % over full flow, at y/D 0.938; more is surcharged', () => {
  const full = capacity(0.2, 0.01, 0.013);
  expect(flow.partFullFlow(full * 1.0757, 0.2, 0.01, 0.013).depthRatio).toBeCloseTo(0.938, 2);
  expect(flow.partFullFlow(full * 1.0757, 0.2, 0.01, 0.013).surcharged).toBe(false);
  expect(flow.partFullFlow(full * 1.077, 0.2, 0.01, 0.013)).toMatchObject({
    surcharged: true,
    depthRatio: 1,
  });
});

test('no flow has no depth', () => {
  expect(flow.partFullFlow(0, 0.2, 0.01, 0.013)).toMatchObject({ depthRatio: 0, velocity: 0, shear: 0 });
});

test("OS.070's formula gives 4.55 ‰ at 1.5 L/s", () => {
  expect(flow.formulaSlope(0.0015)).toBeCloseTo(0.00455, 5);
});
