import type { Solver } from '../../hydraulics/epanet/solver';
import { peakHourFactor } from '../demand/flows';
import type { Job } from '../job';
import { PEOPLE } from './model-nodes';
import { LONGEST_RUN, periodsOf, type Periods } from './periods';
import type { WaterSystem } from './system';

/**
 * `main` is the peak hour, or an imported model's time zero. `day` is the peak day's mean, and a number is that
 * with a fire at that node of the model; an imported model has its fires at its busiest. A time is an imported
 * model with its patterns at that time, and its tanks and controls as at the start.
 */
export type Case = 'main' | 'static' | 'day' | number | { time: number };

/** With no flow at all, a reducing valve would shut and its zone would have no level. */
const TRICKLE = 1e-3;

/** Puts one open model through the design cases. */
export class Cases {
  readonly hydrants: number[];
  readonly periods: Periods;
  private now: Case = 'main';
  private sizing = false;

  constructor(
    private readonly job: Job,
    private readonly system: WaterSystem,
    readonly solver: Solver,
  ) {
    const elements = solver.model.nodes.map(({ key }) =>
      key === undefined ? undefined : job.network.node(key),
    );
    this.periods = periodsOf(solver);
    const burns = job.basis.water.fire_flow_lps !== null;
    this.hydrants = elements.flatMap((node, i) =>
      burns && node?.hydrant && node.kind === 'junction' ? i : [],
    );
  }

  /** Sizes must carry the whole demand, though a pressure-driven model would let them give less. */
  forSizing(): void {
    this.solver.drawInFull((this.sizing = true));
  }

  /** Says whether it converged; the solver then holds its results. */
  solve(wanted: Case, cold = false): boolean {
    if (wanted !== this.now) this.switchTo(wanted);
    return this.solver.solve(cold) || (!cold && this.solver.solve(true));
  }

  /** Runs an imported model through its periods, and yields the time of each step with the solver holding it. */
  run(): Generator<number> {
    this.switchTo('main');
    return this.solver.steps(Math.min(this.periods.duration, LONGEST_RUN));
  }

  private switchTo(wanted: Case): void {
    const { solver, now } = this;
    const { demand, water } = this.job.basis;
    if (typeof now === 'number') solver.setLastDemand(now, 0);
    if (typeof wanted === 'number')
      solver.setLastDemand(wanted, (water.fire_flow_lps ?? 0) / 1000 / solver.multiplier);
    solver.drawInFull(this.sizing || typeof wanted === 'number');
    if (this.periods.duration)
      solver.setPatternTime(
        typeof wanted === 'object' ? wanted.time : typeof wanted === 'number' ? this.periods.peak : 0,
      );
    if (!solver.model.file) {
      solver.setPatternFactor(
        PEOPLE,
        wanted === 'main' ? peakHourFactor(demand, this.system.population) : demand.peak_day,
      );
    }
    if (wanted === 'static' || now === 'static') {
      solver.setMultiplier(wanted === 'static' ? TRICKLE : solver.multiplier);
      // A full tank takes no more, so the network feels whatever fills it.
      solver.model.nodes.forEach(
        ({ tank }, i) => tank && solver.setTankLevel(i, tank[wanted === 'static' ? 'max' : 'initial']),
      );
    }
    this.now = wanted;
  }
}
