import type { Job } from '../job';
import type { Results } from '../results';
import { Bill, type Item } from './bill';
import { takeOffSewers, takeOffStations, takeOffWater } from './take-off';

export interface Budget {
  items: Item[];
  direct: number;
  overhead: number;
  tax: number;
  total: number;
  /** Some price in it is still Rasante's. */
  illustrative: boolean;
}

export type Designed = Omit<Results, 'budget'>;

const cents = (value: number) => Math.round(value * 100) / 100;

/** Quantities and prices are rounded before they are multiplied, so that a reader's calculator agrees. */
export function budgetOf(job: Job, results: Designed): Budget {
  const { prices } = job.basis;
  const bill = new Bill(job.basis, job.project.settings);
  takeOffSewers(bill, job, results);
  takeOffStations(bill, job, results);
  takeOffWater(bill, job, results);
  for (const { node, items } of results.works) {
    const label = job.network.node(node).id;
    for (const { name, unit, size, quantity, amount, price } of items)
      bill.add(
        { chapter: 'works', name, unit, size, label, illustrative: bill.isIllustrative(price) },
        quantity,
        amount,
      );
  }
  for (const [i, { name, cost }] of (prices.lump_sums ?? []).entries())
    bill.add(
      { chapter: 'other', name: 'lump', label: name, order: i, unit: 'lump', illustrative: false },
      1,
      cost,
    );

  const items = bill.items().map((item) => {
    const quantity = cents(item.quantity);
    const price = cents(item.amount / item.quantity);
    return { ...item, quantity, price, amount: cents(quantity * price) };
  });
  const direct = cents(items.reduce((sum, { amount }) => sum + amount, 0));
  const overhead = cents((direct * prices.overhead_percent) / 100);
  const tax = cents(((direct + overhead) * prices.tax_percent) / 100);
  const illustrative = !items.length || items.some((item) => item.illustrative);
  return { items, direct, overhead, tax, total: cents(direct + overhead + tax), illustrative };
}
