import { isGiven } from '../../design/job';
import { ROUGHNESS } from '../../report/water-tables';
import { PressureCatalogue } from '../../standards/pressure-catalogue';
import { isPossibleIn, projectionOf } from '../../geo/crs';
import { applyPatch, changeBetween } from '../../model/change';
import { moveNode } from '../../model/edits/move-node';
import { updateElements } from '../../model/edits/update-elements';
import {
  LOCK_NAMES,
  withLock,
  type Element,
  needsLock,
  type Link,
  type Lockable,
  type Node,
} from '../../model/elements';
import { familyOf } from '../../model/labels';
import { networkOf } from '../../model/network';
import { isWhole, RANGES, SHORTEST_PIPE } from '../../model/ranges';
import { snap } from '../../model/snap';
import { UNITS, type Unit } from '../../report/units';
import { coordinateUnit, workingCrs } from '../../report/working-crs';
import { Catalogue, nominalMmOf, type Product } from '../../standards/catalogue';
import { basisOf } from '../../standards/codes';
import { designer } from '../state/designer.svelte';
import { editor } from '../state/editor.svelte';
import { t, shown } from '../state/language';
import { materialName, pumpedSeries } from '../../standards/pumped-pipes';
import { derivedValue, sizeIn } from './derived-values';
import { numberCommit, type Commit } from '../widgets/typed';

/** What typing a value does to an element. The inspector and the tables share it. */

export const FIELD_UNITS = {
  ground: UNITS.level,
  invert: UNITS.level,
  tailwater: UNITS.level,
  invertUp: UNITS.level,
  invertDown: UNITS.level,
  slope: UNITS.slope,
  diameter: UNITS.diameter,
  manningN: { ...UNITS.ratio, digits: 4 },
  surveyedLength: UNITS.level,
  population: UNITS.count,
  inflow: UNITS.flow,
  demand: UNITS.flow,
  head: UNITS.level,
  tower: UNITS.level,
  levelMin: UNITS.length,
  levelMax: UNITS.length,
  levelInitial: UNITS.length,
  tankDiameter: UNITS.length,
  hazenC: ROUGHNESS.hazen.unit,
  roughness: ROUGHNESS.darcy.unit,
  minorLoss: UNITS.ratio,
  settingHead: UNITS.head,
  settingFlow: UNITS.flow,
  settingLoss: UNITS.ratio,
  pumpPower: { symbol: 'kW', perSi: 0.001, digits: 2 },
  inflowLowest: UNITS.flow,
  inflowMean: UNITS.flow,
  inflowPeak: UNITS.flow,
  pumpFlow: UNITS.flow,
  wellVolume: { ...UNITS.volume, digits: 2 },
  wellWidth: UNITS.length,
  wellLength: UNITS.length,
  dutyPumps: UNITS.count,
  standbyPumps: UNITS.count,
  efficiency: { symbol: '%', perSi: 100, digits: 1 },
  pumpLevel: UNITS.level,
  npshRequired: UNITS.head,
  wall: { ...UNITS.diameter, digits: 2 },
  modulus: { symbol: 'GPa', perSi: 1e-9, digits: 2 },
} satisfies Record<string, Unit>;

export type TypedField = keyof typeof FIELD_UNITS;

export const isLockable = (field: string): field is Lockable => field in LOCK_NAMES;

export const givenValue = (element: Element, field: TypedField) =>
  (element as Partial<Record<TypedField, number>>)[field];

export function update<E extends Element>(elements: readonly E[], change: (element: E) => E): undefined {
  editor.apply(updateElements(editor.project, elements, change));
}

/** A typed value that design would otherwise choose is locked; where nothing is designed, it is simply given. */
function locking<E extends Element>(element: E, field: Lockable, hasValue: boolean): E {
  const isSized = element.kind !== 'valve' && !isGiven(editor.project, element);
  const designed = isSized || needsLock(field);
  return designed || !hasValue ? withLock(element, field, hasValue) : element;
}

const withoutSizeLocks = <E extends Element>(link: E) =>
  withLock(withLock(link, 'nominal', false), 'material', false);

export function numberOf(elements: readonly Element[], field: TypedField): Commit {
  return numberCommit(shown(FIELD_UNITS[field]), RANGES[field], (value) =>
    isWhole(field) && (value ?? 0) % 1
      ? t('field.notWhole')
      : update(elements, (element) => {
          // Another bore is no longer the pipe that the old names stood for.
          const renamed = field === 'diameter' && {
            nominal: undefined,
            classes: undefined,
            ...(element.existing ? {} : { material: undefined }),
          };
          const changed = renamed
            ? withoutSizeLocks({ ...element, diameter: value, ...renamed })
            : { ...element, [field]: value };
          return isLockable(field) ? locking(changed, field, value !== undefined) : changed;
        }),
  );
}

/** A new force main is named by size and material alone, so that its classes go on following the pressure. */
function withSize(link: Link, size: Product | undefined): Link {
  const classless = link.kind === 'force_main' && !link.existing && size?.nominal && size.material;
  const { diameter, nominal, material } = size ?? {};
  return withoutSizeLocks({
    ...link,
    nominal,
    classes: undefined,
    ...(classless ? { diameter: undefined, material: materialName(material) } : { diameter, material }),
  });
}

export function setSize(links: readonly Link[], size: Product | undefined): undefined {
  return update(links, (link) => locking(withSize(link, size), 'diameter', !!size));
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
  field: Lockable & TypedField,
  locked: boolean,
): Promise<void> {
  const results = (await designer.settled())?.results;
  update(elements, (element) => {
    if (!locked) return withLock(field === 'diameter' ? withoutSizeLocks(element) : element, field, false);
    const size = field === 'diameter' ? sizeIn(results, element.key) : undefined;
    const value = derivedValue(results, element, field) ?? givenValue(element, field);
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
