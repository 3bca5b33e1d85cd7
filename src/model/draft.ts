import type { Position } from '../geo/position';
import { applyPatch, type Change } from './change';
import { isLink, isNode, type Element, type Key, type Link, type Node } from './elements';
import type { Kind } from './kinds';
import { Labels } from './labels';
import type { Project } from './project';

/** Collects the steps of one edit without touching the project. */
export class Draft {
  private readonly written = new Map<Key, Element | undefined>();
  private labels?: Labels;
  private lastKey?: Key;
  private built?: Project;

  constructor(readonly project: Project) {}

  get(key: Key): Element | undefined {
    return this.written.has(key) ? this.written.get(key) : this.project.elements.get(key);
  }

  node(key: Key): Node {
    const element = this.get(key);
    if (!element || !isNode(element)) throw new Error(`No node has key ${key}`);
    return element;
  }

  link(key: Key): Link {
    const element = this.get(key);
    if (!element || !isLink(element)) throw new Error(`No link has key ${key}`);
    return element;
  }

  path(link: Link): Position[] {
    return [this.node(link.from).position, ...link.bends, this.node(link.to).position];
  }

  put<E extends Element>(element: E): E {
    this.written.set(element.key, element);
    this.built = undefined;
    return element;
  }

  remove(key: Key): void {
    this.written.set(key, undefined);
    this.built = undefined;
  }

  /** The project as the steps so far would leave it. */
  result(): Project {
    return (this.built ??= applyPatch(this.project, { fields: {}, elements: this.written }));
  }

  newKey(): Key {
    if (this.lastKey === undefined) {
      this.lastKey = 0;
      for (const key of this.project.elements.keys()) this.lastKey = Math.max(this.lastKey, key);
    }
    return ++this.lastKey;
  }

  newLabel(kind: Kind): string {
    this.labels ??= new Labels(this.project.elements.values());
    return this.labels.next(kind);
  }

  /** The key, label and kind of a new element. */
  identify<K extends Kind>(kind: K): { key: Key; id: string; kind: K } {
    return { key: this.newKey(), id: this.newLabel(kind), kind };
  }

  change(): Change {
    const after = [...this.written].filter(([key, element]) => this.project.elements.get(key) !== element);
    return {
      before: { fields: {}, elements: new Map(after.map(([key]) => [key, this.project.elements.get(key)])) },
      after: { fields: {}, elements: new Map(after) },
    };
  }
}

export function edit(project: Project, steps: (draft: Draft) => void): Change {
  const draft = new Draft(project);
  steps(draft);
  return draft.change();
}
