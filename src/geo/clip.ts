import { between, type Bounds, type Point } from './position';

/** The pieces of a line that lie inside a box (Liang and Barsky). */
export function clippedTo(points: readonly Point[], bounds: Bounds): Point[][] {
  const pieces: Point[][] = [];
  let isOpen = false;
  for (let i = 1; i < points.length; i++) {
    const a = points[i - 1];
    const b = points[i];
    let enter = 0;
    let leave = 1;
    for (const axis of [0, 1]) {
      const step = b[axis] - a[axis];
      const [low, high] = [bounds[axis], bounds[axis + 2]].map((edge) => (edge - a[axis]) / step);
      if (step) [enter, leave] = [Math.max(enter, Math.min(low, high)), Math.min(leave, Math.max(low, high))];
      else if (a[axis] < bounds[axis] || a[axis] > bounds[axis + 2]) leave = -1;
    }
    if (enter < leave && (!isOpen || enter > 0)) pieces.push([between(a, b, enter)]);
    if (enter < leave) pieces[pieces.length - 1].push(between(a, b, leave));
    isOpen = enter < leave && leave === 1;
  }
  return pieces;
}
