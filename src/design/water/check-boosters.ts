import { availableNpsh } from '../../hydraulics/pump';
import { finding } from '../../standards/findings';
import { checkSuction } from '../../standards/suction-checks';
import type { Job } from '../job';
import type { Outcome, Solvable } from './run-cases';

/** A flow this small is a pump that never starts. */
const NO_FLOW = 1e-6;
/** Under this share of the flow in the middle of its curve, a pump recirculates. */
const LEAST_SHARE_OF_DUTY = 0.25;

/** The duty and the suction of each pump in the network, at its lowest head and its greatest flow, fires included. */
export function checkBoosters(
  { project, nodes, basis, findings }: Job,
  { built, cases }: Solvable,
  { demand, fire }: Outcome,
): void {
  built.model.links.forEach(({ key }, i) => {
    const pump = project.elements.get(key ?? NaN);
    if (pump?.kind !== 'pump') return;
    const [suctionSide] = cases.solver.ends[i];
    const flow = Math.max(...[demand, fire].map(({ greatestFlows }) => greatestFlows[i]?.value ?? 0));
    const head = Math.min(
      ...[demand, fire].map(({ lowestHeads }) => lowestHeads[suctionSide]?.value ?? Infinity),
    );
    // A pump that is drawn as a long link is taken to stand at its lower end.
    const level = Math.min(...[pump.from, pump.to].map((end) => nodes.get(end)?.ground ?? Infinity));
    if (flow < NO_FLOW) return;
    const duty = pump.curve?.[Math.floor((pump.curve.length - 1) / 2)]?.[0] ?? 0;
    if (flow < LEAST_SHARE_OF_DUTY * duty) findings.push(finding('pump_oversized', pump.key, flow, duty));
    if (!Number.isFinite(level + head)) return;
    const available = availableNpsh(level, head - level, 0);
    findings.push(
      ...checkSuction(pump.key, {
        available,
        required: pump.npshRequired,
        flow,
        rpm: basis.pumping.speed_rpm,
      }),
    );
  });
}
