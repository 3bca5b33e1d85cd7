import type { Position } from '../../geo/position';
import { HIGHEST_LEVEL, LOWEST_LEVEL } from '../../geo/terrain/surface';
import { FIELDS } from '../../model/field-table';
import type { Link, Node } from '../../model/elements';
import type { NodeKind } from '../../model/kinds';
import type { Assembly, Origin } from './assembly';
import type { Reading } from './guess';
import type { FeatureRecord } from './record';
import { unitsOf } from './units';

/** Levels that a file gives at one remove: by rim and depth, at a pipe's ends, or as Z coordinates. */

/** Two pipes may give their manhole's ground this differently, in metres, without remark. */
const GROUND_TOLERANCE = 0.05;

const tidy = (level: number) => Math.round(level * 1e6) / 1e6;
const less = (a?: number, b?: number) => (a === undefined || b === undefined ? undefined : tidy(a - b));
const plus = (a?: number, b?: number) => less(a, b === undefined ? b : -b);

/** A Z coordinate in metres; undefined if no ground is so high or so low. */
export function heightOf({ units }: Reading, z: number | undefined): number | undefined {
  const level = (z ?? NaN) * (unitsOf('z')[units.get('z') ?? 'm'] ?? 1);
  return level >= LOWEST_LEVEL && level <= HIGHEST_LEVEL ? tidy(level) : undefined;
}

export function nodeLevels(
  record: FeatureRecord,
  attributes: Partial<Node>,
  kind: NodeKind,
): Partial<Node> & { floor?: number } {
  const { reading, feature } = record;
  const z =
    feature.shape?.type === 'point' ? heightOf(reading, feature.shape.height || undefined) : undefined;
  const stated = statedFloor(record, attributes) ?? (reading.heights === 'invert' ? z : undefined);
  const depth = record.number('depth_m', 'levelMin');
  const ground = attributes.ground ?? (reading.heights === 'ground' ? z : undefined) ?? plus(stated, depth);
  const floor = stated ?? less(ground, depth);
  const levels = { ...attributes, ...(ground !== undefined && { ground }), floor };
  // Another program's tank has its floor at its elevation.
  if (kind === 'tank' && isForeignTank(record, levels)) levels.tower ??= 0;
  if (floor === undefined || !attributes.existing || attributes.invert !== undefined) return levels;
  return { ...levels, invert: floor, locked: [...(attributes.locked ?? []), FIELDS.invert.name] };
}

/** Outside a table, the contract's `invert_m` is a result unless it is locked. */
function statedFloor(record: FeatureRecord, { locked, invert }: Partial<Node>): number | undefined {
  const isOwn = record.isOwn('invert_m');
  const isTypedTable = record.reading.layer.origin === 'table' && !('status' in record.feature.attributes);
  if (!locked?.includes(FIELDS.invert.name) && (!isOwn || isTypedTable))
    return record.number('invert_m', 'invert');
  return isOwn ? undefined : invert;
}

const isForeignTank = (record: FeatureRecord, { levelMax, head }: Partial<Node>) =>
  !record.reading.layer.header && !record.statesKind && levelMax !== undefined && head === undefined;

export function linkLevels(
  record: FeatureRecord,
  given: Partial<Link>,
  zAt: ((position: Position) => number) | undefined,
  ends: readonly Position[],
): Pick<Origin, 'tied' | 'grounds' | 'heights'> & { attributes: Partial<Link> } {
  const { reading } = record;
  const are = reading.heights === 'ignore' ? undefined : reading.heights;
  const heights = zAt &&
    are && { are, at: (position: Position) => heightOf(reading, zAt(position) || undefined) };
  const attributes = { ...given };
  let tied = false;
  const [up, down] = (['up', 'down'] as const).map((end, i) => {
    const field = i ? 'invertDown' : 'invertUp';
    const z = heights?.at(ends[i]);
    const depth = record.number(`depth_${end}_m`, 'levelMin');
    const ground = record.number(`ground_${end}_m`, 'ground');
    const stated = given[field] ?? less(ground, depth);
    const invert = stated ?? (are === 'invert' ? z : less(z, depth));
    if (invert !== undefined) attributes[field] = invert;
    tied ||= invert !== stated;
    return ground ?? (are === 'ground' ? undefined : plus(invert, depth));
  });
  return { attributes, tied, grounds: [up, down], heights };
}

/** A sewer's end with no invert takes its manhole's, as if there were no drop. */
export function takeFloors(assembly: Assembly): void {
  const { draft, floors, origins, report } = assembly;
  for (const [key, origin] of floors.size ? origins : []) {
    const link = draft.link(key);
    if (link.kind !== 'sewer') continue;
    const invertUp = link.invertUp ?? floors.get(link.from);
    const invertDown = link.invertDown ?? floors.get(link.to);
    if (invertUp === link.invertUp && invertDown === link.invertDown) continue;
    origin.tied ||= link.invertUp === undefined && link.invertDown === undefined;
    draft.put({
      ...link,
      ...(invertUp !== undefined && { invertUp }),
      ...(invertDown !== undefined && { invertDown }),
    });
    report.count('note', origin.file, 'note.floors', assembly.item(key));
  }
}

/** Gives new nodes the ground that their pipes state; with `onlyTied`, just what holds whichever way they flow. */
export function giveGrounds(assembly: Assembly, onlyTied = false): void {
  const { draft, origins, base, report } = assembly;
  const disputed = new Set<number>();
  for (const [key, { grounds, heights }] of origins) {
    if (!heights && grounds[0] === undefined && grounds[1] === undefined) continue;
    const link = draft.link(key);
    for (const [i, end] of [link.from, link.to].entries()) {
      const node = draft.node(end);
      const ground =
        (onlyTied ? undefined : grounds[i]) ??
        (heights?.are === 'ground' ? heights.at(node.position) : undefined);
      if (ground === undefined || base.elements.has(end)) continue;
      if (node.ground === undefined) draft.put({ ...node, ground });
      else if (!onlyTied && Math.abs(node.ground - ground) > GROUND_TOLERANCE) disputed.add(end);
    }
  }
  for (const key of disputed) report.count('caution', undefined, 'note.groundsDiffer', assembly.item(key));
}
