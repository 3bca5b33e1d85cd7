import type { Job } from '../job';
import type { Results } from '../results';
import { sizeChamber } from './chamber';
import { sizeHeadworks } from './headworks';
import { sizePonds } from './ponds';
import { calculationFor, type Work } from './work';

/** The works at stations and outfalls, from the flows and levels that reach them. */
export function sizeSewageWorks(job: Job, stations: Results['stations']): Work[] {
  return job.network.nodes.flatMap((node) => {
    if (!node.works || (node.kind !== 'outfall' && node.kind !== 'lift_station')) return [];
    const station = stations.get(node.key);
    const arriving = job.nodes.get(node.key)?.arriving;
    const headworks = calculationFor('headworks', job, node);
    if (headworks) sizeHeadworks(headworks, (station?.inflows ?? arriving)?.peak ?? 0);
    const chamber = station && calculationFor('chamber', job, node);
    if (chamber) sizeChamber(chamber, station.well);
    const ponds = station ? undefined : calculationFor('ponds', job, node);
    if (ponds) sizePonds(ponds, arriving);
    return [headworks, chamber, ponds].flatMap((calculation) => calculation?.work ?? []);
  });
}
