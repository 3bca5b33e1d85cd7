import { isLink, isNode, withLock, type Element, type Key, type Link, type Node } from './elements';
import type { Mode, Project } from './project';
import type { Works } from './works';

/** The numbers that a design chooses, by the element attribute that would state them. */
export const CHOSEN_NUMBERS = [
  'diameter',
  'invertUp',
  'invertDown',
  'pumpFlow',
  'dutyPumps',
  'standbyPumps',
  'wellVolume',
  'wellWidth',
  'wellLength',
  'tower',
  'levelMax',
  'tankDiameter',
] as const;

export type ChosenNumber = (typeof CHOSEN_NUMBERS)[number];

/** What a design chose for one element. */
export interface ChosenValues
  extends
    Partial<Record<ChosenNumber, number>>,
    Pick<Link, 'nominal' | 'material' | 'classes' | 'startsDry'> {
  key: Key;
  /** A link's nodes. Its values no longer hold once it is split or turned. */
  ends?: readonly [from: Key, to: Key];
  works?: Works;
}

/**
 * A design as it stood when its project was saved. It lies beside the elements, so that the sizes and levels which
 * the user gave as inputs are kept too.
 */
export interface SavedDesign {
  elements: readonly ChosenValues[];
  /** The budget's total. */
  total: number;
}

/**
 * The project with its saved design written into the elements. Values that count only while locked are always
 * locked; with `lockPipes`, so are the pipes' sizes and inverts, and a redesign then leaves them as they are.
 */
export function withSavedDesign(project: Project, { lockPipes = false } = {}): Project {
  if (!project.savedDesign) return project;
  const elements = new Map<Key, Element>(project.elements);
  for (const chosen of project.savedDesign.elements) {
    const element = elements.get(chosen.key);
    if (!element || !appliesTo(chosen, element)) continue;
    if (isNode(element)) elements.set(chosen.key, nodeAsSaved(element, chosen));
    if (isLink(element)) elements.set(chosen.key, linkAsSaved(element, chosen, lockPipes));
  }
  return { ...project, elements, savedDesign: null };
}

/** A check is of the design that was saved, where there is one. */
export function inMode(project: Project, mode: Mode): Project {
  return { ...(mode === 'check' ? withSavedDesign(project) : project), mode };
}

export function appliesTo({ ends }: ChosenValues, element: Element): boolean {
  return isLink(element) ? ends?.[0] === element.from && ends[1] === element.to : !ends;
}

function linkAsSaved(link: Link, { key, ends, works, ...values }: ChosenValues, lock: boolean): Link {
  let saved: Link = { ...link, nominal: undefined, material: undefined, classes: undefined, ...values };
  // A locked name would overrule the classes, which say more.
  if (values.classes) saved = withLock(withLock(saved, 'material', false), 'nominal', false);
  for (const field of ['diameter', 'invertUp', 'invertDown'] as const)
    if (lock && values[field] !== undefined) saved = withLock(saved, field, true);
  return saved;
}

function nodeAsSaved(node: Node, { key, ends, works, ...values }: ChosenValues): Node {
  let saved: Node = { ...node, ...values };
  for (const field of ['pumpFlow', 'wellVolume'] as const)
    if (values[field] !== undefined) saved = withLock(saved, field, true);
  if (!works || !node.works) return saved;
  const merged = Object.entries(node.works).map(([kind, given]) => [
    kind,
    { ...works[kind as keyof Works], ...given },
  ]);
  return { ...saved, works: Object.fromEntries(merged) };
}

/** It has pipes to be designed, and no record of how they were. */
export function lacksDesign({ savedDesign, mode, elements }: Project): boolean {
  return (
    !savedDesign && mode === 'design' && [...elements.values()].some((one) => isLink(one) && !one.existing)
  );
}
