import { networkOf } from '../../src/model/network';
import { network, seeded } from './networks';

export const SURCHARGED_SEEDS = Array.from({ length: 20 }, (_, i) => i + 1);
const BORES = [0.2, 0.25, 0.3, 0.4, 0.5, 0.6];
const N = 0.013;
const fullFlow = (bore, slope) => (0.3117 * bore ** (8 / 3) * Math.sqrt(slope)) / N;

/**
 * A tree of 12 to 20 sewers whose outfall is under water. A quarter of the pipes are a size too small for their flow,
 * a fifth are steep, and some manholes have a step.
 */
export function surchargedNetwork(seed) {
  const random = seeded(seed);
  const tree = [{ x: 0, y: 0, flow: 0 }];
  for (let i = 1, count = 12 + Math.floor(random() * 9); i <= count; i++) {
    const to = i === 1 ? 0 : Math.max(1, i - 1 - Math.floor(random() * 3));
    const length = Math.round(40 + random() * 60);
    const angle = random() * 3;
    const slope = random() < 0.2 ? 0.01 + random() * 0.03 : 0.002 + random() * 0.004;
    const inflow = Math.round(2 + random() * 14) / 1000;
    tree.push({
      to,
      length,
      slope,
      inflow,
      flow: inflow,
      x: tree[to].x + length * Math.cos(angle),
      y: tree[to].y + length * Math.sin(angle),
    });
  }
  for (const node of tree.slice(1).reverse()) {
    tree[node.to].flow += node.flow;
    const fitting = BORES.findIndex((bore) => fullFlow(bore, node.slope) > node.flow / 0.9);
    node.bore = BORES.at(random() < 0.25 && fitting > 0 ? fitting - 1 : fitting);
  }
  const nodes = { OUT: [0, 0, 130, { tailwater: Math.round(100_600 + random() * 900) / 1000 }] };
  const pipes = {};
  const name = (i) => (i ? `N${i}` : 'OUT');
  tree[0].invert = 100;
  tree.slice(1).forEach((node, i) => {
    const { to, length, slope, bore, inflow, x, y } = node;
    const invertDown = Number((tree[to].invert + (to && random() < 0.3 ? random() * 0.3 : 0)).toFixed(3));
    node.invert = Number((invertDown + slope * length).toFixed(3));
    nodes[name(i + 1)] = [x, y, 130, { inflow }];
    pipes[`${name(i + 1)}>${name(to)}`] = {
      diameter: bore,
      surveyedLength: length,
      invertUp: node.invert,
      invertDown,
    };
  });
  return network(nodes, pipes, {
    mode: 'check',
    settings: { sewer: { junction_loss_k: 0, max_depth_m: null } },
  });
}

/** The same network for EPA SWMM, with each pipe cut in ten, run until it is steady. It shares no code with the export. */
export function cutInTen(project, damping) {
  const { nodes, links } = networkOf(project);
  const rows = { JUNCTIONS: [], OUTFALLS: [], CONDUITS: [], XSECTIONS: [], DWF: [] };
  const floors = new Map([[nodes[0].key, 100], ...links.map(({ from, invertUp }) => [from, invertUp])]);
  for (const { key, id, kind, tailwater, inflow } of nodes) {
    if (kind === 'outfall') rows.OUTFALLS.push(`${id} 100 FIXED ${tailwater} NO`);
    else rows.JUNCTIONS.push(`${id} ${floors.get(key)} 40`);
    if (inflow) rows.DWF.push(`${id} FLOW ${inflow * 1000}`);
  }
  for (const { key, from, to, diameter, surveyedLength, invertUp, invertDown } of links) {
    const level = (i) => invertUp + ((invertDown - invertUp) * i) / 10;
    const end = (i) => (i % 10 ? `C${key}_${i}` : project.elements.get(i ? to : from).id);
    for (let i = 0; i < 10; i++) {
      if (i) rows.JUNCTIONS.push(`${end(i)} ${level(i)} 40`);
      rows.CONDUITS.push(
        `P${key}_${i} ${end(i)} ${end(i + 1)} ${surveyedLength / 10} ${N} ${level(i)} ${level(i + 1)}`,
      );
      rows.XSECTIONS.push(`P${key}_${i} CIRCULAR ${diameter} 0 0 0`);
    }
  }
  const OPTIONS = [
    'FLOW_UNITS LPS',
    'FLOW_ROUTING DYNWAVE',
    'LINK_OFFSETS ELEVATION',
    'START_DATE 01/01/2000',
    'END_DATE 01/01/2000',
    'END_TIME 04:00',
    'REPORT_START_DATE 01/01/2000',
    'REPORT_START_TIME 03:30',
    'REPORT_STEP 00:01:00',
    'ROUTING_STEP 0.25',
    `INERTIAL_DAMPING ${damping}`,
    'HEAD_TOLERANCE 0.0001',
  ];
  const REPORT = [`NODES ${nodes.map(({ id }) => id).join(' ')}`];
  return Object.entries({ OPTIONS, ...rows, REPORT })
    .map(([name, lines]) => `[${name}]\n${lines.join('\n')}\n`)
    .join('\n');
}
