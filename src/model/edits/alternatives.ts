import { changeBetween, type Change } from '../change';
import type { Alternative, Project } from '../project';

export const alternativeOf = (
  { mode, settings, modelFile, elements }: Project,
  name: string,
): Alternative => ({ name, mode, settings, modelFile, elements });

export const projectAs = (project: Project, { name, ...design }: Alternative): Project => ({
  ...project,
  ...design,
});

/** By content, since a project that has been stored shares nothing with its alternatives. */
export function isSameDesign(a: Omit<Alternative, 'name'>, b: Omit<Alternative, 'name'>): boolean {
  const sorted = (_: string, value: unknown) =>
    value && typeof value === 'object' && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([x], [y]) => (x < y ? -1 : 1)))
      : value;
  const same = (x: unknown, y: unknown) => x === y || JSON.stringify(x, sorted) === JSON.stringify(y, sorted);
  if (
    a.mode !== b.mode ||
    a.elements.size !== b.elements.size ||
    !same(a.settings, b.settings) ||
    !same(a.modelFile, b.modelFile)
  )
    return false;
  if (a.elements !== b.elements)
    for (const [key, element] of a.elements) if (!same(element, b.elements.get(key))) return false;
  return true;
}

/** Works on a kept alternative. The design in hand is kept too, under `spareName`, unless it is one of them already. */
export function openAlternative(project: Project, chosen: Alternative, spareName: string): Change {
  const isKept = project.alternatives.some((one) => isSameDesign(one, project));
  const alternatives = isKept
    ? project.alternatives
    : [...project.alternatives, alternativeOf(project, spareName)];
  return changeBetween(project, { ...projectAs(project, chosen), alternatives });
}
