import type { Key } from '../model/elements';
import type { Network } from '../model/network';
import type { Mode } from '../model/project';
import type { Basis } from '../standards/codes';
import type { Finding } from '../standards/findings';
import type { Ground } from './ground';
import type { NodeResult } from './results';

/** What the steps of one design run read, and the two things that they all add to. */
export interface Job {
  network: Network;
  ground: Ground;
  basis: Basis;
  mode: Mode;
  nodes: Map<Key, NodeResult>;
  findings: Finding[];
}
