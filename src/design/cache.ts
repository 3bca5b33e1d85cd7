import type { Key } from '../model/elements';

/**
 * Memoizes the steps of a design, so that an edit recomputes only what it affects. Each entry holds a result beside
 * the inputs that it was computed from, and is reused only if every input is identical. The results are therefore
 * those of a full design, and no step has to know what the edit was.
 */
export class DesignCache {
  private readonly steps = new Map<string, (CacheEntry | undefined)[]>();
  /** The number of results that had to be computed. */
  misses = 0;

  step<Result>(name: string): Memoized<Result> {
    const entries = this.steps.get(name) ?? [];
    this.steps.set(name, entries);
    return (key, inputs, compute) => {
      const entry = entries[key];
      if (entry && areSameInputs(entry.inputs, inputs)) return entry.result as Result;
      const result = compute();
      entries[key] = { inputs, result };
      this.misses++;
      return result;
    };
  }
}

interface CacheEntry {
  inputs: readonly unknown[];
  result: unknown;
}

/** `inputs` must list all that `compute` reads. The key is an element's, or 0 for a result about the whole project. */
export type Memoized<Result> = (key: Key, inputs: readonly unknown[], compute: () => Result) => Result;

export const uncached = <Result>(_key: Key, _inputs: readonly unknown[], compute: () => Result) => compute();

export const memoize = <Result>(cache: DesignCache | undefined, step: string): Memoized<Result> =>
  cache?.step(step) ?? uncached;

export function areSameInputs(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
