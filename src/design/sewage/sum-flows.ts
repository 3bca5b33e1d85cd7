import type { Key, Node } from '../../model/elements';
import { averageFlow, peakSewage, type Inflows } from '../demand/flows';
import type { Placed } from '../demand/placement';
import type { Job } from '../job';
import type { Line } from '../pumping/lines';
import type { Plan } from '../pumping/plan';
import type { Pipe } from '../sewer/pipe';
import type { Sewage } from '../sewer/pipe';

/** What a station sends on: with all its duty pumps, and with one. */
export interface Delivery {
  most: number;
  least: number;
}

const NOT_PUMPED = { lowest: 0, mean: 0, peak: 0, least: 0 };

/**
 * Adds up people and steady flows down the trees; the peak is taken of the sum, as Harmon's factor needs. Each station
 * is planned as its inflow becomes known, and sends on what `deliver` says.
 */
export function sumFlows(
  { network, basis: { demand, pumping } }: Job,
  order: readonly Pipe[],
  placed: Placed,
  lines: readonly Line[],
  planOf: (line: Line, arriving: Inflows) => Plan,
  deliver: (line: Line, plan: Plan) => Delivery,
): Map<Line, Plan> {
  const plans = new Map<Line, Plan>();
  const byFirstMain = new Map<Key | undefined, Line>(lines.map((line) => [line.mains[0]?.link.key, line]));

  function gather(inlets: readonly Pipe[], node: Node | undefined, people = 0, steady = 0): Sewage {
    people += node?.population ?? 0;
    const sum = {
      served: people,
      infiltration: 0,
      people,
      steady: steady + (node?.inflow ?? 0),
      pumped: NOT_PUMPED,
    };
    for (const inlet of inlets) {
      if (!inlet.sewage) continue;
      const { served, infiltration, people, steady, pumped } = inlet.sewage;
      sum.served += served;
      sum.infiltration += infiltration;
      sum.people += people;
      sum.steady += steady;
      if (pumped === NOT_PUMPED) continue;
      const { lowest, mean, peak, least } = sum.pumped;
      sum.pumped = {
        lowest: lowest + pumped.lowest,
        mean: mean + pumped.mean,
        peak: peak + pumped.peak,
        // Two stations need never run at once, so only one can be counted on to scour.
        least: Math.max(least, pumped.least),
      };
    }
    return sum;
  }
  function plan(line: Line, { people, steady, pumped }: Sewage): Plan {
    const mean = averageFlow(demand, people) * demand.return_ratio;
    const first = Math.min(1, placed.initialRatio);
    const last = Math.max(1, placed.initialRatio);
    const planned = planOf(line, {
      lowest: mean * first * pumping.lowest_factor + steady + pumped.lowest,
      mean: mean * last + steady + pumped.mean,
      peak: peakSewage(demand, people * last, 'final') + steady + pumped.peak,
    });
    plans.set(line, planned);
    return planned;
  }

  for (const pipe of order) {
    const { link, length } = pipe;
    const own = placed.loads[link.key];
    const leaking = link.kind === 'sewer' ? (demand.infiltration_lps_km * length) / 1000 : 0;
    const infiltration = (leaking + demand.infiltration_lps_ha * (own?.hectares ?? 0)) / 1000;
    let sum = gather(
      pipe.inlets,
      pipe.carries ? network.node(link.from) : undefined,
      own?.people ?? link.population,
      (own?.inflow ?? link.inflow ?? 0) + infiltration,
    );
    sum.infiltration += infiltration;
    const line = link.kind === 'sewer' ? undefined : byFirstMain.get(link.key);
    if (line) {
      const planned = plan(line, sum);
      const { most, least } = deliver(line, planned);
      sum = { ...sum, people: 0, steady: 0, pumped: { ...planned.inflows, peak: most, least } };
    }
    pipe.sewage = sum;
    const { served, people, steady, pumped } = sum;
    pipe.flows = {
      people: served,
      infiltration: sum.infiltration,
      mean:
        averageFlow(demand, people * Math.max(1, placed.initialRatio)) * demand.return_ratio +
        steady +
        pumped.mean,
      initial: peakSewage(demand, people * placed.initialRatio, 'initial') + steady + pumped.least,
      final: peakSewage(demand, people, 'final') + steady + pumped.peak,
    };
  }
  for (const line of lines) if (!line.mains.length) plan(line, gather(line.inlets, line.station));
  return plans;
}
