import { boundsOf, type Position } from '../../geo/position';
import { message, type MessageKey, type Params } from '../../i18n/messages';
import type { Remark, Target } from '../input-error';
import { someOf } from './layer';

/** One of the things that a line of the report counts. Its name may be known only once ids are settled. */
export interface Item {
  name: string | (() => string);
  target?: Target;
}

type Kind = 'note' | 'caution';

/** Collects what an import did, one line for each kind of thing. */
export class Report {
  private readonly tallies = new Map<string, { remark: Remark; items: Item[] }>();
  private readonly sizes = new Set<string>();

  constructor(readonly notes: Remark[]) {}

  add(
    kind: Kind,
    file: string | undefined,
    key: MessageKey,
    params?: Params,
    targets?: readonly Target[],
  ): void {
    this.notes.push({
      file,
      message: message(key, params),
      caution: kind === 'caution' || undefined,
      targets,
    });
  }

  /** The message gets `count` and `list`. */
  count(kind: Kind, file: string | undefined, key: MessageKey, item: Item, params?: Params): void {
    const slot = `${file} ${key} ${params ? JSON.stringify(params) : ''}`;
    const tally = this.tallies.get(slot) ?? {
      remark: { file, message: message(key, params), caution: kind === 'caution' || undefined },
      items: [],
    };
    // Both ends of one pipe count once.
    const last = tally.items.at(-1);
    if (item.name !== last?.name || String(item.target) !== String(last.target)) tally.items.push(item);
    this.tallies.set(slot, tally);
  }

  /** Says once how each way of writing a size was read. */
  size(file: string, written: string, millimetres = NaN): void {
    const name = `${written} → ${Number(millimetres.toFixed(1))} mm`;
    if (!this.sizes.has(file + name)) this.count('note', file, 'note.sizes', { name });
    this.sizes.add(file + name);
  }

  finish(): void {
    for (const { remark, items } of this.tallies.values()) {
      const list = someOf(
        items.map(({ name }, i) => (typeof name === 'string' ? name : i < 8 ? name() : '')),
      );
      const params = { ...remark.message.params, count: items.length, list };
      const targets = items.flatMap(({ target }) => (target === undefined ? [] : [target]));
      this.notes.push({ ...remark, message: message(remark.message.key, params), targets });
    }
    this.tallies.clear();
  }
}

export function extentOf(positions: Iterable<Position>): Target[] {
  const bounds = boundsOf(positions);
  return bounds ? [bounds] : [];
}
