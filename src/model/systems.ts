import { isLink, isNode, type Element } from './elements';
import type { Kind, NodeKind } from './kinds';
import { networkOf, type Network } from './network';
import type { Project } from './project';

/** The two networks of a project share its map, its people and its editor, and never a node. */
export type System = 'sewer' | 'water';

const SYSTEMS: Record<Kind, System> = {
  manhole: 'sewer',
  outfall: 'sewer',
  lift_station: 'sewer',
  junction: 'water',
  source: 'water',
  tank: 'water',
  break_chamber: 'water',
  sewer: 'sewer',
  force_main: 'sewer',
  water: 'water',
  pump: 'water',
  valve: 'water',
  service_area: 'sewer',
  building: 'sewer',
};

export const systemOfKind = (kind: Kind): System => SYSTEMS[kind];

/** A pump or a valve belongs with the node that it leaves. A load belongs to both. */
export function systemOf(network: Pick<Network, 'node'>, element: Element): System | undefined {
  if (isNode(element)) return systemOfKind(element.kind);
  if (!isLink(element)) return undefined;
  return systemOfKind(
    element.kind === 'pump' || element.kind === 'valve' ? network.node(element.from).kind : element.kind,
  );
}

export const PLAIN_KINDS = {
  sewer: { node: 'manhole', link: 'sewer' },
  water: { node: 'junction', link: 'water' },
} as const;

/** The kinds of node that have an icon and a tool of their own. */
export type StructureKind = Exclude<NodeKind, 'manhole' | 'junction'>;

export const isPlainNode = (kind: Kind) => kind === 'manhole' || kind === 'junction';

export const hasWater = (project: Project) =>
  networkOf(project).nodes.some(({ kind }) => SYSTEMS[kind] === 'water');
