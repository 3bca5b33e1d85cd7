import { isLocked, type Key, type Link, type Node } from '../model/elements';
import type { Lockable } from '../model/fields';
import { networkOf, type Network } from '../model/network';
import type { Mode, Project } from '../model/project';
import { isGiven } from '../model/typing-rules';
import { basisOf, type Basis } from '../standards/codes';
import type { Finding } from '../standards/findings';
import { groundOf, type Ground, type GroundLevel } from './ground';
import { memoize, type DesignCache } from './cache';
import type { NodeResult } from './results';

/** What the steps of one design run read, and the two things that they all add to. */
export interface Job {
  project: Project;
  network: Network;
  ground: Ground;
  basis: Basis;
  mode: Mode;
  nodes: Map<Key, NodeResult>;
  findings: Finding[];
  cache?: DesignCache;
}

export function jobOf(project: Project, cache?: DesignCache): Job {
  const network = networkOf(project);
  const ground = groundOf(project);
  const { settings, mode, terrain } = project;
  const nodes = new Map<Key, NodeResult>();
  const onGrid = memoize<GroundLevel | undefined>(terrain.grids.length ? cache : undefined, 'node ground');
  for (const node of network.nodes) {
    // Off the grids, a level rests on other nodes too.
    const known = onGrid(node.key, [node, terrain], () => ground.atNode(node));
    const found = known?.source === 'grid' || known?.source === 'survey' ? known : ground.atNode(node);
    nodes.set(node.key, {
      ground: found?.level,
      groundSource: found?.source,
      invert: undefined,
      depth: undefined,
      waterLevel: undefined,
      manholeType: undefined,
      manholeDiameter: undefined,
      cost: undefined,
    });
  }
  const basis = memoize<Basis>(cache, 'basis')(0, [settings], () => basisOf(settings));
  return { project, network, ground, basis, mode, nodes, findings: [], cache };
}

export function keeps(job: Pick<Job, 'mode'>, link: Link, field: Lockable): boolean {
  return isGiven(job, link) || !!link.specialSection || isLocked(link, field);
}

export function keepsSize(job: Pick<Job, 'mode'>, link: Link): boolean {
  return keeps(job, link, 'diameter') || keeps(job, link, 'nominal');
}

/** A station's value, if the user has locked it. */
export const lockedValue = (station: Node, field: 'pumpFlow' | 'wellVolume') =>
  isLocked(station, field) ? station[field] : undefined;

/** A value that the design did not choose. */
export type Kept = 'locked' | 'existing' | 'given';

/** Why a value that is kept is kept. */
export const keptAs = ({ mode }: Job, { existing }: Link): Kept =>
  existing ? 'existing' : mode === 'check' ? 'given' : 'locked';
