import type { Key } from '../../model/elements';
import type { PumpCurve } from '../../model/field-spec';
import type { PumpedPipe } from '../../standards/pumped-pipes';
import type { Inflows } from '../demand/flows';
import type { Kept } from '../job';

export interface Well {
  method: 'quadratic' | 'cycle' | 'least' | 'given';
  /** From the stop to the first start. */
  volume: number;
  width: number;
  /** Undefined if it is round. */
  length?: number;
  area: number;
  levels: { floor: number; mouth: number; stop: number; starts: number[]; overflow: number; inlet: number };
}

/** A line's long section. The pipe lies at the project's cover, and the first point is at the pumps. */
export interface Route {
  chainages: number[];
  grounds: number[];
  levels: number[];
  /** The points that are higher than all beyond them, since only those can govern the head. */
  summits: number[];
  /** The level of the discharge, and the pressure asked for there. */
  outlet: number;
  outletPressure: number;
  /** The sum of the fittings' coefficients; and, in its place, their share of the friction. */
  fittings: number;
  fittingShare: number;
}

/** A length of one link in one class. */
export interface MainSegment {
  link: Key;
  from: number;
  to: number;
  pipe: PumpedPipe;
}

export interface Head {
  lift: number;
  friction: number;
  fittings: number;
  outlet: number;
  total: number;
  /** The chainage of the summit that sets the head, if one does. */
  summit?: number;
}

export interface PresentValue {
  pipe: number;
  pumps: number;
  replacement: number;
  energy: number;
  upkeep: number;
  total: number;
}

/** A main in one choice of pipes, with all duty pumps running. */
export interface Main {
  segments: MainSegment[];
  /** In the aged pipe. It is 0 if the pumps cannot lift. */
  flow: number;
  /** In the new pipe, where a maker's curve says what that is. */
  greatestFlow: number;
  /** The pumps were enlarged to scour the smallest pipe allowed. */
  scouring: boolean;
  head: Head;
  /** The steady grade line, at each point of the route. */
  grades: Float64Array;
  surge: number;
  slowest: number;
  fastest: number;
  /** By how much the pressure with surge passes the class, at the worst place; negative if it holds. */
  overload: number;
}

export interface MainOption {
  /** The heaviest pipe in it. */
  pipe: PumpedPipe;
  velocity: number;
  head: number;
  surge: number;
  value: PresentValue;
  fault?: 'pump_too_small' | 'surge_class' | 'min_main_velocity' | 'max_main_velocity';
  adopted: boolean;
}

export interface DutyPoint {
  pumps: number;
  flow: number;
  head: number;
  newFlow: number;
  newHead: number;
}

export interface Pumps {
  /** Of one pump; a generic one unless the station has a maker's. */
  curve: PumpCurve;
  generic: boolean;
  /** For one pump, two, and so on to one more than the duty pumps. */
  points: DutyPoint[];
  efficiency: number;
  /** At the shaft, of all duty pumps. */
  power: number;
  /** Of one pump at its hardest, with the margin. */
  motorNeed: number;
  motor?: number;
  specificSpeed?: number;
  /** Of one pump, wherever it runs. */
  greatestFlow: number;
  suctionDiameter: number;
  npsh: number;
}

export interface Valve {
  kind: 'air_valve' | 'washout';
  chainage: number;
  level: number;
}

/** All that is known once the main has a route, a size and a flow. */
export interface Pumping {
  route: Route;
  /** The lowest water level on the suction side. */
  suction: number;
  main: Main;
  /** The head in new pipe, at the same flow. */
  newHead: number;
  options: MainOption[];
  pumps: Pumps;
  valves: Valve[];
  /** Where the down-surge takes the pressure below the atmosphere's. */
  vacuums: [from: number, to: number][];
  criticalTime: number;
  hours: number;
}

export interface Station {
  links: Key[];
  /** It pumps clean water to a tank, and has no wet well. */
  clean: boolean;
  inflows: Inflows;
  duty: number;
  standby: number;
  inSeries: boolean;
  flowReason: 'quadratic' | 'peak' | 'supply' | 'scour' | 'curve' | 'locked';
  /** Of all duty pumps. */
  flow?: number;
  well?: Well;
  cycle?: { firstFlow: number; shortest: number; startsAnHour: number; retention: number };
  pumping?: Pumping;
  cost?: number;
}

/** One link's share of a pumped main. */
export interface PumpedLink {
  station: Key;
  /** The chainage at which it starts. */
  start: number;
  length: number;
  /** Its heaviest pipe, and the rest as they are laid along it. */
  size?: PumpedPipe;
  segments: MainSegment[];
  valves?: Valve[];
  reason?: Kept | 'present_value';
  flow?: number;
  velocity?: number;
  headloss?: number;
  surge?: number;
  maxPressure?: number;
  cost?: number;
}
