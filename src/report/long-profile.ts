import { groundOf, levelAlong } from '../design/ground';
import { findingsOf, type NodeResult, type Results, type SewerResult } from '../design/results';
import { conduitOf } from '../design/sewer/water-levels';
import { headAtEnd } from '../design/water/results';
import { pathLength } from '../geo/length';
import { waterSurface, type SurfacePoint } from '../hydraulics/water-surface';
import type { Link, Node } from '../model/elements';
import { networkOf, otherEnd } from '../model/network';
import type { Project } from '../model/project';
import { systemOf } from '../model/systems';
import { basisOf } from '../standards/codes';
import type { PressurePipe } from '../standards/pressure-catalogue';
import { statusOf, type Status } from '../standards/findings';
import { designFlow, type SewerRules } from '../standards/sewer-limits';
import { type Route } from './route';

/** A point of a profile: chainage and level. */
export type Mark = readonly [chainage: number, level: number];

export interface ProfileNode extends NodeResult {
  node: Node;
  chainage: number;
  head?: number;
  pressure?: number;
}

export interface ProfilePipe {
  link: Link;
  result?: SewerResult;
  status: Status;
  start: number;
  end: number;
  /** Empty where unknown. */
  ground: Mark[];
  /** From the pipe's upstream end to its downstream one; undefined if it is not laid. */
  invert?: [Mark, Mark];
  /** A sewer's water surface, from its outlet up: chainages, and depths over the invert as shares of its diameter. */
  water: { chainage: number; invert: number; depthRatio: number }[];
  /** A pressure pipe follows the ground at its cover, under its hydraulic grade line. */
  main?: { size?: PressurePipe; axis: Mark[]; grade: Mark[]; velocity?: number };
}

/** A high or low point between two nodes whose pressure is worth marking. */
export interface PressureSpot {
  chainage: number;
  ground: number;
  pressure: number;
  status: Status;
}

export interface LongProfile {
  nodes: ProfileNode[];
  pipes: ProfilePipe[];
  length: number;
  spots: PressureSpot[];
  /** Undefined if no level at all is known. */
  levels?: { lowest: number; highest: number };
}

export function longProfile(
  project: Project,
  results: Results,
  { start, links }: Route,
  state = results.water?.states.main,
): LongProfile {
  const basis = basisOf(project.settings);
  const cover = basis.water.cover_m;
  const network = networkOf(project);
  const nodeAt = (key: number, chainage: number) => ({
    node: network.node(key),
    chainage,
    ...results.nodes.get(key),
    ...state?.nodes.get(key),
  });
  const nodes: ProfileNode[] = [nodeAt(start, 0)];
  const pipes = links.map((link): ProfilePipe => {
    const { node, chainage } = nodes[nodes.length - 1];
    const result = results.sewers.get(link.key);
    const end = chainage + (result?.length ?? link.surveyedLength ?? pathLength(network.path(link)));
    nodes.push(nodeAt(otherEnd(link, node.key), end));
    const [up, down] = link.from === node.key ? [chainage, end] : [end, chainage];
    const line = groundOf(project).along(link);
    const ground = line?.shares.map((share, i): Mark => [up + (down - up) * share, line.levels[i]]) ?? [];
    const { laid } = result ?? {};
    if (up > down) ground.reverse();
    const size = results.water?.pipes.get(link.key)?.size;
    const flow = state?.links.get(link.key);
    const heads = [link.from, link.to].map((key) => headAtEnd(state, link, key));
    const grade: Mark[] =
      flow && heads[0] !== undefined && heads[1] !== undefined
        ? [
            [up, heads[0]],
            [down, heads[1]],
          ]
        : [];
    const axis = ground.map(([at, level]): Mark => [at, level - cover - (size?.diameter ?? 0) / 2]);
    const pumped = pumpedMain(results, link, (share) => up + (down - up) * share);
    return {
      link,
      result,
      status: statusOf(findingsOf(results, link.key)),
      start: chainage,
      end,
      ground,
      water: result ? surfaceOf(basis.sewer, result, (share) => up + (down - up) * share) : [],
      main: systemOf(network, link) === 'water' ? { size, axis, grade, velocity: flow?.velocity } : pumped,
      invert: laid && [
        [up, laid.invertUp],
        [down, laid.invertDown],
      ],
    };
  });

  const known = [
    ...nodes.flatMap(({ ground, invert, waterLevel }) =>
      [ground ?? [], invert ?? [], waterLevel ?? []].flat(),
    ),
    ...pipes.flatMap(({ ground, main }) =>
      [...ground, ...(main?.axis ?? []), ...(main?.grade ?? [])].map(([, level]) => level),
    ),
  ];
  const levels = known.length
    ? { lowest: known.reduce((a, b) => Math.min(a, b)), highest: known.reduce((a, b) => Math.max(a, b)) }
    : undefined;
  return {
    nodes,
    pipes,
    length: nodes[nodes.length - 1].chainage,
    spots: pressureSpots(results, nodes, pipes),
    levels,
  };
}

function surfaceOf(
  rules: SewerRules,
  result: SewerResult,
  chainageAt: (share: number) => number,
): ProfilePipe['water'] {
  const { laid, length, waterDown, initialFlow = 0, finalFlow = 0 } = result;
  if (!laid || waterDown === undefined) return [];
  const trace: SurfacePoint[] = [];
  const flow = designFlow(rules, Math.max(initialFlow, finalFlow));
  waterSurface(conduitOf(length, laid, laid.manningN), flow, waterDown, undefined, trace);
  return trace.map(([distance, depth]) => ({
    chainage: chainageAt(1 - distance / length),
    invert: laid.invertDown + laid.slope * distance,
    depthRatio: depth / laid.size.diameter,
  }));
}

/** Where a finding lies between two nodes; and the route's least and greatest pressure, if they lie between nodes too. */
function pressureSpots(
  results: Results,
  nodes: readonly ProfileNode[],
  pipes: readonly ProfilePipe[],
): PressureSpot[] {
  const mains = pipes.flatMap((pipe, i) => {
    const result = results.water?.pipes.get(pipe.link.key);
    return result ? { ...pipe, ...result, isTurned: nodes[i].node.key !== pipe.link.from } : [];
  });
  const least = mains.reduce((low, { minPressure = Infinity }) => Math.min(low, minPressure), Infinity);
  const greatest = mains.reduce(
    (high, { maxPressure = -Infinity }) => Math.max(high, maxPressure),
    -Infinity,
  );
  return mains.flatMap(({ link, start, end, ground, isTurned, ...main }) => {
    const spots = new Map<number, PressureSpot>();
    const mark = (along: number | undefined, pressure = NaN, status: Status = 'pass') => {
      if (!along || along >= main.length || !ground.length) return;
      const chainage = isTurned ? end - along : start + along;
      const line = { shares: ground.map(([at]) => at), levels: ground.map(([, level]) => level) };
      spots.set(along, { chainage, ground: levelAlong(line, chainage), pressure, status });
    };
    if (main.minPressure === least) mark(main.minPressureAt, least);
    if (main.maxPressure === greatest) mark(main.maxPressureAt, greatest);
    for (const { chainage, value, severity } of findingsOf(results, link.key).toReversed())
      mark(chainage, value, severity);
    return [...spots.values()];
  });
}

/** A force main's share of its station's line. */
function pumpedMain(
  { pumped, stations }: Results,
  link: Link,
  chainageAt: (share: number) => number,
): ProfilePipe['main'] {
  const own = pumped.get(link.key);
  const pumping = own && stations.get(own.station)?.pumping;
  if (!own || !pumping) return undefined;
  const marks = (levels: ArrayLike<number>) =>
    pumping.route.chainages.flatMap((at, i): Mark[] =>
      at >= own.start && at <= own.start + own.length
        ? [[chainageAt((at - own.start) / own.length), levels[i]]]
        : [],
    );
  return {
    size: own.size,
    axis: marks(pumping.route.levels),
    grade: marks(pumping.main.grades),
    velocity: own.velocity,
  };
}
