import { PressureCatalogue } from '../../standards/pressure-catalogue';
import { isPossibleIn, projectionOf } from '../../geo/crs';
import { applyPatch, changeBetween } from '../../model/change';
import { moveNode } from '../../model/edits/move-node';
import { updateElements } from '../../model/edits/update-elements';
import { withLock, type Element, type Link, type Node } from '../../model/elements';
import { fieldValue, numberSpecOf, type Lockable, type NumberField } from '../../model/fields';
import { familyOf } from '../../model/labels';
import { networkOf } from '../../model/network';
import { SHORTEST_PIPE } from '../../model/tolerances';
import { snap } from '../../model/snap';
import { materialName, unlocked, withChosenSize, withSize, withTypedNumber } from '../../model/typing-rules';
import { unitOfField } from '../../report/units';
import { coordinateUnit, workingCrs } from '../../report/working-crs';
import { Catalogue, nominalMmOf, type Product } from '../../standards/catalogue';
import { basisOf } from '../../standards/codes';
import { designer } from '../state/designer.svelte';
import { editor } from '../state/editor.svelte';
import { t, shown } from '../state/language';
import { pumpedSeries } from '../../standards/pumped-pipes';
import { derivedValue, sizeIn } from './derived-values';
import { numberCommit, type Commit } from '../widgets/typed';

/** Connects the fields of the inspector and the tables to the project. */

export function update<E extends Element>(elements: readonly E[], change: (element: E) => E): undefined {
  editor.apply(updateElements(editor.project, elements, change));
}

export function numberOf(elements: readonly Element[], field: NumberField): Commit {
  const { range, whole } = numberSpecOf(field);
  return numberCommit(shown(unitOfField(field)), range, (value) =>
    whole && (value ?? 0) % 1
      ? t('field.notWhole')
      : update(elements, (element) => withTypedNumber(editor.project, element, field, value)),
  );
}

export function setSize(links: readonly Link[], size: Product | undefined): undefined {
  return update(links, (link) => withChosenSize(editor.project, link, size));
}

export function catalogueSizes({ kind, existing }: Link): readonly Product[] {
  const basis = basisOf(editor.project.settings);
  const { sewer, water } = basis;
  if (kind === 'force_main') {
    return pumpedSeries(basis).flatMap((series) =>
      existing ? series : { ...series[0], material: materialName(series[0].material) },
    );
  }
  return (kind === 'sewer' ? new Catalogue(sewer) : new PressureCatalogue(water)).sizes;
}

/** Of a size that comes in several classes, the lightest that holds the pipe's pressure. */
export function nominalOf(link: Link): Commit {
  return (text) => {
    const pressure = designer.latest?.results.water?.pipes.get(link.key)?.maxPressure ?? 0;
    const sizes =
      link.kind === 'sewer'
        ? catalogueSizes(link)
        : new PressureCatalogue(basisOf(editor.project.settings).water).holding(pressure);
    const size = sizes.find(({ nominalMm }) => nominalMm === nominalMmOf(text));
    const choices = sizes.map(({ nominal, nominalMm }) => nominal ?? nominalMm).join(', ');
    return text && !size ? t('field.noSuchSize', { choices }) : setSize([link], size);
  };
}

/** Locking copies the designed value into the project; unlocking leaves it there, for a check. */
export async function setLock(
  elements: readonly Element[],
  field: Lockable & NumberField,
  locked: boolean,
): Promise<void> {
  const results = (await designer.settled())?.results;
  update(elements, (element) => {
    if (!locked) return unlocked(element, field);
    const size = field === 'diameter' ? sizeIn(results, element.key) : undefined;
    const value = derivedValue(results, element, field) ?? fieldValue(element, field);
    if (value === undefined) return element;
    return withLock(size ? withSize(element as Link, size) : { ...element, [field]: value }, field, true);
  });
}

export function labelOf(element: Element): Commit {
  return (id) => {
    if (!id) return t('field.needsName');
    const clashes = (other: Element) =>
      other.key !== element.key &&
      familyOf(other) === familyOf(element) &&
      other.id.toLowerCase() === id.toLowerCase();
    return [...editor.project.elements.values()].some(clashes)
      ? t('field.nameTaken')
      : update([element], (one) => ({ ...one, id }));
  };
}

export function coordinateOf({ key, position: now }: Node, axis: 0 | 1): Commit {
  const crs = workingCrs(editor.project);
  const projection = projectionOf(crs);
  return numberCommit(coordinateUnit(crs), [-Infinity, Infinity], (value = NaN) => {
    const [x, y] = projection.toPoint(now);
    const point = axis ? ([x, value] as const) : ([value, y] as const);
    const position = projection.toPosition(point);
    if (!isPossibleIn(crs, point, position)) return t('field.outsideCrs', { name: crs.name });
    // Half-typed coordinates may pass over another node, which must not swallow this one.
    if (snap(editor.project, position, SHORTEST_PIPE, key).node !== undefined) return t('field.placeTaken');
    // The system is pinned, or a slip in the first node would shift the zone under the next thing typed.
    const moved = applyPatch(editor.project, moveNode(editor.project, key, { position }).after);
    editor.apply(changeBetween(editor.project, { ...moved, crs }));
  });
}

/** Gives pipes that lack a size or levels those that the design would choose, so that they can be checked. */
export async function adoptDesign(): Promise<void> {
  const results = await designer.ask((service) => service.asDesigned());
  const lacking = networkOf(editor.project).links.filter(
    (link) => !link.existing && sizeIn(results, link.key),
  );
  update(lacking, (link) => {
    const { invertUp, invertDown } = results?.sewers.get(link.key)?.laid ?? {};
    const sized =
      (link.diameter ?? link.nominal) === undefined ? withSize(link, sizeIn(results, link.key)) : link;
    return { ...sized, invertUp: link.invertUp ?? invertUp, invertDown: link.invertDown ?? invertDown };
  });
}
