import type { Point, Position } from '../../geo/position';
import type { Key, Node } from '../../model/elements';
import { withDefaults, type Given, type Inputs, type WorkKind } from '../../model/works';
import { finding, type Rule } from '../../standards/findings';
import type { Heading, PriceName } from '../budget/bill';
import type { Job } from '../job';
import { Calculation, type Step } from './calculation';

export interface WorkItem extends Pick<Heading, 'name' | 'unit' | 'size'> {
  quantity: number;
  amount: number;
  /** The price that it rests on. */
  price: PriceName;
}

/** A work as sized. Everything that shows it reads this, so a new work needs only its inputs and its calculation. */
export interface Work {
  kind: WorkKind;
  node: Key;
  /** The inputs as used, given or worked out. */
  used: Given;
  steps: Step[];
  items: WorkItem[];
  cost: number;
  /** A day's running totals of what enters and leaves, by the hour. */
  massCurve?: { supplied: Point[]; drawn: Point[] };
  /** Outlines on the map, the point that they turn about, and the handle that turns them. */
  footprint?: { rings: Position[][]; anchor: Position; handle: Position };
}

export const valueOf = ({ steps }: Pick<Work, 'steps'>, name: Step['name']) =>
  steps.find((step) => step.name === name)?.value;

/** The calculation that sizes one work. */
export class WorkCalculation<Kind extends WorkKind> extends Calculation {
  readonly inputs: Inputs<Kind>;
  readonly work: Work;

  constructor(
    kind: Kind,
    readonly job: Job,
    readonly node: Node,
  ) {
    super();
    this.inputs = withDefaults(kind, node.works?.[kind] ?? {});
    this.work = { kind, node: node.key, used: { ...this.inputs }, steps: this.steps, items: [], cost: 0 };
  }

  get ground(): number | undefined {
    return this.job.nodes.get(this.node.key)?.ground;
  }

  /** Records the values that free inputs took. */
  use(values: Given): void {
    this.work.used = { ...this.work.used, ...values };
  }

  /** Value and limit are in SI. */
  report(rule: Rule, value?: number, limit?: number): void {
    this.job.findings.push(finding(rule, this.node.key, value, limit));
  }

  /** Nothing is paid for at a node that exists. */
  addCostItem(
    name: WorkItem['name'],
    unit: WorkItem['unit'],
    quantity: number,
    price: PriceName,
    rest: Partial<WorkItem> = {},
  ): void {
    if (this.node.existing) return;
    const item = { name, unit, quantity, price, amount: quantity * this.job.basis.prices[price], ...rest };
    this.work.items.push(item);
    this.work.cost += item.amount;
  }
}

export const calculationFor = <Kind extends WorkKind>(kind: Kind, job: Job, node: Node) =>
  node.works?.[kind] && new WorkCalculation(kind, job, node);
