import { message } from '../../i18n/messages';
import { LINK_KINDS, LOAD_KINDS, NODE_KINDS, type Kind } from '../../model/kinds';
import { BACKDROP_KINDS } from '../../model/project';
import { isPlainNode, PLAIN_KINDS, systemOfKind } from '../../model/systems';
import { type Shape } from './layer';
import { isAmong, type Role } from './options';
import { FeatureRecord } from './record';
import { namesForceMain, SPOT_KIND, type FeatureKind } from './vocabulary';

const GEOMETRY_NAMES = { point: 'Point', line: 'LineString', area: 'Polygon' };

export function suits(kind: string, type: Shape['type'] | undefined): boolean {
  if (isAmong(LINK_KINDS, kind)) return type === 'line';
  if (isAmong(NODE_KINDS, kind) || kind === SPOT_KIND) return type === 'point';
  if (isAmong(BACKDROP_KINDS, kind)) return type !== 'point';
  return type === 'area' || (kind === 'building' && type === 'point');
}

/** The feature's own word, then its layer's role, then the plain kind for its shape. */
export function kindOf(
  record: FeatureRecord,
  role: Exclude<Role, 'skip'>,
): { kind: FeatureKind; labelled: boolean } {
  if (role === 'terrain') return { kind: SPOT_KIND, labelled: true };
  if (isAmong(BACKDROP_KINDS, role)) return { kind: role, labelled: true };
  const type = shapeTypeOf(record, role);
  const stated = statedKind(record, role, type);
  if (stated) return { kind: stated, labelled: true };
  if (suits(role, type)) return { kind: role, labelled: !isPlainNode(role) && role !== 'sewer' };
  const plain = PLAIN_KINDS[systemOfKind(role)];
  const point = isAmong(LOAD_KINDS, role) ? 'building' : plain.node;
  return { kind: ({ area: 'service_area', line: plain.link, point } as const)[type], labelled: false };
}

/** A pump is often drawn as a point that names its two nodes, and then it stands for a line. */
function shapeTypeOf(record: FeatureRecord, role: Kind): Shape['type'] {
  const { shape } = record.feature;
  if (!shape) return 'line';
  const namesEnds = isAmong(LINK_KINDS, role) && record.text('from') && record.text('to');
  return namesEnds && shape.type === 'point' && !record.statesKind ? 'line' : shape.type;
}

/** Rasante's own `kind` is binding. Another program's word counts only where it fits the shape and the layer. */
function statedKind(record: FeatureRecord, role: Kind, type: Shape['type']): FeatureKind | undefined {
  const stated = record.kind;
  if (record.statesKind) {
    if (stated && record.feature.shape && !suits(stated, type))
      throw record.refuse(message('error.kindGeometry', { kind: stated, type: GEOMETRY_NAMES[type] }));
    return stated;
  }
  if (role === 'sewer' && type === 'line' && namesForceMain(record.text('kind'), record.id))
    return 'force_main';
  if (!stated || !suits(stated, type) || isAmong(LOAD_KINDS, role)) return undefined;
  const isGeneric = (kind: string) => kind === 'sewer' || kind === 'manhole';
  return !isGeneric(stated) || isGeneric(role) ? stated : undefined;
}
