import { boundsOf } from '../../geo/position';
import { message } from '../../i18n/messages';
import { append } from '../../model/network';
import { lineShape } from '../geojson/shapes';
import { layersOf, medianOf, type Layers, type RawFeature, type Shape } from '../import/layer';
import { excerpt, type InputFile, type Remark } from '../input-error';
import { checkLimit } from '../limits';
import { pathOf, spotsOf, toWorld, vertexOf, type Vertex } from './curves';
import { readEntities, type Entity } from './entities';

/** A block wider than this, in drawing units, is a drawing of its own and not a symbol. */
const WIDEST_SYMBOL = 25;
const PAPER_SPACE = 67;

type Move = (vertex: Vertex) => Vertex;

/** A layer for each of the drawing's layers and kinds of shape. Blocks are points, with their attributes. */
export function readDxf(input: InputFile): Layers {
  const { name: file } = input;
  const { entities, blocks } = readEntities(input);
  const groups = new Map<string, RawFeature[]>();
  const radii = new Map<RawFeature, number>();
  const unread = new Map<string, number>();
  const pass = (type: string) => unread.set(type, (unread.get(type) ?? 0) + 1);
  const widths = new Map<Entity, number>();
  let number = 0;
  let vertices = 0;

  function widthOf(block: Entity, depth: number): number {
    checkLimit(file, 'nesting', depth);
    let width = widths.get(block);
    if (width === undefined) {
      const all = block.children.flatMap((child) => pathOf(child) ?? spotsOf(child) ?? []);
      const [west, south, east, north] = boundsOf(all.map(([x, y]) => [x, y])) ?? [0, 0, 0, 0];
      const circles = block.children.filter(({ type }) => type === 'CIRCLE');
      width = circles.reduce(
        (most, circle) => Math.max(most, 2 * circle.number(40)),
        Math.max(east - west, north - south),
      );
      for (const child of block.children) {
        const inner = child.type === 'INSERT' && blocks.get(child.text(2) ?? '');
        if (inner) width = Math.max(width, widthOf(inner, depth + 1) * Math.abs(child.number(41, 1)));
      }
      widths.set(block, width);
    }
    return width;
  }

  function visit(entity: Entity, move: Move, outerLayer: string): void {
    checkLimit(file, 'features', ++number);
    const own = entity.text(8) ?? '0';
    const layer = own === '0' ? outerLayer : excerpt(own);
    const block = entity.type === 'INSERT' ? blocks.get(entity.text(2) ?? '') : undefined;
    if (
      block &&
      !entity.children.length &&
      widthOf(block, 1) * Math.abs(entity.number(41, 1)) > WIDEST_SYMBOL
    ) {
      const inserted = insertion(entity, block);
      for (const child of block.children) visit(child, (vertex) => move(inserted(vertex)), layer);
    } else {
      addShapes(entity, move, layer, block);
    }
  }

  function addShapes(entity: Entity, move: Move, layer: string, block: Entity | undefined): void {
    const path = pathOf(entity)?.map(move);
    const all = path ?? spotsOf(entity)?.map(move) ?? [];
    if (all.length < (path ? 2 : 1) || !all.every(([x, y, z]) => Number.isFinite(x + y + z)))
      return void pass(entity.type);
    checkLimit(file, 'vertices', (vertices += all.length));
    const shapes = path
      ? [lineShape(path)]
      : all.map(([x, y, z]): Shape => ({ type: 'point', point: [x, y], height: z }));
    const tags = entity.type === 'INSERT' ? entity.children : [];
    const attributes = Object.fromEntries(tags.map((tag) => [tag.text(2) ?? '', tag.text(1) ?? null]));
    for (const shape of shapes) {
      const feature = { number, shape, attributes };
      if (entity.type === 'CIRCLE') radii.set(feature, entity.number(40));
      else if (block) radii.set(feature, (widthOf(block, 1) * Math.abs(entity.number(41, 1))) / 2);
      append(groups, layer, feature);
    }
  }

  for (const entity of entities) {
    if (entity.number(PAPER_SPACE)) pass('(paper space)');
    else visit(entity, (vertex) => vertex, '0');
  }
  const list = [...unread].map(([type, count]) => `${count} ${excerpt(type)}`).join(', ');
  const notes: Remark[] = list ? [{ file, message: message('note.notRead', { list }), caution: true }] : [];
  const layers = layersOf(file, groups, { origin: 'drawing' }).map((layer) => ({
    ...layer,
    radius: medianOf(layer.features.flatMap((feature) => radii.get(feature) ?? [])),
  }));
  return { layers, notes };
}

function insertion(insert: Entity, block: Entity): Move {
  const base = vertexOf(block);
  const at = vertexOf(insert);
  const world = toWorld(insert);
  const scales = [41, 42, 43].map((code) => insert.number(code, 1));
  const angle = (insert.number(50) * Math.PI) / 180;
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  return (vertex) => {
    const [x, y, z] = vertex.map((value, i) => (value - base[i]) * scales[i]);
    return world([at[0] + x * cos - y * sin, at[1] + x * sin + y * cos, at[2] + z]);
  };
}
