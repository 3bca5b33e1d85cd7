import { changeBetween, type Change } from '../change';
import type { Alternative, Project } from '../project';

export const alternativeOf = (
  { mode, settings, modelFile, elements, savedDesign }: Project,
  name: string,
): Alternative => ({ name, mode, settings, modelFile, elements, savedDesign });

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

/** The alternatives, with the current design among them under `name` unless it is one of them already. */
export function alternativesWithCurrent(current: Project, name: string): readonly Alternative[] {
  const isKept = current.alternatives.some((one) => isSameDesign(one, current));
  return isKept ? current.alternatives : [...current.alternatives, alternativeOf(current, name)];
}

/** Works on a kept alternative. The current design is kept too, under `spareName` and as `savedDesign` records it. */
export function openAlternative(
  project: Project,
  chosen: Alternative,
  spareName: string,
  savedDesign = project.savedDesign,
): Change {
  const alternatives = alternativesWithCurrent({ ...project, savedDesign }, spareName);
  return changeBetween(project, { ...projectAs(project, chosen), alternatives });
}

/** The first name that no alternative has, from a count of them upward. */
export function freeAlternativeName({ alternatives }: Project, nameOf: (number: number) => string): string {
  let number = alternatives.length + 1;
  while (alternatives.some(({ name }) => name === nameOf(number))) number++;
  return nameOf(number);
}
