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
