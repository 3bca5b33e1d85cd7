import type { Key } from '../../model/elements';
import type { Link } from '../../model/elements';
import type { Job } from '../job';
import type { WaterResults } from './results';
import { isSupply, reachableNodes } from './system';

/** The head that a node has to spare in some case, or a main between two nodes. */
export interface Slack {
  nodes: readonly Key[];
  spare: number;
}

/** A valve that takes off less head than this, in metres, stands wide open. */
const LEAST_REDUCTION = 0.001;

const isReducingValve = ({ kind, valveType = 'prv' }: Link) => kind === 'valve' && valveType === 'prv';

/** Every head in a district rises and falls with its one supply, as far as the next tank, chamber or reducing valve. */
export function findLowestLevels(job: Job, results: WaterResults, slacks: readonly Slack[]): void {
  const { network } = job;
  const { nodes, links } = results.states.main ?? {};
  for (const [key, { head, inletHead }] of nodes ?? []) {
    if (!isSupply(network.node(key))) continue;
    let slack = Infinity;
    const district = reachableNodes(job, [key], (link, from) => {
      const state = links?.get(link.key);
      if (!state || link.closed) return false;
      if (from !== key && network.node(from).kind !== 'junction') return false;
      // What fills a tank is no part of what it serves.
      const flowsIn = state.flow * (link.to === key ? 1 : -1) > 0;
      if (from === key && inletHead !== undefined && flowsIn) return false;
      const reduces = isReducingValve(link) && state.headloss > LEAST_REDUCTION;
      if (reduces && link.from === from) slack = Math.min(slack, state.headloss);
      return !reduces;
    });
    const isRival = (other: Key) =>
      other !== key && isSupply(network.node(other)) && nodes?.get(other)?.inletHead === undefined;
    if ([...district].some(isRival)) continue;
    for (const { nodes: at, spare } of slacks)
      if (at.some((node) => node !== key) && at.every((node) => district.has(node)))
        slack = Math.min(slack, spare);
    if (slack < Infinity) results.lowestLevels.set(key, head - slack);
  }
}
