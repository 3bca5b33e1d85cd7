import { peakSewage } from '../demand/flows';
import type { Placed } from '../demand/placement';
import type { Job } from '../job';
import type { Pipe } from './pipe';

/** Adds up people and steady flows down the trees. The peak is taken of the sum, as Harmon's factor needs. */
export function sumFlows({ network, basis: { demand } }: Job, order: readonly Pipe[], placed: Placed): void {
  const steadyFlows = new Map<Pipe, number>();
  for (const pipe of order) {
    const { link, length } = pipe;
    const own = placed.loads.get(link.key);
    const manhole = pipe.carries ? network.node(link.from) : undefined;
    const leaking = link.kind === 'sewer' ? (demand.infiltration_lps_km * length) / 1000 : 0;
    const infiltration = (leaking + demand.infiltration_lps_ha * (own?.hectares ?? 0)) / 1000;
    let people = (own?.people ?? link.population ?? 0) + (manhole?.population ?? 0);
    let steady = (own?.inflow ?? link.inflow ?? 0) + (manhole?.inflow ?? 0) + infiltration;
    for (const inlet of pipe.inlets) {
      people += inlet.flows?.people ?? 0;
      steady += steadyFlows.get(inlet) ?? 0;
    }
    steadyFlows.set(pipe, steady);
    pipe.flows = {
      people,
      initial: peakSewage(demand, people * placed.initialRatio, 'initial') + steady,
      final: peakSewage(demand, people, 'final') + steady,
    };
  }
}
