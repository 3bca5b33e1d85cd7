import { footOnPath } from '../../geo/plane';
import type { Position } from '../../geo/position';
import type { WorkCalculation } from './work';

/** Whether sewage can reach ponds where they are set out. Each row is dug with its rim at the mean of its ground. */

type Ring = readonly Position[];

/** The inlet works of a plant span this much; any further, and a sewer must be drawn. */
const LONGEST_INLET = 60;
/** A dike can be raised by this much without anyone's designing it. */
const LEVEL_TOLERANCE = 0.25;
/** Ground that varies more than this across a pond needs cuts and dams that are works of their own. */
const GREATEST_RELIEF = 8;

export function checkPondSite(
  calculation: WorkCalculation<'ponds'>,
  rows: readonly (readonly Ring[])[],
  freeboard: number,
): void {
  const { job, node } = calculation;
  const groundsOf = (ring: Ring) =>
    ring.slice(1).flatMap((corner) => job.ground.at(corner)?.level ?? calculation.ground ?? []);
  const grounds = rows.map((row) => row.map(groundsOf));
  const [first, second] = grounds.map((row) => mean(row.flat()) - freeboard);
  const arrival = arrivalLevel(calculation);
  if (first > arrival) calculation.report('ponds_above_sewer', first, arrival);
  if (second > first + LEVEL_TOLERANCE) calculation.report('ponds_uphill', second, first);

  const relief = Math.max(...grounds.flat().map((levels) => Math.max(...levels) - Math.min(...levels)));
  if (relief > GREATEST_RELIEF) calculation.report('ponds_on_slope', relief);
  const distance = Math.min(...rows[0].map((ring) => footOnPath(ring, node.position).gap));
  if (distance > LONGEST_INLET) calculation.report('ponds_far', distance);
}

const mean = (values: readonly number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** A sewer's invert. A force main lifts to the water that it is told of, or else can end in a box at the ground. */
function arrivalLevel({ job, node, ground = Infinity }: WorkCalculation<'ponds'>): number {
  const byGravity = job.network.linksInto(node.key).some(({ kind }) => kind === 'sewer');
  return byGravity
    ? (job.nodes.get(node.key)?.invert ?? Infinity)
    : Math.max(ground, node.tailwater ?? -Infinity);
}
