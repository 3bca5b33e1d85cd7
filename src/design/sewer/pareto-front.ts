import { compareScores, type Option } from './problem';

/** More than this changes no benchmark. */
const KEPT_PER_SIZE = 8;

const crown = ({ invertDown, size }: Option) => invertDown + size.diameter;

/** The options that no other beats on size, level and cost at once, highest crown first. */
export function paretoFront(options: Option[]): Option[] {
  options.sort((a, b) => crown(b) - crown(a) || compareScores(a, b));
  const front: Option[] = [];
  for (const option of options) {
    const beaten = front.some(
      (other) =>
        other.size.diameter <= option.size.diameter &&
        other.invertDown >= option.invertDown - 1e-9 &&
        compareScores(other, option) <= 0,
    );
    if (!beaten) front.push(option);
  }
  if (front.length <= KEPT_PER_SIZE) return front;
  const kept = new Set<Option>();
  for (const size of new Set(front.map((option) => option.size))) {
    for (const option of thinned(front.filter((option) => option.size === size))) kept.add(option);
  }
  return front.filter((option) => kept.has(option));
}

/** Keeps the highest and the best, and drops those that lie closest below a neighbour in cost. */
function thinned(options: Option[]): Option[] {
  while (options.length > KEPT_PER_SIZE) {
    let cheapestLoss = Infinity;
    let dropped = 1;
    for (let i = 1; i < options.length - 1; i++) {
      const higher = options[i - 1];
      const option = options[i];
      const lower = options[i + 1];
      // The area that this option cuts from under the staircase of its neighbours.
      const saving = Math.abs(higher.cost - option.cost) + 1e6 * (higher.fault - option.fault);
      const loss = saving * (option.invertDown - lower.invertDown);
      if (loss < cheapestLoss) [cheapestLoss, dropped] = [loss, i];
    }
    options.splice(dropped, 1);
  }
  return options;
}
