import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { groundShape } from '../../src/design/sewer/ground-shape';
import { chooseLeastCost } from '../../src/design/sewer/least-cost';
import { slopeLimits } from '../../src/design/sewer/slope-limits';
import { fieldFile } from './field';
import { uniformFlow } from './manning';

/** The 79-pipe benchmark of Li and Matthew (1990), with its own rules and cost functions. */

const N = 0.014;
const DIAMETERS = [
  0.2, 0.25, 0.3, 0.35, 0.38, 0.4, 0.45, 0.5, 0.53, 0.6, 0.7, 0.8, 0.9, 1, 1.05, 1.2, 1.35, 1.4, 1.5, 1.6,
  1.8, 2, 2.2, 2.4,
];

const rulesFor = (diameter, flow) => ({
  min_velocity_ms: flow > 0.015 ? (diameter > 0.5 ? 0.8 : 0.7) : null,
  min_slope: flow > 0.015 ? null : 0.003,
  max_velocity_ms: 5,
  max_depth_ratio: diameter <= 0.3 ? 0.6 : diameter <= 0.45 ? 0.7 : diameter <= 0.9 ? 0.75 : 0.8,
});

const PIPE = [
  [4.27, 93.59, 2.86, 2.39],
  [36.47, 88.96, 8.7, 1.78],
  [20.5, 149.27, -58.96, 17.75],
  [78.44, 29.25, 31.8, -2.32],
];
const MANHOLE = [
  [136.67, 166.19, 3.5, 16.22],
  [132.67, 790.94, -280.23, 34.97],
  [209.04, 57.53, 10.93, 19.88],
  [210.66, -113.04, 126.43, -0.6],
];

function price(table, d, h) {
  const [a, b, c, e] = table[d <= 1 ? Number(h > 3) : 2 + Number(h > 4)];
  return a + b * d * d + c * d * h + e * h * h;
}

const pipeCost = (row, d, up, down) =>
  row.length_m * price(PIPE, d, (row.ground_up_m - up + row.ground_down_m - down) / 2);

/** Pipe by pipe, the smallest diameter that carries the flow without being dug deeper for it. */
export function conventionalRule(options, reach) {
  const works = ({ size, invertUp, invertDown }) =>
    invertUp - invertDown > reach.slopeLimits(size).capacity * reach.length + 0.001;
  const order = (a, b) =>
    a.fault - b.fault || a.size.diameter - b.size.diameter || b.invertDown - a.invertDown;
  return options.filter(works).sort(order).slice(0, 1);
}

/** Lays the network with the product's optimiser; then checks and prices the result with none of its code. */
export function solveLiMatthew(keep) {
  const text = readFileSync(fieldFile('sewer-design/li_matthew_pipes.csv'), 'utf8');
  const rows = Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
  const sizes = DIAMETERS.map((diameter) => ({ diameter, wall: 0 }));
  const reaches = [];
  const reachOf = (row) => {
    const flow = row.design_flow_lps / 1000;
    const reach = {
      row,
      sizes,
      length: row.length_m,
      ground: groundShape({ shares: [0, 1], levels: [row.ground_up_m, row.ground_down_m] }, row.length_m),
      cover: 1,
      slopeLimits: ({ diameter }) => slopeLimits(rulesFor(diameter, flow), diameter, N, flow, flow),
      inlets: rows.filter((other) => other.to_node === row.from_node).map(reachOf),
      paysPipe: true,
      paysManhole: true,
    };
    reaches.push(reach);
    return reach;
  };
  const last = reachOf(rows.find((row) => row.to_node === 'OUT'));
  const costs = {
    pipe: (reach, size, up, down) => pipeCost(reach.row, size.diameter, up, down),
    manhole: ({ diameter }, depth) => price(MANHOLE, diameter, depth),
    drop: () => 0,
    growWithSize: false,
  };
  const ends = [{ inlets: [last], ground: last.row.ground_down_m }];
  chooseLeastCost(
    { reaches, ends, costs, maxDepth: 12, dropAbove: Infinity, maxSpacing: () => Infinity },
    keep,
  );

  const broken = [];
  let cost = price(MANHOLE, last.choice.size.diameter, last.row.ground_down_m - last.choice.invertDown);
  for (const {
    row,
    inlets,
    choice: { size, invertUp, invertDown },
  } of reaches) {
    const d = size.diameter;
    const flow = row.design_flow_lps / 1000;
    const slope = (invertUp - invertDown) / row.length_m;
    const rules = rulesFor(d, flow);
    const { ratio, velocity } = uniformFlow(flow, d, slope, N);
    const depths = [row.ground_up_m - invertUp, row.ground_down_m - invertDown];
    const above = inlets.map((inlet) => inlet.choice);
    const margins = [
      rules.max_depth_ratio - ratio,
      velocity - rules.min_velocity_ms,
      5 - velocity,
      slope - rules.min_slope,
      ...depths.flatMap((depth) => [depth - d - 1, 12 - depth]),
      ...above.flatMap((inlet) => [
        d - inlet.size.diameter,
        inlet.invertDown + inlet.size.diameter - invertUp - d,
      ]),
    ];
    if (margins.some((margin) => margin < -1e-6)) broken.push({ pipe: row.pipe, margins });
    cost += pipeCost(row, d, invertUp, invertDown) + price(MANHOLE, d, depths[0]);
  }
  return { cost, broken, pipes: reaches.length };
}
