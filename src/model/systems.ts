import { isLink, isNode, type Element } from './elements';
import type { Kind } from './kinds';
import { networkOf, type Network } from './network';
import type { Project } from './project';

/** The two networks of a project share its map, its people and its editor, and never a node. */
export type System = 'sewer' | 'water';

const WATER_KINDS: ReadonlySet<Kind> = new Set([
  'junction',
  'source',
  'tank',
  'break_chamber',
  'water',
  'pump',
  'valve',
]);

export const systemOfKind = (kind: Kind): System => (WATER_KINDS.has(kind) ? 'water' : 'sewer');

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

export const isPlainNode = (kind: Kind) => kind === 'manhole' || kind === 'junction';

export const hasWater = (project: Project) =>
  networkOf(project).nodes.some(({ kind }) => WATER_KINDS.has(kind));
