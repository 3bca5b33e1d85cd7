import { boreArea } from '../../hydraulics/head-loss';
import { shaftPower } from '../../hydraulics/pump';
import { Catalogue, type PipeSize } from '../../standards/catalogue';
import type { Basis } from '../../standards/codes';
import { designFlow, manningFor, undersize } from '../../standards/sewer-limits';
import { sewerCosts, type SewerCosts } from '../sewer/sewer-costs';
import { presentValue, pumpCost } from '../pumping/station-costs';
import { waterPipeCost } from '../cost/water-costs';
import { greatestDepth } from '../sewer/ground-shape';
import { slopeLimits, type SlopeLimits } from '../sewer/slope-limits';
import {
  carries,
  isMain,
  isOutfall,
  NOTHING,
  startsDry,
  type Vertex,
  type Main,
  type Outflow,
  type Way,
} from './drainage-graph';

/** Flows are looked up in steps of this ratio. */
const FLOW_STEP = Math.log(1.04);
const LEAST_FLOW = 1e-5;
/** A station's pumps give about this much more than its peak inflow. */
const PUMP_MARGIN = 1.1;
/** Its main is taken to run at this velocity, with this loss for each metre. */
const MAIN_VELOCITY = 1;
const MAIN_GRADIENT = 0.01;
/** Above this head a main needs a heavier class, and costs double after so many metres more. */
const LIGHT_CLASS_HEAD = 40;
const DOUBLING_HEAD = 150;
/** A main past its summit counts this many times over, so that a sewer takes the flow on from there. */
const DESCENT_WEIGHT = 1.5;
const WELL_UNDER_INLET = 2.2;
/** For the levels' rounding, which the estimate leaves out. */
const DEPTH_IN_HAND = 0.03;

/**
 * The design engine's rules and prices at a tiny share of its time: each pipe is the smallest that works, as shallow
 * as it can lie. Stations count at their present value.
 */
export class Estimator {
  private readonly sizes: readonly PipeSize[];
  private readonly limits: (SlopeLimits | undefined)[][];
  private readonly costs: SewerCosts;
  private readonly maxDepth: number;
  private readonly mainPrices = new Map<number, number>();
  /** Far dearer than any way of keeping the rules. */
  readonly penalty: number;

  constructor(
    private readonly basis: Basis,
    private readonly town: { population: number; initialRatio: number },
    private readonly stationAllowance: number,
  ) {
    const { sizes } = new Catalogue(basis.sewer);
    const allowed = sizes.filter((size) => !undersize(basis.sewer, {}, size, town.population));
    this.sizes = allowed.length ? allowed : sizes.slice(-1);
    this.limits = this.sizes.map(() => []);
    this.costs = sewerCosts(basis);
    this.maxDepth = (basis.sewer.max_depth_m ?? Infinity) - DEPTH_IN_HAND;
    this.penalty =
      5 * (stationAllowance + 10 * pumpCost(basis, 1000) + 10 * this.costs.manhole(this.sizes[0], 6)) + 1;
  }

  /** From the outflows of the vertices that drain to it, which must be up to date. */
  outflowOf(vertex: Vertex): Outflow {
    const { outlet, floor, place } = vertex;
    const { flow, pumped, size, lowest, highestStart, ...dryStarts } = this.arrivalsAt(vertex);
    const isFed = lowest < Infinity || vertex.fedBy.some(({ outflow }) => outflow.laid);
    let { cost, excess } = dryStarts;

    let outflow = NOTHING;
    if (isMain(outlet)) {
      if (isFed)
        outflow = this.station(place.ground, outlet, Math.min(lowest, place.ground - 1), flow + pumped);
      else excess++;
    } else if (outlet && (isFed || outlet.street.required)) {
      outflow = isFed
        ? this.pipe(outlet, Math.min(lowest, highestStart), size, flow, pumped)
        : this.alone(outlet);
    }
    const channel = Math.min(outflow.up, lowest, highestStart);
    if (channel < Infinity && !isMain(outlet)) {
      cost += this.costs.manhole(this.sizes[outflow.size], place.ground - channel);
      for (const { back } of vertex.ways) cost += this.dropCost(this.arrivalBy(back).down - channel);
    }
    if (floor !== undefined && lowest < floor) excess += floor - lowest;
    return { ...outflow, cost: outflow.cost + cost, excess: outflow.excess + excess };
  }

  /** What reaches a vertex, with the cost and the excess of the pipes that start dry there. */
  private arrivalsAt(vertex: Vertex) {
    const { outlet, floor } = vertex;
    let flow = 0;
    let pumped = 0;
    let size = 0;
    let cost = 0;
    let excess = 0;
    let lowest = Infinity;
    let highestStart = Infinity;
    for (const way of vertex.ways) {
      const arriving = this.arrivalBy(way.back);
      if (arriving.laid) {
        flow += arriving.flow;
        pumped += arriving.pumped;
        size = Math.max(size, arriving.size);
        lowest = Math.min(lowest, arriving.down);
      } else if (startsDry(way)) {
        const head = this.alone(way);
        highestStart = Math.min(highestStart, head.up - this.basis.sewer.dry_start_step_m);
        cost += head.cost;
        excess +=
          head.excess +
          (isOutfall(vertex) || isMain(outlet) ? 1 : Math.max(0, (floor ?? -Infinity) - head.up));
      }
    }
    for (const { outflow } of vertex.fedBy) pumped += outflow.pumped;
    return { flow, pumped, size, lowest, highestStart, cost, excess };
  }

  private dropCost(step: number): number {
    const isDrop = step < Infinity && step > (this.basis.sewer.drop_above_m ?? Infinity);
    return isDrop ? this.costs.drop(step) : 0;
  }

  /** Any excess at all weighs more than a station. */
  scoreOf({ cost, excess }: Outflow): number {
    return excess > 0 ? cost + this.penalty * (1 + excess) : cost;
  }

  private arrivalBy(way: Way): Outflow {
    return carries(way) ? way.from.outflow : startsDry(way) ? this.alone(way) : NOTHING;
  }

  private alone(way: Way): Outflow {
    return (way.alone ??= this.pipe(way, Infinity, 0, 0, 0));
  }

  private limitsAt(size: number, flow: number): SlopeLimits {
    const step = Math.round(
      Math.log(Math.max(LEAST_FLOW, designFlow(this.basis.sewer, flow)) / LEAST_FLOW) / FLOW_STEP,
    );
    const known = this.limits[size][step];
    if (known) return known;
    const rules = this.basis.sewer;
    const pipe = this.sizes[size];
    const stepped = designFlow(rules, LEAST_FLOW * Math.exp((step - 0.5) * FLOW_STEP));
    return (this.limits[size][step] = slopeLimits(
      rules,
      pipe.diameter,
      manningFor(rules, {}, pipe),
      stepped,
      stepped * Math.exp(FLOW_STEP),
    ));
  }

  private pipe(way: Way, ceiling: number, inletSize: number, inflow: number, pumped: number): Outflow {
    const { length, ground, street } = way;
    const flow = inflow + street.flow;
    // Only one station can be counted on to run, and the estimate does not know how many there are.
    const initial = flow * this.town.initialRatio + pumped / 3;
    const available = (Math.min(ceiling + 1.2, ground.up) - ground.down) / length;
    let size = inletSize;
    let slope: number;
    for (; ; size++) {
      const { cleansing } = this.limitsAt(size, initial);
      const { capacity } = this.limitsAt(size, flow + pumped);
      slope = Math.max(cleansing, capacity);
      if (capacity <= Math.max(cleansing, available) || size === this.sizes.length - 1) break;
    }

    const { diameter, wall } = this.sizes[size];
    const { min_cover_m: cover, min_manhole_depth_m: manholeDepth } = this.basis.sewer;
    const bury = Math.max((cover ?? 0) + diameter + wall, manholeDepth ?? 0);
    const { shares, levels } = ground.dips;
    const fall = slope * length;
    let up = Math.min(ceiling - diameter + this.sizes[inletSize].diameter, ground.up - bury);
    let down = up - fall;
    for (let i = 1; i < shares.length; i++) down = Math.min(down, levels[i] - bury - fall * (1 - shares[i]));
    for (let i = 1; i < shares.length - 1; i++)
      up = Math.min(up, (levels[i] - bury - down * shares[i]) / (1 - shares[i]));
    const excess = Math.max(0, greatestDepth(ground, up, down) + street.margin - this.maxDepth);
    return {
      laid: true,
      flow,
      pumped,
      size,
      up,
      down,
      cost: this.costs.pipe(way, this.sizes[size], up, down),
      excess,
    };
  }

  private station(ground: number, { length, summit, descent }: Main, inlet: number, inflow: number): Outflow {
    const { basis } = this;
    const rules = basis.pumping;
    const smallest = (rules.min_nominal_mm ?? 50) / 1000;
    const pumped = Math.max(
      PUMP_MARGIN * inflow,
      (rules.min_velocity_ms ?? 0) * boreArea(smallest),
      LEAST_FLOW,
    );
    const bore = Math.max(smallest, Math.sqrt(pumped / MAIN_VELOCITY / boreArea(1)));
    const head = Math.max(0, summit - inlet) + rules.outlet_pressure_m + MAIN_GRADIENT * length;
    const power = shaftPower(pumped, head + 1, rules.efficiency);
    const pumps = (1 + (rules.min_standby ?? 0)) * pumpCost(basis, rules.motor_margin * power);
    const { total } = presentValue(
      basis,
      length * this.mainPrice(bore) * (1 + Math.max(0, head - LIGHT_CLASS_HEAD) / DOUBLING_HEAD),
      pumps,
      power,
      (12 * inflow) / pumped,
    );
    const well =
      basis.prices.wet_well_per_m3 *
      Math.max(boreArea(rules.min_well_width_m), 120 * pumped) *
      (ground - inlet + WELL_UNDER_INLET);
    const weighed = this.stationAllowance + DESCENT_WEIGHT * descent * this.mainPrice(bore);
    return {
      laid: true,
      flow: 0,
      pumped,
      size: 0,
      up: Infinity,
      down: Infinity,
      cost: total + well + weighed,
      excess: 0,
    };
  }

  /** A metre of pressure pipe with its trench, priced like the sewer nearest in bore. */
  private mainPrice(bore: number): number {
    const size = this.sizes.findIndex(({ diameter }, i) => diameter >= bore || i === this.sizes.length - 1);
    const price = this.mainPrices.get(size) ?? waterPipeCost(this.basis, this.sizes[size]);
    this.mainPrices.set(size, price);
    return price;
  }
}
