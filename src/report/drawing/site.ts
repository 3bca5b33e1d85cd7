import { groundOf } from '../../design/ground';
import { projectionOf, type Crs } from '../../geo/crs';
import { boundsOf, type Bounds, type Point, type Position } from '../../geo/position';
import { contoursOf } from '../../geo/terrain/contours';
import type { Key } from '../../model/elements';
import { networkOf } from '../../model/network';
import { roundStep } from '../ticks';
import type { Pen } from './drawing';
import type { Subject } from './plan';

/** A project laid flat in metres, once for all its sheets. */
export interface Site {
  crs: Crs;
  bounds: Bounds;
  paths: Map<Key, Point[]>;
  background: { pen: Pen; points: Point[]; bounds: Bounds; level?: number }[];
  toPoint(position: Position): Point;
}

/** The mesh from which contours are traced has at most this many cells a side. */
const MESH = 160;

export function siteOf({ project, results }: Subject, crs: Crs): Site {
  const network = networkOf(project);
  const projection = projectionOf(crs);
  const unit = projection.metresPerUnit;
  const toPoint = (position: Position): Point => {
    const [x, y] = projection.toPoint(position);
    return [x * unit, y * unit];
  };
  const paths = new Map(
    [...network.nodes, ...network.links].map((element) => [element.key, network.path(element).map(toPoint)]),
  );
  const ponds = results.works.flatMap(
    ({ footprint }) => footprint?.rings.map((ring) => ring.map(toPoint)) ?? [],
  );
  const bounds = boundsOf([...paths.values(), ...ponds].flat()) ?? [0, 0, 1, 1];
  const piece = (pen: Pen, points: Point[], level?: number) => ({
    pen,
    points,
    level,
    bounds: boundsOf(points) ?? bounds,
  });

  const ground = groundOf(project);
  const span = Math.max(bounds[2] - bounds[0], bounds[3] - bounds[1], 50);
  const around: Bounds = [
    bounds[0] - span / 8,
    bounds[1] - span / 8,
    bounds[2] + span / 8,
    bounds[3] + span / 8,
  ];
  const levelAt = ([x, y]: Point) => {
    const found = ground.at(projection.toPosition([x / unit, y / unit]));
    return found && found.source !== 'manholes' ? found.level : NaN;
  };
  const contours = ground.hasTerrain
    ? contoursOf(levelAt, around, (1.25 * span) / MESH, (relief) => roundStep(Math.max(0.5, relief / 30)))
    : [];
  const background = [
    ...contours.flatMap(({ level, lines }) => lines.map((points) => piece('contour', points, level))),
    ...ponds.map((ring) => piece('works', ring)),
    ...project.backdrop.map(({ kind, path }) => piece(kind, path.map(toPoint))),
    ...network.loads.flatMap(({ kind, shape }) =>
      kind === 'building' && 'polygons' in shape
        ? shape.polygons.flat().map((ring) => piece('building', ring.map(toPoint)))
        : [],
    ),
  ];
  return { crs, bounds, paths, background, toPoint };
}
