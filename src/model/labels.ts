import { isLink, isNode, type Element } from './elements';
import type { Kind } from './kinds';

const PREFIXES: Record<Kind, string> = {
  manhole: 'BZ-',
  outfall: 'D-',
  lift_station: 'EB-',
  junction: 'N-',
  source: 'F-',
  tank: 'R-',
  break_chamber: 'CRP-',
  sewer: 'T-',
  force_main: 'LI-',
  water: 'TA-',
  pump: 'B-',
  valve: 'V-',
  service_area: 'A-',
  building: 'L-',
};

/** A node and a link may share a label, as they do in most models; two nodes may not. */
export function familyOf(element: Element): 'node' | 'link' | 'load' {
  return isNode(element) ? 'node' : isLink(element) ? 'link' : 'load';
}

/** Hands out unused labels that carry on the numbering which each kind already has. */
export class Labels {
  private readonly taken = new Set<string>();
  private readonly series = new Map<Kind, { prefix: string; digits: number; last: number }>();

  constructor(elements: Iterable<Pick<Element, 'id' | 'kind'>>) {
    for (const { id, kind } of elements) {
      this.taken.add(id);
      const [, prefix, digits] = /^(\D{0,12})(\d{1,9})$/.exec(id) ?? [];
      if (digits && Number(digits) > (this.series.get(kind)?.last ?? -1)) {
        this.series.set(kind, { prefix, digits: digits.length, last: Number(digits) });
      }
    }
  }

  prefixOf(kind: Kind): string {
    return this.series.get(kind)?.prefix ?? PREFIXES[kind];
  }

  next(kind: Kind): string {
    const series = this.series.get(kind) ?? { prefix: PREFIXES[kind], digits: 1, last: 0 };
    this.series.set(kind, series);
    let label: string;
    do label = series.prefix + String(++series.last).padStart(series.digits, '0');
    while (this.taken.has(label));
    this.taken.add(label);
    return label;
  }
}
