import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forEachOverlap } from '../../src/geo/overlaps';
import '../support/networks';

test('the sweep finds the pairs of boxes that a search of every pair finds', () => {
  const box = fc
    .tuple(fc.nat(40), fc.nat(40), fc.nat(8), fc.nat(8))
    .map(([x, y, w, h]) => [x, y, x + w, y + h]);
  fc.assert(
    fc.property(fc.array(box, { maxLength: 40, size: 'max' }), (boxes) => {
      const found = [];
      forEachOverlap(boxes, (i, j) => found.push(`${Math.min(i, j)} ${Math.max(i, j)}`));
      const touching = boxes.flatMap((a, i) =>
        boxes.flatMap((b, j) =>
          i < j && a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3] ? `${i} ${j}` : [],
        ),
      );
      expect(found.sort()).toEqual(touching.sort());
    }),
  );
});
