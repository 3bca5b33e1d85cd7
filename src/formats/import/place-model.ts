import { apart } from '../../geo/plane';
import { isPlainGrid, isPossibleIn, plainGrid, projectionOf, WGS84, type Crs } from '../../geo/crs';
import { distance } from '../../geo/length';
import { boundsOf, centreOf, isOnEarth, type Point } from '../../geo/position';
import { message } from '../../i18n/messages';
import { applyPatch } from '../../model/change';
import { edit } from '../../model/draft';
import type { Element, Key, Link, Node } from '../../model/elements';
import { familyOf } from '../../model/labels';
import { append } from '../../model/network';
import type { Project } from '../../model/project';
import { isLocalChoice, needsCrs, noteDatum, outsideCrs, requireCrs } from './georeference';
import type { Remark } from '../input-error';

export type ModelNode = Omit<Node, 'key' | 'position'>;
export type ModelLink<N = ModelNode> = Omit<Link, 'key' | 'from' | 'to' | 'bends'> & { from: N; to: N };

/** The network of an EPANET or SWMM file, in SI, not yet placed on the map. */
export interface Model {
  file: string;
  /** Named in a comment, by Rasante's own export. */
  crsName?: string;
  nodes: readonly ModelNode[];
  links: readonly ModelLink[];
  points: ReadonlyMap<ModelNode, Point>;
  vertices: ReadonlyMap<ModelLink, Point[]>;
}

export const CRS_COMMENT = ';Coordinate system: ';
export const crsComment = ({ name, definition }: Crs) =>
  CRS_COMMENT + (name.startsWith('EPSG:') ? name : definition.replace(/\s+/g, ' '));

/** A plain grid is kept this small, in metres, so that the map can show it flat. */
const WIDEST_GRID = 1_000_000;

/** The median of a pipe's stated length over its drawn one. */
function scaleOf(
  { links, points, vertices }: Model,
  measure: (a: Point, b: Point) => number,
): number | undefined {
  const ratios: number[] = [];
  for (const link of links) {
    const a = points.get(link.from);
    const b = points.get(link.to);
    const drawn = a && b && !vertices.has(link) && measure(a, b);
    if (drawn && link.surveyedLength) ratios.push(link.surveyedLength / drawn);
  }
  return new Float64Array(ratios).sort().at(ratios.length >> 1);
}

/** Every node's point. One that has none is put beside a neighbour, a pipe's length away. */
function spreadOut(model: Model, scale: number): ReadonlyMap<ModelNode, Point> {
  if (model.points.size === model.nodes.length) return model.points;
  const points = new Map(model.points);
  const neighbours = new Map<ModelNode, [ModelNode, number][]>();
  for (const { from, to, surveyedLength = 20 } of model.links) {
    append(neighbours, from, [to, surveyedLength]);
    append(neighbours, to, [from, surveyedLength]);
  }
  const GOLDEN_ANGLE = 2.399963;
  const placed = [...points];
  const put = (node: ModelNode, [x, y]: Point, length: number) => {
    const angle = Math.sin(placed.length * GOLDEN_ANGLE) * 1.3;
    const point: Point = [x + (length / scale) * Math.cos(angle), y + (length / scale) * Math.sin(angle)];
    points.set(node, point);
    placed.push([node, point]);
  };
  let next = 0;
  const spread = () => {
    for (; next < placed.length; next++) {
      const [node, point] = placed[next];
      for (const [other, length] of neighbours.get(node) ?? [])
        if (!points.has(other)) put(other, point, length);
    }
  };
  spread();
  for (const start of model.nodes) {
    if (!points.has(start)) put(start, placed.at(-1)?.[1] ?? [0, 0], 200);
    spread();
  }
  return points;
}

/**
 * The system that a model's coordinates are in: the one named, or longitude and latitude if its pipes' lengths bear
 * that out, or else a plain grid scaled to those lengths.
 */
async function placeModel(model: Model, named: Crs | undefined, notes: Remark[]) {
  const { file, crsName } = model;
  const given = [...model.points.values()];
  const inDegrees =
    given.length > 0 && given.every(isOnEarth) && Math.abs((scaleOf(model, distance) ?? 0) - 1) < 0.25;
  let crs = crsName ? await requireCrs(file, crsName) : inDegrees ? WGS84 : given.length ? named : undefined;

  const scale = scaleOf(model, apart) ?? (crs && projectionOf(crs).inDegrees ? 111_000 : 1);
  const points = spreadOut(model, scale);
  const count = points.size - given.length;
  if (count) notes.push({ file, message: message('note.placed', { count }) });
  const everywhere = [...points.values(), ...[...model.vertices.values()].flat()];
  if (crs) {
    const { toPosition } = projectionOf(crs);
    for (const point of everywhere)
      if (!isPossibleIn(crs, point, toPosition(point))) throw outsideCrs(file, crs, point);
    noteDatum(file, crs, notes);
  } else {
    const bounds = boundsOf(everywhere) ?? [0, 0, 0, 0];
    const width = Math.max(bounds[2] - bounds[0], bounds[3] - bounds[1]);
    crs = plainGrid(centreOf(bounds), Number(Math.min(scale, WIDEST_GRID / width).toPrecision(3)));
    notes.push({ file, message: message('note.plainGrid') });
  }
  return { crs, points };
}

/** The project with the model's nodes and links in it. */
export async function putModel(
  base: Project,
  model: Model,
  named: Crs | undefined,
  notes: Remark[],
): Promise<Project> {
  const { crs, points } = await placeModel(model, isLocalChoice(named) ? undefined : named, notes);
  if (isPlainGrid(crs) && base.elements.size)
    throw needsCrs(model.file, points.get(model.nodes[0]) ?? [0, 0]);
  const { toPosition, inDegrees } = projectionOf(crs);

  const taken = new Set([...base.elements.values()].map((element) => `${familyOf(element)} ${element.id}`));
  const change = edit(base, (draft) => {
    const put = (element: Element) => {
      while (taken.size && taken.has(`${familyOf(element)} ${element.id}`)) element.id += '_';
      return draft.put(element).key;
    };
    const keys = new Map<ModelNode, Key>();
    for (const node of model.nodes)
      keys.set(node, put({ key: draft.newKey(), position: toPosition(points.get(node) ?? [0, 0]), ...node }));
    for (const link of model.links) {
      const bends = model.vertices.get(link)?.map(toPosition) ?? [];
      put({
        key: draft.newKey(),
        bends,
        ...link,
        from: keys.get(link.from) ?? NaN,
        to: keys.get(link.to) ?? NaN,
      });
    }
  });
  return {
    ...applyPatch(base, change.after),
    crs: isPlainGrid(crs) ? crs : (base.crs ?? (inDegrees ? null : crs)),
  };
}
