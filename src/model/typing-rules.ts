import { withLock, type Element, type Link } from './elements';
import { isLockable, needsLock, type Lockable, type NumberField } from './fields';
import type { Project } from './project';

/** What giving a value does to an element's locks and sizes. The inspector, the tables and the library share these rules. */

type Mode = Pick<Project, 'mode'>;
type Size = Pick<Link, 'diameter' | 'nominal' | 'material'>;

/** Nothing of such an element is designed, locked or not. */
export const isGiven = ({ mode }: Mode, { existing }: Element) => mode === 'check' || !!existing;

/** A material without its pressure class, as in PVC for PVC PN 10. */
export const materialName = (material: string | undefined) =>
  material?.replace(/\s+(PN ?[\d.]+|C\d+)$/i, '').trim();

/** A valve's size is never designed. */
export const isDesigned = (project: Mode, element: Element) =>
  element.kind !== 'valve' && !isGiven(project, element);

/** A typed value that design would otherwise choose is locked; where nothing is designed, it is simply given. */
function withTypedLock<E extends Element>(project: Mode, element: E, field: Lockable, hasValue: boolean): E {
  const takesLock = isDesigned(project, element) || needsLock(field);
  return takesLock || !hasValue ? withLock(element, field, hasValue) : element;
}

const withoutSizeLocks = <E extends Element>(link: E) =>
  withLock(withLock(link, 'nominal', false), 'material', false);

/** Another bore is no longer the pipe that the old names stood for. A pipe that exists keeps its material. */
export function withBore<E extends Element>(link: E, diameter: number | undefined): E {
  const material = link.existing ? {} : { material: undefined };
  return withoutSizeLocks({ ...link, diameter, nominal: undefined, classes: undefined, ...material });
}

export function withTypedNumber<E extends Element>(
  project: Mode,
  element: E,
  field: NumberField,
  value: number | undefined,
): E {
  const changed = field === 'diameter' ? withBore(element, value) : { ...element, [field]: value };
  return isLockable(field) ? withTypedLock(project, changed, field, value !== undefined) : changed;
}

/** A new force main is named by size and material alone, so that its classes go on following the pressure. */
export function withSize(link: Link, size: Size | undefined): Link {
  const { diameter, nominal, material } = size ?? {};
  const isClassless = link.kind === 'force_main' && !link.existing && nominal && material;
  const rest = isClassless
    ? { diameter: undefined, material: materialName(material) }
    : { diameter, material };
  return withoutSizeLocks({ ...link, nominal, classes: undefined, ...rest });
}

export function withChosenSize(project: Mode, link: Link, size: Size | undefined): Link {
  return withTypedLock(project, withSize(link, size), 'diameter', !!size);
}

/** Unlocking leaves the value in place, for a check. */
export function unlocked<E extends Element>(element: E, field: Lockable): E {
  return withLock(field === 'diameter' ? withoutSizeLocks(element) : element, field, false);
}
