import { boreArea } from '../../hydraulics/head-loss';
import { shaftPower } from '../../hydraulics/pump';
import type { Node } from '../../model/elements';
import type { PumpedPipe, Series } from '../../standards/pumped-pipes';
import { presentValue, pumpCost, segmentsCost } from './station-costs';
import { keepsSize, type Job } from '../job';
import { heaviest, layMain, type Task } from './lay-main';
import type { MainSizes } from './main-sizes';
import type { Plan } from './plan';
import type { Main, MainOption } from './results';

/** Flows and velocities within this share of a limit keep it. */
export const TOLERANCE = 0.002;
/** Sizes whose velocity is outside these are not worth comparing. */
const SLOWEST = 0.3;
const FASTEST = 4.5;

export const hoursOf = ({ dailyVolume }: Plan, flow: number) => Math.min(24, dailyVolume / flow / 3600);

/** Each rule that a main breaks, gravest first, and by what share. */
function faultsOf({ basis: { pumping } }: Job, plan: Plan, main: Main) {
  const shares: [NonNullable<MainOption['fault']>, number][] = [
    ['pump_too_small', main.flow ? 1 - main.flow / plan.needed - TOLERANCE : 1],
    ['surge_class', main.overload / (heaviest(main.segments).rating ?? Infinity)],
    ['max_main_velocity', main.fastest / (pumping.max_velocity_ms ?? Infinity) - 1 - TOLERANCE],
    ['min_main_velocity', 1 - main.slowest / (pumping.min_velocity_ms ?? 0) - TOLERANCE],
  ];
  return shares.filter(([, share]) => share > 0);
}

/**
 * Compares the sizes on offer by present value, and adopts the cheapest that breaks no rule, or else the one that
 * breaks them least. A kept size is adopted whatever it costs. Undefined if there is no size to lay.
 */
export function chooseMain(job: Job, station: Node, plan: Plan, task: Task, sizes: MainSizes) {
  const { basis } = job;
  const rules = basis.pumping;
  const { stretches } = task;
  const isKept = stretches.map(({ link }) => keepsSize(job, link));
  const kept = stretches.map((stretch, i) => (isKept[i] ? sizes.kept(stretch) : undefined));
  if (kept.some((classes, i) => isKept[i] && !classes)) return undefined;
  const allKept = isKept.every(Boolean);

  function tried(classes: readonly (readonly PumpedPipe[])[]) {
    const mayScour = plan.flowReason !== 'locked' && classes.every(([pipe]) => sizes.isSmallest(pipe));
    const main = layMain(task, classes, mayScour ? (rules.min_velocity_ms ?? 0) : 0);
    const power = shaftPower(main.flow, Math.max(0, main.head.total), station.efficiency ?? rules.efficiency);
    const pumps = (plan.duty + plan.standby) * pumpCost(basis, (rules.motor_margin * power) / plan.duty);
    const faults = faultsOf(job, plan, main);
    const designed = main.segments.filter(
      ({ link }) => !stretches.some((one, i) => one.link.key === link && isKept[i]),
    );
    const option: MainOption = {
      pipe: heaviest(designed.length ? designed : main.segments),
      velocity: main.fastest,
      head: main.head.total,
      surge: main.surge,
      value: presentValue(basis, segmentsCost(basis, main.segments), pumps, power, hoursOf(plan, main.flow)),
      fault: faults[0]?.[0],
      adopted: false,
    };
    // A fault of the pumps' own is the same in every size, and must not decide among them.
    const own = faults.filter(([fault]) => task.pumps || fault !== 'pump_too_small');
    return { main, option, breach: own.reduce((sum, [, share]) => sum + share, 0) };
  }
  const laid = (series: Series) =>
    tried(stretches.map(({ link }, i) => (!allKept && kept[i]) || sizes.classesOf(link, series)));

  const { offered } = sizes;
  const velocityIn = ([{ diameter }]: Series) => task.flow / boreArea(diameter);
  const worthwhile = offered.filter(
    (series) =>
      task.pumps ||
      (velocityIn(series) < Math.max(FASTEST, rules.max_velocity_ms ?? 0) &&
        (velocityIn(series) > Math.min(SLOWEST, rules.min_velocity_ms ?? 0) || sizes.isSmallest(series[0]))),
  );
  const trials = (worthwhile.length ? worthwhile : offered).map(laid);
  const best = allKept
    ? tried(kept.map((classes) => classes ?? []))
    : trials.toSorted((a, b) => a.breach - b.breach || a.option.value.total - b.option.value.total)[0];
  if (!best) return undefined;
  best.option.adopted = true;
  const isRival = ({ main, option }: typeof best) =>
    main.fastest > SLOWEST &&
    main.slowest < FASTEST &&
    !option.adopted &&
    Math.abs(option.value.total - best.option.value.total) > 0.01;
  return { main: best.main, options: [best, ...trials.filter(isRival)].map(({ option }) => option) };
}
