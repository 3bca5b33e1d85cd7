import { planeAt } from '../../geo/plane';
import type { Point } from '../../geo/position';
import { checkPondSite } from './pond-site';
import type { WorkCalculation } from './work';

const LENGTH_TO_WIDTH = 2;
const SIDE_SLOPE = 2;
const FREEBOARD = 0.5;
/** Two ponds' rims lie this far apart. */
const DIKE = 4;
/** The first row lies this far from the outfall. */
const SETBACK = 15;

/** Sets the ponds out in rows from the outfall, by their rims, and measures their digging and lining. */
export function placePonds(
  calculation: WorkCalculation<'ponds'>,
  stages: readonly { area: number; depth: number }[],
): void {
  const { inputs, node, job } = calculation;
  const plane = planeAt(node.position);
  const [inlet] = job.network.linksInto(node.key);
  const [x, y] = inlet ? plane.toPoint(job.network.path(inlet).at(-2) ?? node.position) : [0, 1];
  const onward = Math.atan2(-x, -y);
  const bearing = inputs.bearing_deg === undefined ? onward : (inputs.bearing_deg * Math.PI) / 180;
  const east = inputs.east_m ?? SETBACK * Math.sin(onward);
  const north = inputs.north_m ?? SETBACK * Math.cos(onward);
  const place = ([across, along]: Point) =>
    plane.toPosition([
      east + across * Math.cos(bearing) + along * Math.sin(bearing),
      north - across * Math.sin(bearing) + along * Math.cos(bearing),
    ]);

  const n = inputs.trains;
  let start = 0;
  let dug = 0;
  let lined = 0;
  let land = 0;
  const rings = stages.flatMap(({ area, depth }, stage) => {
    const width = calculation.step(
      stage ? 'facultative_width_m' : 'anaerobic_width_m',
      `B = √({A} / (${LENGTH_TO_WIDTH} × {n}))`,
      { A: area, n },
      Math.sqrt(area / (LENGTH_TO_WIDTH * n)),
      'm',
      1,
    );
    const sizeAt = (height: number) =>
      [width, LENGTH_TO_WIDTH * width].map((side) =>
        Math.max(0, side + 2 * SIDE_SLOPE * (height - depth / 2)),
      );
    const [bottom, middle, rim] = [0, 0.5, 1]
      .map((share) => sizeAt(share * (depth + FREEBOARD)))
      .map(([a, b]) => a * b);
    const [across, along] = sizeAt(depth + FREEBOARD);
    dug += (n * (depth + FREEBOARD) * (bottom + 4 * middle + rim)) / 6;
    lined += n * (bottom + (rim - bottom) * Math.hypot(1, 1 / SIDE_SLOPE));
    land += n * (across + DIKE) * (along + DIKE);
    const near = start;
    const far = start + along;
    start = far + DIKE;
    return Array.from({ length: n }, (_, i) => {
      const left = (i - n / 2) * (across + DIKE) + DIKE / 2;
      return (
        [
          [left, near],
          [left + across, near],
          [left + across, far],
          [left, far],
          [left, near],
        ] as const
      ).map(place);
    });
  });
  calculation.step('land_ha', 'At = {S} / 10000', { S: land }, land / 1e4, 'ha');
  calculation.use({ east_m: east, north_m: north, bearing_deg: ((bearing * 180) / Math.PI + 360) % 360 });
  calculation.work.footprint = { rings, anchor: place([0, 0]), handle: place([0, 1.12 * start]) };
  checkPondSite(calculation, [rings.slice(0, n), rings.slice(n)], FREEBOARD);
  calculation.addCostItem('pond_digging', 'm3', dug, 'pond_per_m3');
  calculation.addCostItem('pond_lining', 'm2', lined, 'lining_per_m2');
}
