import { isError, ModelRefused, OpenModel, type Engine } from './engine';
import { optionOf } from './lines';
import type { Model } from './model';
import { modelText } from './model-text';
import { fileUnits, type FileUnits } from './units';

/** The toolkit's codes. */
const NODE = { level: 8, demand: 9, head: 10, deficit: 27 };
const LINK = { diameter: 0, roughness: 2, flow: 8, status: 11 };
const WARM = 0;
const COLD = 10;
const ACCURACY = 1;
const DEMAND_MULTIPLIER = 4;
const RELATIVE_ERROR = 1;
const TIME = { duration: 0, patternStep: 3, patternStart: 4, reportStep: 5, reportStart: 6 };
const DAMP_LIMIT = 17;
/** Once the relative error is under this, the engine damps its steps. */
const DAMPED_BELOW = 0.01;
/** No real valve or pump holds so many metres between its ends. */
export const ABSURD_HEAD = 2000;
const FLOW_CHANGE = 3;
const SETTLED_FLOW = 1e-6;
const HOUR = 3600;

/** A model kept open between solves. Nodes and links are counted from 0 in the model's order, and values are SI. */
export class Solver extends OpenModel {
  /** Lines of an imported file that name something no longer there. */
  readonly droppedLines: number;
  /** What the file multiplies every demand by. */
  readonly multiplier: number;
  /** The numbers of each link's two nodes. */
  readonly ends: readonly (readonly [from: number, to: number])[];
  readonly pressureDriven: boolean;
  /** The file's own times, in seconds. */
  readonly times: Record<'duration' | 'patternStep' | 'patternStart', number>;
  private readonly units: FileUnits;
  private readonly buffer: number;
  /** The pumps that have a power and no curve. */
  private readonly poweredPumps: number[];

  constructor(
    engine: Engine,
    readonly model: Model,
  ) {
    const { text, dropped } = modelText(model, true);
    super(engine, text);
    this.droppedLines = dropped;
    this.pressureDriven = optionOf(model.file, /^DEMAND MODEL/i) === 'PDA';
    const numbers = new Map(model.nodes.map((node, i) => [node, i]));
    this.ends = model.links.map(({ from, to }) => [numbers.get(from) ?? 0, numbers.get(to) ?? 0]);
    this.poweredPumps = model.links.flatMap(({ type, curve }, i) => (type === 'pump' && !curve ? i : []));
    this.units = fileUnits(model.flowUnits, model.formula);
    this.buffer = this.toolkit._malloc(8 * Math.max(4, model.nodes.length, model.links.length));
    this.multiplier = this.scalar('_EN_getoption', DEMAND_MULTIPLIER);
    this.times = {
      duration: this.time(TIME.duration),
      patternStep: this.time(TIME.patternStep),
      patternStart: this.time(TIME.patternStart),
    };
    this.toolkit._EN_setstatusreport(this.handle, 0);
    const code = this.toolkit._EN_openH(this.handle);
    if (!isError(code)) return;
    this.close();
    throw new ModelRefused([{ code, line: '' }]);
  }

  private scalar(name: `_EN_${string}`, code: number): number {
    this.toolkit[name](this.handle, code, this.buffer);
    return this.toolkit.HEAPF64[this.buffer >> 3];
  }

  private time(code: number): number {
    this.toolkit._EN_gettimeparam(this.handle, code, this.buffer);
    return this.toolkit.HEAP32[this.buffer >> 2];
  }

  private values(name: `_EN_${string}`, code: number, unit: number, into: Float64Array): Float64Array {
    this.toolkit[name](this.handle, code, this.buffer);
    const heap = this.toolkit.HEAPF64;
    for (let i = 0, at = this.buffer >> 3; i < into.length; i++) into[i] = heap[at + i] * unit;
    return into;
  }

  heads(into: Float64Array = new Float64Array(this.model.nodes.length)): Float64Array {
    return this.values('_EN_getnodevalues', NODE.head, this.units.length, into);
  }

  demands(): Float64Array {
    return this.values(
      '_EN_getnodevalues',
      NODE.demand,
      this.units.flow,
      new Float64Array(this.model.nodes.length),
    );
  }

  flows(into: Float64Array = new Float64Array(this.model.links.length)): Float64Array {
    return this.values('_EN_getlinkvalues', LINK.flow, this.units.flow, into);
  }

  /** 0 where a link is closed. */
  statuses(): Float64Array {
    return this.values('_EN_getlinkvalues', LINK.status, 1, new Float64Array(this.model.links.length));
  }

  setPipe(link: number, diameter: number, roughness: number): void {
    this.toolkit._EN_setlinkvalue(this.handle, link + 1, LINK.roughness, roughness / this.units.roughness);
    this.toolkit._EN_setlinkvalue(this.handle, link + 1, LINK.diameter, diameter / this.units.diameter);
  }

  setTankLevel(node: number, depth: number): void {
    this.toolkit._EN_setnodevalue(this.handle, node + 1, NODE.level, depth / this.units.length);
  }

  /** What a pressure-driven model fails to deliver at each node. */
  deficits(): Float64Array {
    return this.values(
      '_EN_getnodevalues',
      NODE.deficit,
      this.units.flow,
      new Float64Array(this.model.nodes.length),
    );
  }

  /** Has every demand drawn in full, or goes back to the file's own way. */
  drawInFull(inFull: boolean): void {
    if (!this.pressureDriven) return;
    const { toolkit, handle, buffer } = this;
    toolkit._EN_getdemandmodel(handle, buffer, buffer + 8, buffer + 16, buffer + 24);
    const law = toolkit.HEAPF64.subarray((buffer >> 3) + 1, (buffer >> 3) + 4);
    toolkit._EN_setdemandmodel(handle, Number(!inFull), ...law);
  }

  /** Of the node's last category. */
  setLastDemand(node: number, flow: number): void {
    this.toolkit._EN_setbasedemand(
      this.handle,
      node + 1,
      this.model.nodes[node].demands.length,
      flow / this.units.flow,
    );
  }

  setPatternFactor(pattern: string, factor: number): void {
    this.toolkit._EN_setpatternvalue(
      this.handle,
      Object.keys(this.model.patterns).indexOf(pattern) + 1,
      1,
      factor,
    );
  }

  /** Has `solve` take every pattern as it stands so many seconds into the run. */
  setPatternTime(seconds: number): void {
    this.toolkit._EN_settimeparam(this.handle, TIME.patternStart, this.times.patternStart + seconds);
  }

  setMultiplier(multiplier: number): void {
    this.toolkit._EN_setoption(this.handle, DEMAND_MULTIPLIER, multiplier);
  }

  /** Solves time zero, and says whether it converged. A warm start is quicker, and a few millimetres less sure. */
  solve(cold: boolean): boolean {
    const converged = this.solveOnce(cold);
    if (!cold || !this.hasRunawayPump()) return converged;
    // A pump of constant power has a false solution, of no flow at an endless head. Damping keeps clear of it.
    const own = this.scalar('_EN_getoption', DAMP_LIMIT);
    this.toolkit._EN_setoption(this.handle, DAMP_LIMIT, Math.max(own, DAMPED_BELOW));
    const damped = this.solveOnce(true);
    this.toolkit._EN_setoption(this.handle, DAMP_LIMIT, own);
    return damped || this.solveOnce(true);
  }

  private hasRunawayPump(): boolean {
    if (!this.poweredPumps.length) return false;
    const heads = this.heads();
    return this.poweredPumps.some(
      (pump) => heads[this.ends[pump][1]] - heads[this.ends[pump][0]] > ABSURD_HEAD,
    );
  }

  private solveOnce(cold: boolean): boolean {
    this.toolkit._EN_initH(this.handle, cold ? COLD : WARM);
    return this.converged(this.toolkit._EN_runH(this.handle, this.buffer));
  }

  private converged(code: number): boolean {
    if (!code || isError(code)) return !code;
    // One warning may hide another, so the errors themselves are looked at. With next to no flow, the relative
    // one is all rounding.
    const settled = this.scalar('_EN_getstatistic', FLOW_CHANGE) * this.units.flow < SETTLED_FLOW;
    return (
      settled || this.scalar('_EN_getstatistic', RELATIVE_ERROR) <= this.scalar('_EN_getoption', ACCURACY)
    );
  }

  /** Runs on from time zero, stopping on each whole hour with its results ready. It ends early if it cannot converge. */
  *hours(count: number): Generator<number> {
    this.toolkit._EN_settimeparam(this.handle, TIME.reportStart, 0);
    this.toolkit._EN_settimeparam(this.handle, TIME.reportStep, HOUR);
    for (const seconds of this.steps(count * HOUR)) if (seconds % HOUR === 0) yield seconds / HOUR;
  }

  /** Runs on from time zero, and yields the time of each of the engine's steps until one does not converge. */
  *steps(duration: number): Generator<number> {
    const { toolkit, handle, buffer } = this;
    toolkit._EN_settimeparam(handle, TIME.duration, duration);
    toolkit._EN_initH(handle, COLD);
    do {
      const code = toolkit._EN_runH(handle, buffer);
      const seconds = toolkit.HEAP32[buffer >> 2];
      if (!this.converged(code)) return;
      yield seconds;
    } while (!isError(toolkit._EN_nextH(handle, buffer)) && toolkit.HEAP32[buffer >> 2] > 0);
  }

  override close(): void {
    // The base class closes a model that it could not open, before there is a buffer.
    if (this.buffer) {
      this.toolkit._EN_closeH(this.handle);
      this.toolkit._free(this.buffer);
    }
    super.close();
  }
}
