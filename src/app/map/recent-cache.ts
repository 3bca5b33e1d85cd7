/** A least-recently-used cache of promises, which drops one that fails. */
export function recentCache<Value>(size: number) {
  const entries = new Map<string, Promise<Value>>();
  return (key: string, make: () => Promise<Value>): Promise<Value> => {
    const entry = entries.get(key) ?? make();
    entries.delete(key);
    entries.set(key, entry);
    entry.catch(() => entries.delete(key));
    for (const oldest of entries.keys()) if (entries.size > size) entries.delete(oldest);
    return entry;
  };
}
