import { velocityHead } from '../../hydraulics/head-loss';
import {
  availableNpsh,
  dutyFlow,
  pumpHead,
  shaftPower,
  specificSpeed,
  standardMotor,
  together,
} from '../../hydraulics/pump';
import type { Node } from '../../model/elements';
import type { Basis } from '../../standards/codes';
import type { Age } from '../../standards/pumped-pipes';
import { headFor } from './head';
import type { Task } from './lay-main';
import type { Plan } from './plan';
import type { Main, Pumps } from './results';
import { suctionDiameter } from './well';

/** An entry, a gate and a 90° bend. */
const SUCTION_FITTINGS = 0.5 + 0.19 + 0.9;
export const LEAST_HEAD = 0.1;

/** The duty points, power and suction of the pumps on a main. `mouth` is where they sit unless the station says. */
export function ratePumps(
  rules: Basis['pumping'],
  station: Node,
  { duty, inSeries }: Plan,
  { route, suction }: Task,
  { segments, flow, head }: Main,
  mouth: number,
): Pumps {
  const each = (total: number, lift: number, count: number) =>
    inSeries ? ([total, lift / count] as const) : ([total / count, lift] as const);
  const [ownFlow, ownHead] = each(flow, Math.max(LEAST_HEAD, head.total), duty);
  const curve = station.curve ?? [[ownFlow, ownHead]];
  const system = (age: Age) => (at: number) => headFor(route, segments, suction, at, age).total;
  const points = Array.from({ length: duty + 1 }, (_, i) => {
    const pumps = together(pumpHead(curve), i + 1, inSeries);
    const aged = dutyFlow(pumps, system('aged'));
    const fresh = dutyFlow(pumps, system('new'));
    return {
      pumps: i + 1,
      flow: aged,
      head: system('aged')(aged),
      newFlow: fresh,
      newHead: system('new')(fresh),
    };
  });

  // A generic curve says nothing true of the new pipe.
  const running = points
    .slice(inSeries ? duty - 1 : 0, duty)
    .flatMap((point) => [
      each(point.flow, point.head, point.pumps),
      ...(station.curve ? [each(point.newFlow, point.newHead, point.pumps)] : []),
    ]);
  const efficiency = station.efficiency ?? rules.efficiency;
  const motorNeed = rules.motor_margin * Math.max(0, ...running.map((at) => shaftPower(...at, efficiency)));
  const most = Math.max(...running.map(([at]) => at));
  const diameter = suctionDiameter(running[0][0]);
  return {
    curve,
    generic: !station.curve,
    points,
    efficiency,
    power: shaftPower(flow, Math.max(0, head.total), efficiency),
    motorNeed,
    motor: standardMotor(motorNeed),
    specificSpeed: flow ? specificSpeed(rules.speed_rpm, ownFlow, ownHead) : undefined,
    greatestFlow: most,
    suctionDiameter: diameter,
    npsh: availableNpsh(
      route.grounds[0],
      suction - (station.pumpLevel ?? mouth),
      SUCTION_FITTINGS * velocityHead(most, diameter),
    ),
  };
}
