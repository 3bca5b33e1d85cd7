import { isLocked, type Element, type Key, type Link, type Lockable } from '../model/elements';
import { networkOf, type Network } from '../model/network';
import type { Mode, Project } from '../model/project';
import { basisOf, type Basis } from '../standards/codes';
import type { Finding } from '../standards/findings';
import { groundOf, type Ground } from './ground';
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
}

export function jobOf(project: Project): Job {
  const [network, ground] = [networkOf(project), groundOf(project)];
  const nodes = new Map<Key, NodeResult>();
  for (const node of network.nodes) {
    const { level, source } = ground.atNode(node) ?? {};
    nodes.set(node.key, { ground: level, groundSource: source });
  }
  return {
    project,
    network,
    ground,
    basis: basisOf(project.settings),
    mode: project.mode,
    nodes,
    findings: [],
  };
}

/** Nothing of it is designed, locked or not. */
export const isGiven = ({ mode }: Pick<Job, 'mode'>, { existing }: Element) => mode === 'check' || !!existing;

export function keeps(job: Pick<Job, 'mode'>, link: Link, field: Lockable): boolean {
  return isGiven(job, link) || !!link.specialSection || isLocked(link, field);
}

export function keepsSize(job: Pick<Job, 'mode'>, link: Link): boolean {
  return keeps(job, link, 'diameter') || keeps(job, link, 'nominal');
}

/** Why a value that is kept is kept. */
export const keptAs = ({ mode }: Job, { existing }: Link) =>
  existing ? 'existing' : mode === 'check' ? 'given' : 'locked';
