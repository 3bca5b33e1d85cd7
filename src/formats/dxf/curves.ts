import type { Entity } from './entities';

export type Vertex = readonly [x: number, y: number, z: number];

const RADIANS = Math.PI / 180;
/** A curve becomes chords that turn this much. */
const STEP = 5 * RADIANS;
const CLOSED = 1;
const THREE_D = 8;
const MESH = 16 | 64;

export const vertexOf = (entity: Entity, corner = 0): Vertex => [
  entity.number(10 + corner),
  entity.number(20 + corner),
  entity.number(30 + corner),
];

/** Flat entities are drawn in a plane of their own, which is not the world's once they have been mirrored. */
export function toWorld(entity: Entity): (vertex: Vertex) => Vertex {
  const unit = ([x, y, z]: Vertex): Vertex => {
    const size = Math.hypot(x, y, z) || 1;
    return [x / size, y / size, z / size];
  };
  const cross = (a: Vertex, b: Vertex) =>
    unit([a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]);
  const normal = unit([entity.number(210), entity.number(220), entity.number(230, 1)]);
  if (normal[2] === 1) return (vertex) => vertex;
  // The reference's "arbitrary axis algorithm".
  const first = cross(
    Math.abs(normal[0]) < 1 / 64 && Math.abs(normal[1]) < 1 / 64 ? [0, 1, 0] : [0, 0, 1],
    normal,
  );
  const second = cross(normal, first);
  return ([x, y, z]) => {
    const along = (i: number) => x * first[i] + y * second[i] + z * normal[i];
    return [along(0), along(1), along(2)];
  };
}

function arc([x, y, z]: Vertex, radius: number, start: number, sweep: number): Vertex[] {
  const steps = Math.ceil(Math.abs(sweep) / STEP) || 1;
  return Array.from({ length: steps + 1 }, (_, i) => {
    const angle = start + (sweep * i) / steps;
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle), z];
  });
}

/** A bulge is the tangent of a quarter of the angle that the arc to the next vertex sweeps. */
function bulging(corners: readonly { at: Vertex; bulge: number }[], closed: boolean): Vertex[] {
  const all = closed && corners.length ? [...corners, corners[0]] : corners;
  return all.flatMap(({ at, bulge }, i) => {
    const next = all[i + 1]?.at;
    if (!next || Math.abs(bulge) < 1e-6) return [at];
    const dx = next[0] - at[0];
    const dy = next[1] - at[1];
    const offset = (1 / bulge - bulge) / 4;
    const centre: Vertex = [at[0] + dx / 2 - dy * offset, at[1] + dy / 2 + dx * offset, at[2]];
    const x = at[0] - centre[0];
    const y = at[1] - centre[1];
    return [at, ...arc(centre, Math.hypot(x, y), Math.atan2(y, x), 4 * Math.atan(bulge)).slice(1, -1)];
  });
}

/** By de Boor's algorithm, or through the fit points of one that has no control points. */
function spline(entity: Entity): Vertex[] {
  const listed = (code: number) => {
    const [xs, ys, zs] = [code, code + 10, code + 20].map((one) => entity.numbers(one));
    return xs.map((x, i): Vertex => [x, ys[i], zs[i] ?? 0]);
  };
  const controls = listed(10);
  const knots = entity.numbers(40);
  const weights = entity.numbers(41);
  const degree = entity.number(71, 3);
  if (knots.length !== controls.length + degree + 1 || degree < 1 || degree > 11) return listed(11);
  const at = (span: number, t: number): Vertex => {
    const points = controls
      .slice(span - degree, span + 1)
      .map((control, i) => [...control, 1].map((value) => value * (weights[span - degree + i] ?? 1)));
    for (let round = 1; round <= degree; round++) {
      for (let i = degree; i >= round; i--) {
        const from = knots[i + span - degree];
        const to = knots[i + 1 + span - round];
        const share = (t - from) / (to - from);
        points[i] = points[i].map((value, axis) => (1 - share) * points[i - 1][axis] + share * value);
      }
    }
    const [x, y, z, weight] = points[degree];
    return [x / weight, y / weight, z / weight];
  };
  const vertices: Vertex[] = [];
  for (let span = degree; span < controls.length; span++) {
    const width = knots[span + 1] - knots[span];
    for (let i = vertices.length ? 1 : 0; width > 0 && i <= 4; i++)
      vertices.push(at(span, knots[span] + (width * i) / 4));
  }
  return vertices;
}

/** The vertices of a line or a curve; undefined for any other entity. */
export function pathOf(entity: Entity): Vertex[] | undefined {
  const flags = entity.number(70);
  switch (entity.type) {
    case 'LINE':
      return [vertexOf(entity), vertexOf(entity, 1)];
    case 'ARC': {
      const start = entity.number(50);
      const sweep = (((entity.number(51) - start) % 360) + 360) % 360 || 360;
      return arc(vertexOf(entity), entity.number(40), start * RADIANS, sweep * RADIANS).map(toWorld(entity));
    }
    case 'LWPOLYLINE': {
      const corners: { at: [number, number, number]; bulge: number }[] = [];
      const level = entity.number(38);
      for (const [code, value] of entity.groups) {
        const last = corners.at(-1);
        if (code === 10) corners.push({ at: [Number(value), NaN, level], bulge: 0 });
        else if (last && code === 20) last.at[1] = Number(value);
        else if (last && code === 42) last.bulge = Number(value);
      }
      return bulging(corners, !!(flags & CLOSED)).map(toWorld(entity));
    }
    case 'POLYLINE': {
      if (flags & MESH) return undefined;
      const SPLINE_FRAME = 16;
      const corners = entity.children
        .filter((child) => !(child.number(70) & SPLINE_FRAME))
        .map((child) => {
          const [x, y, z] = vertexOf(child);
          return {
            at: [x, y, flags & THREE_D ? z : entity.number(30) || z] as const,
            bulge: child.number(42),
          };
        });
      const path = bulging(corners, !!(flags & CLOSED));
      return flags & THREE_D ? path : path.map(toWorld(entity));
    }
    case 'SPLINE':
      return spline(entity);
    default:
      return undefined;
  }
}

/** The points of an entity that is no line: a symbol's centre, or the corners of a surface. */
export function spotsOf(entity: Entity): Vertex[] | undefined {
  const FACE = 128;
  const CORNER = 64;
  switch (entity.type) {
    case 'POINT':
      return [vertexOf(entity)];
    case 'CIRCLE':
    case 'INSERT':
      return [toWorld(entity)(vertexOf(entity))];
    case '3DFACE':
      return [0, 1, 2, 3]
        .filter((corner) => entity.text(10 + corner))
        .map((corner) => vertexOf(entity, corner));
    case 'POLYLINE':
      return entity.children
        .filter((child) => (child.number(70) & (FACE | CORNER)) !== FACE)
        .map((child) => vertexOf(child));
    default:
      return undefined;
  }
}
