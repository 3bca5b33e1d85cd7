import type { Key } from '../../model/elements';
import type { Pipe } from './pipe';

/** The pipes that lie on a ring of arrows, by Kosaraju's strongly connected components. */
export function pipesOnCycles(leaving: Map<Key, Pipe[]>, arriving: Map<Key, Pipe[]>): Pipe[] {
  const finished: Key[] = [];
  const seen = new Set<Key>();
  for (const start of leaving.keys()) {
    if (seen.has(start)) continue;
    seen.add(start);
    const stack = [{ node: start, tried: 0 }];
    while (stack.length) {
      const top = stack[stack.length - 1];
      const next = leaving.get(top.node)?.[top.tried++]?.link.to;
      if (next === undefined) {
        finished.push(top.node);
        stack.pop();
      } else if (!seen.has(next)) {
        seen.add(next);
        stack.push({ node: next, tried: 0 });
      }
    }
  }

  const component = new Map<Key, Key>();
  const found: Pipe[] = [];
  for (const root of finished.reverse()) {
    if (component.has(root)) continue;
    component.set(root, root);
    const members = [root];
    for (const node of members) {
      for (const pipe of arriving.get(node) ?? []) {
        const { from } = pipe.link;
        if (!component.has(from)) {
          component.set(from, root);
          members.push(from);
        }
        if (component.get(from) === root) found.push(pipe);
      }
    }
  }
  return found;
}
