import type { Key } from '../model/elements';

/**
 * What one run of the design leaves for the next, so that an edit redoes only what it affects. Each step keeps its
 * answer for each element beside everything that the answer was worked from, and takes it back only if all of that is
 * the very same. So results are those of a full redesign, and nothing has to know what an edit was.
 */
export class Memory {
  private readonly steps = new Map<string, (Remembered | undefined)[]>();
  /** How many answers have had to be worked out. */
  redone = 0;

  step<Answer>(name: string): Recall<Answer> {
    const known = this.steps.get(name) ?? [];
    this.steps.set(name, known);
    return (key, from, work) => {
      const last = known[key];
      if (last && isSame(last.from, from)) return last.answer as Answer;
      const answer = work();
      known[key] = { from, answer };
      this.redone++;
      return answer;
    };
  }
}

interface Remembered {
  from: readonly unknown[];
  answer: unknown;
}

/** `from` lists all that `work` reads. The key is an element's, or 0 for an answer about the whole project. */
export type Recall<Answer> = (key: Key, from: readonly unknown[], work: () => Answer) => Answer;

export const afresh = <Answer>(_key: Key, _from: readonly unknown[], work: () => Answer) => work();

export const recall = <Answer>(memory: Memory | undefined, step: string): Recall<Answer> =>
  memory?.step(step) ?? afresh;

export function isSame(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
