import type { Solver } from '../../hydraulics/epanet/solver';
import { peakHourFactor } from '../demand/flows';
import type { Job } from '../job';
import { PEOPLE } from './build-model';
import { tankOf, type WaterSystem } from './system';

/** `main` is the peak hour, or an imported model's time zero. A number is a fire at that node of the model. */
export type Case = 'main' | 'static' | number;

/** With no flow at all, a reducing valve would shut and its zone would have no level. */
const TRICKLE = 1e-3;

/** Puts one open model through the design cases. */
export class Cases {
  readonly hydrants: number[];
  private now: Case = 'main';
  /** Each tank that stands as a fixed level, with its lowest and highest. */
  private readonly tanks: [node: number, lowest: number, highest: number][] = [];

  constructor(
    private readonly job: Job,
    private readonly system: WaterSystem,
    readonly solver: Solver,
  ) {
    const elements = solver.model.nodes.map(({ key }) =>
      key === undefined ? undefined : job.network.node(key),
    );
    const burns = job.basis.water.fire_flow_lps !== null;
    this.hydrants = elements.flatMap((node, i) =>
      burns && node?.hydrant && node.kind === 'junction' ? i : [],
    );
    elements.forEach((node, i) => {
      const { type, elevation } = solver.model.nodes[i];
      if (node?.kind !== 'tank' || type !== 'reservoir') return;
      const { min, max } = tankOf(node, 0);
      this.tanks.push([i, elevation, elevation + max - min]);
    });
  }

  /** Says whether it converged; the solver then holds its results. */
  solve(wanted: Case, cold = false): boolean {
    if (wanted !== this.now) this.switchTo(wanted);
    return this.solver.solve(cold) || (!cold && this.solver.solve(true));
  }

  private switchTo(wanted: Case): void {
    const { solver, now } = this;
    const { demand, water } = this.job.basis;
    if (typeof now === 'number') solver.setLastDemand(now, 0);
    if (typeof wanted === 'number')
      solver.setLastDemand(wanted, (water.fire_flow_lps ?? 0) / 1000 / solver.multiplier);
    if (!solver.model.file) {
      solver.setPatternFactor(
        PEOPLE,
        wanted === 'main' ? peakHourFactor(demand, this.system.population) : demand.peak_day,
      );
    }
    if (wanted === 'static' || now === 'static') {
      solver.setMultiplier(wanted === 'static' ? TRICKLE : solver.multiplier);
      for (const [node, lowest, highest] of this.tanks)
        solver.setReservoirHead(node, wanted === 'static' ? highest : lowest);
    }
    this.now = wanted;
  }
}
