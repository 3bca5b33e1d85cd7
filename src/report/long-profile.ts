import { groundOf } from '../design/ground';
import { findingsOf, type NodeResult, type Results, type SewerResult } from '../design/results';
import { headAtEnd } from '../design/water/results';
import { pathLength } from '../geo/length';
import type { Link, Node } from '../model/elements';
import { networkOf } from '../model/network';
import type { Project } from '../model/project';
import { systemOf } from '../model/systems';
import { basisOf } from '../standards/codes';
import type { PressurePipe } from '../standards/pressure-catalogue';
import { statusOf, type Status } from '../standards/findings';
import { otherEnd, type Route } from './route';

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
  /** A pressure pipe follows the ground at its cover, under its hydraulic grade line. */
  main?: { size?: PressurePipe; axis: Mark[]; grade: Mark[]; velocity?: number };
}

export interface LongProfile {
  nodes: ProfileNode[];
  pipes: ProfilePipe[];
  length: number;
  /** Undefined if no level at all is known. */
  levels?: { lowest: number; highest: number };
}

export function longProfile(
  project: Project,
  results: Results,
  { start, links }: Route,
  state = results.water?.states.main,
): LongProfile {
  const cover = basisOf(project.settings).water.cover_m;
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
      main: systemOf(network, link) === 'water' ? { size, axis, grade, velocity: flow?.velocity } : pumped,
      invert: laid && [
        [up, laid.invertUp],
        [down, laid.invertDown],
      ],
    };
  });

  const known = [
    ...nodes.flatMap(({ ground, invert }) => [ground ?? [], invert ?? []].flat()),
    ...pipes.flatMap(({ ground, main }) =>
      [...ground, ...(main?.axis ?? []), ...(main?.grade ?? [])].map(([, level]) => level),
    ),
  ];
  const levels = known.length
    ? { lowest: known.reduce((a, b) => Math.min(a, b)), highest: known.reduce((a, b) => Math.max(a, b)) }
    : undefined;
  return { nodes, pipes, length: nodes[nodes.length - 1].chainage, levels };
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
