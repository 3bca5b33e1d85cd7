import type { Key } from '../../model/elements';
import type { Pipe } from './pipe';

/** Pipes by the key of a node. */
export type ByNode = (Pipe[] | undefined)[];

/** The pipes that lie on a ring of arrows, by Kosaraju's strongly connected components. */
export function pipesOnCycles(pipes: readonly Pipe[], leaving: ByNode, arriving: ByNode): Pipe[] {
  const finished: Key[] = [];
  const seen = new Set<Key>();
  for (const {
    link: { from: start },
  } of pipes) {
    if (seen.has(start)) continue;
    seen.add(start);
    const stack = [{ node: start, tried: 0 }];
    while (stack.length) {
      const top = stack[stack.length - 1];
      const next = leaving[top.node]?.[top.tried++]?.link.to;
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
      for (const pipe of arriving[node] ?? []) {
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
