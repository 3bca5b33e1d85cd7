import type { Element, Key } from './elements';
import type { Project, ProjectFields } from './project';

/** One side of a change: the fields and elements that differ. An undefined element does not exist. */
export interface Patch {
  fields: Partial<ProjectFields>;
  elements: ReadonlyMap<Key, Element | undefined>;
}

/** One record serves undo and redo. */
export interface Change {
  before: Patch;
  after: Patch;
}

/** How each set of elements came from the one before it, which spares comparing the two. */
const origins = new WeakMap<Project['elements'], { parent: WeakRef<Project['elements']>; changed: Key[] }>();

export function applyPatch(project: Project, patch: Patch): Project {
  if (!patch.elements.size) return { ...project, ...patch.fields };
  const elements = new Map(project.elements);
  for (const [key, element] of patch.elements) {
    if (element) elements.set(key, element);
    else elements.delete(key);
  }
  origins.set(elements, { parent: new WeakRef(project.elements), changed: [...patch.elements.keys()] });
  return { ...project, ...patch.fields, elements };
}

/** The patch that turns one project into another. Elements and fields are compared by identity. */
export function patchBetween(from: Project, to: Project): Patch {
  const { elements: target, ...fields } = to;
  const elements = new Map<Key, Element | undefined>();
  const origin = origins.get(target);
  if (origin?.parent.deref() === from.elements) {
    for (const key of origin.changed)
      if (from.elements.get(key) !== target.get(key)) elements.set(key, target.get(key));
  } else if (from.elements !== target) {
    for (const [key, element] of target) if (from.elements.get(key) !== element) elements.set(key, element);
    for (const key of from.elements.keys()) if (!target.has(key)) elements.set(key, undefined);
  }
  const changed = Object.entries(fields).filter(
    ([name, value]) => from[name as keyof ProjectFields] !== value,
  );
  return { fields: Object.fromEntries(changed), elements };
}

export function changeBetween(from: Project, to: Project): Change {
  return { before: patchBetween(to, from), after: patchBetween(from, to) };
}

export function isEmpty({ after }: Change): boolean {
  return !after.elements.size && !Object.keys(after.fields).length;
}
