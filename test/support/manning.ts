/** Manning by plain bisection on the depth, sharing nothing with the product's solver. */
export function uniformFlow(flow, diameter, slope, n) {
  const section = (ratio) => {
    const angle = 2 * Math.acos(1 - 2 * ratio);
    const area = (diameter ** 2 * (angle - Math.sin(angle))) / 8;
    const radius = area / ((angle * diameter) / 2);
    return { area, radius, flow: (area * radius ** (2 / 3) * Math.sqrt(slope)) / n };
  };
  if (flow > section(0.9381).flow) return undefined;
  const ratio = bisect((depth) => section(depth).flow >= flow, 0, 0.9381);
  const { area, radius } = section(ratio);
  return {
    ratio,
    velocity: flow / area,
    shear: 9810 * radius * slope,
    critical: 6 * Math.sqrt(9.81 * radius),
  };
}

/** The least value at which a test, false at `low` and true at `high`, holds. */
export function bisect(holds, low, high) {
  for (let i = 0; i < 45; i++) {
    const middle = (low + high) / 2;
    if (holds(middle)) high = middle;
    else low = middle;
  }
  return high;
}

/** The depth at the head of a pipe, by small Runge-Kutta steps of dy/dx = (S − Sf)/(1 − Fr²) up from its outlet. */
export function backwaterByRungeKutta(flow, diameter, slope, n, length, tailDepth) {
  const normal = (uniformFlow(flow, diameter, slope, n)?.ratio ?? 0) * diameter;
  const state = (depth) => {
    const angle = 2 * Math.acos(1 - 2 * Math.min(1, Math.max(normal, depth) / diameter));
    const area = (diameter ** 2 * (angle - Math.sin(angle))) / 8;
    return {
      friction: ((flow * n) / area) ** 2 / (area / ((angle * diameter) / 2)) ** (4 / 3),
      froudeSquared: (flow ** 2 * diameter * Math.sin(angle / 2)) / (9.81 * area ** 3),
    };
  };
  const rise = (depth) => (state(depth).friction - slope) / Math.max(1e-3, 1 - state(depth).froudeSquared);
  // An overloaded pipe has no normal depth, and leaves over the critical one.
  const critical = normal || bisect((depth) => state(depth).froudeSquared < 0.998, 1e-6, diameter);
  let depth = Math.max(critical, tailDepth);
  for (let left = length; left > 0;) {
    if (state(depth).froudeSquared > 0.999) return normal;
    const step = Math.min(left, length / 200, diameter / 1000 / Math.abs(rise(depth)));
    depth = Math.max(normal, depth + step * rise(depth + (step * rise(depth)) / 2));
    left -= step;
  }
  return depth;
}
