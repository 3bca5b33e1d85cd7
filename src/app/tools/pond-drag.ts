import { booleanPointInPolygon } from '@turf/turf';
import { asFeature } from '../../design/demand/load-geometry';
import type { Work } from '../../design/works/work';
import { distance } from '../../geo/length';
import { planeAt } from '../../geo/plane';
import type { Position } from '../../geo/position';
import { WORKS, type Given } from '../../model/works';
import type { Pointer } from './tool';

/** Ponds in the hand: moved by their body, turned by their handle. */
export interface PondGrip {
  work: Work;
  turns: boolean;
}

export function pondUnder(
  works: readonly Work[] = [],
  { position, tolerance }: Pointer,
): PondGrip | undefined {
  for (const work of works) {
    const { rings, handle } = work.footprint ?? {};
    if (!rings || !handle) continue;
    if (distance(handle, position) < tolerance) return { work, turns: true };
    if (booleanPointInPolygon([...position], asFeature(rings.map((ring) => [ring]))))
      return { work, turns: false };
  }
  return undefined;
}

/** Where a drag leaves them, as outlines and as inputs. */
export function dragged(
  { work: { footprint, used }, turns }: PondGrip,
  start: Position,
  end: Position,
): { lines: Position[][]; inputs: Given } {
  const plane = planeAt(footprint?.anchor ?? start);
  const [[x0, y0], [x1, y1]] = [start, end].map(plane.toPoint);
  const turn = turns ? Math.atan2(x1, y1) - Math.atan2(x0, y0) : 0;
  const [dx, dy] = turns ? [0, 0] : [x1 - x0, y1 - y0];
  const lines = (footprint?.rings ?? []).map((ring) =>
    ring
      .map(plane.toPoint)
      .map(([x, y]) =>
        plane.toPosition([
          dx + x * Math.cos(turn) + y * Math.sin(turn),
          dy + y * Math.cos(turn) - x * Math.sin(turn),
        ]),
      ),
  );
  const { max } = WORKS.ponds.inputs.east_m;
  const tidy = (value: number) => Math.max(-max, Math.min(max, Number(value.toFixed(1))));
  const { east_m = 0, north_m = 0, bearing_deg = 0 } = used;
  return {
    lines,
    inputs: {
      east_m: tidy(east_m + dx),
      north_m: tidy(north_m + dy),
      bearing_deg: tidy((bearing_deg + (turn * 180) / Math.PI + 720) % 360),
    },
  };
}
