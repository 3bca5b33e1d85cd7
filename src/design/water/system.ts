import { pathLength } from '../../geo/length';
import { boreArea } from '../../hydraulics/head-loss';
import type { Key, Link, Node } from '../../model/elements';
import { SHORTEST_PIPE } from '../../model/tolerances';
import { systemOf, systemOfKind } from '../../model/systems';
import { finding } from '../../standards/findings';
import { averageSupply } from '../demand/flows';
import { placeLoads, type Placed } from '../demand/placement';
import type { Job } from '../job';
import type { NodeResult } from '../results';

/** The water network's elements, with its people and given demands brought to the junctions. */
export interface WaterSystem {
  nodes: Node[];
  links: Link[];
  lengths: Map<Key, number>;
  people: Map<Key, number>;
  demands: Map<Key, number>;
  population: number;
  served: Map<Key, Key[]>;
}

export const isSupply = ({ kind }: Node) => kind === 'source' || kind === 'tank';

export function waterSystem(job: Job): WaterSystem {
  const { network, project } = job;
  const isWaterNode = (key: Key) => systemOfKind(network.node(key).kind) === 'water';
  const nodes = network.nodes.filter(({ key }) => isWaterNode(key));
  const links = network.links.filter(
    (link) => systemOf(network, link) === 'water' && isWaterNode(link.from) && isWaterNode(link.to),
  );
  const pipes = links.filter(({ kind }) => kind === 'water');
  const lengths = new Map(
    pipes.map((pipe) => [
      pipe.key,
      pipe.surveyedLength ?? Math.max(SHORTEST_PIPE, pathLength(network.path(pipe))),
    ]),
  );

  // A main from one supply straight to another has no junction at which people could draw.
  const servedLength = ({ key, from, to }: Link) =>
    [from, to].some((end) => network.node(end).kind === 'junction') ? (lengths.get(key) ?? 0) : 0;
  // An imported model's demands are complete as they are.
  const placed =
    pipes.length && !project.modelFile ? placeLoads(job, 'water', pipes, servedLength) : undefined;
  return {
    nodes,
    links,
    lengths,
    ...gatherAtJunctions(job, nodes, pipes, placed),
    population: placed?.finalPopulation ?? 0,
    served: placed?.served ?? new Map(),
  };
}

/** Each junction takes its own load, and an equal share of the load along each of its pipes. */
function gatherAtJunctions(
  { network, findings }: Job,
  nodes: readonly Node[],
  pipes: readonly Link[],
  placed: Placed | undefined,
): Pick<WaterSystem, 'people' | 'demands'> {
  const people = new Map<Key, number>();
  const demands = new Map<Key, number>();
  const add = (to: Map<Key, number>, key: Key, amount = 0) =>
    amount && to.set(key, (to.get(key) ?? 0) + amount);
  for (const { key, kind, population, demand } of nodes) {
    if (kind === 'junction') add(demands, key, demand);
    if (kind === 'junction' && placed) add(people, key, population);
    if (kind === 'junction' ? population && !placed : population || demand)
      findings.push(finding('load_not_served', key));
  }
  for (const { key, from, to, demand } of pipes) {
    const load = placed?.loads[key] ?? { people: 0, inflow: demand ?? 0 };
    const ends = [from, to].filter((end) => network.node(end).kind === 'junction');
    if (!ends.length && (load.people || load.inflow)) findings.push(finding('load_not_served', key));
    for (const end of ends) {
      add(people, end, load.people / ends.length);
      add(demands, end, load.inflow / ends.length);
    }
  }
  return { people, demands };
}

/** What a junction draws, on average, on the peak day. */
export const peakDayUse = ({ basis: { demand } }: Job, { people, demands }: WaterSystem, node: Key) =>
  averageSupply(demand, people.get(node) ?? 0) * demand.peak_day + (demands.get(node) ?? 0);

/** Every node that can be reached from some, by the links that `passes` lets through from one end. */
export function reachableNodes(
  { network }: Job,
  starts: readonly Key[],
  passes: (link: Link, from: Key) => boolean,
): Set<Key> {
  const reached = new Set(starts);
  for (const node of reached) {
    for (const link of network.linksOutOf(node))
      if (!reached.has(link.to) && passes(link, node)) reached.add(link.to);
    for (const link of network.linksInto(node))
      if (!reached.has(link.from) && passes(link, node)) reached.add(link.from);
  }
  return reached;
}

/** A tank's floor and its depths of water, with what is assumed where they are not given. */
export function tankOf(node: Node, { ground, sized }: Pick<NodeResult, 'ground' | 'sized'> = {}) {
  const { head, levelMin = 0, levelInitial } = node;
  const tower = node.tower ?? (head === undefined ? sized?.tower : undefined);
  const tankDiameter = sized?.tankDiameter ?? node.tankDiameter ?? 10;
  const max = sized?.levelMax ?? node.levelMax ?? levelMin + 3;
  const floor =
    tower === undefined && head !== undefined
      ? head - levelMin
      : ground === undefined
        ? undefined
        : ground + (tower ?? 0);
  return { floor, min: levelMin, max, initial: levelInitial ?? (levelMin + max) / 2, diameter: tankDiameter };
}

/** The volume between a tank's lowest and highest levels. */
export function tankCapacity(tank: Node, result?: NodeResult): number {
  const { min, max, diameter } = tankOf(tank, result);
  return (max - min) * boreArea(diameter);
}
