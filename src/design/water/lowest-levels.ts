import type { Key } from '../../model/elements';
import type { Job } from '../job';
import type { WaterResults } from './results';
import { isSupply, reachableNodes } from './system';

/** The head that a node has to spare in some case, or a main between two nodes. */
export interface Slack {
  nodes: readonly Key[];
  spare: number;
}

/** Every head in a district rises and falls with its one supply, as far as the next tank, chamber or reducing valve. */
export function findLowestLevels(job: Job, results: WaterResults, slacks: readonly Slack[]): void {
  const { network } = job;
  const { nodes, links } = results.states.main ?? {};
  for (const [key, { head }] of nodes ?? []) {
    if (!isSupply(network.node(key))) continue;
    let slack = Infinity;
    const district = reachableNodes(job, [key], (link, from) => {
      const flow = links?.get(link.key)?.flow;
      if (flow === undefined || link.closed || (from !== key && network.node(from).kind !== 'junction'))
        return false;
      // What fills a tank is no part of what it serves.
      if (from === key && nodes?.get(key)?.inletHead !== undefined && flow * (link.to === key ? 1 : -1) > 0)
        return false;
      const reduces =
        link.kind === 'valve' &&
        (link.valveType ?? 'prv') === 'prv' &&
        (links?.get(link.key)?.headloss ?? 0) > 0.001;
      if (reduces && link.from === from) slack = Math.min(slack, links?.get(link.key)?.headloss ?? 0);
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
