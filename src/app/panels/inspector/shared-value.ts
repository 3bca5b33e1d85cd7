export const MIXED = Symbol('mixed');

/** The value that all the items have, or MIXED. */
export function sharedValue<Item, Value>(
  items: readonly Item[],
  of: (item: Item) => Value,
): Value | typeof MIXED {
  const first = of(items[0]);
  return items.every((item) => of(item) === first) ? first : MIXED;
}
