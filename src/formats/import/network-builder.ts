import { along, distance, pathLength } from '../../geo/length';
import type { Position } from '../../geo/position';
import { message } from '../../i18n/messages';
import type { Key, Link, Load, Node } from '../../model/elements';
import type { LinkKind, LoadKind, NodeKind } from '../../model/kinds';
import { networkOf } from '../../model/network';
import { SHORTEST_PIPE } from '../../model/tolerances';
import { PLAIN_KINDS, systemOfKind } from '../../model/systems';
import { excerpt } from '../input-error';
import type { Assembly } from './assembly';
import { linkLevels, nodeLevels } from './levels';
import {
  heightsAlong,
  isDirectedByNames,
  misfit,
  pathOfLink,
  type NamedEnds,
  type SkipReason,
} from './link-path';
import { nearest, NodeFinder } from './node-finder';
import { WIDEST_TOLERANCE } from './options';
import { outfallInvertOf } from './outfall-inverts';
import type { FeatureRecord } from './record';
import { looseId } from './vocabulary';

/** Two points closer than this, in metres, are one drawn twice. */
const SAME_SPOT = 0.01;

/** Turns features into elements, joined at their ends. Nodes go in before links. Each method says if it made one. */
export class NetworkBuilder {
  private readonly finder: NodeFinder;
  private readonly reached = new Set<Key>();

  constructor(private readonly assembly: Assembly) {
    this.finder = new NodeFinder(assembly.tolerance);
    for (const node of networkOf(assembly.base).nodes) this.finder.add(node, node.id);
  }

  addNode(record: FeatureRecord, kind: NodeKind, position: Position, labelled: boolean): boolean {
    const { assembly } = this;
    const { draft, report, base } = assembly;
    const { id } = record;
    const isTwin = (other: Node) =>
      !base.elements.has(other.key) &&
      other.kind === kind &&
      (!id || !other.id || looseId(id) === looseId(other.id));
    const twin = record.reading.layer.header ? undefined : this.finder.at(position, isTwin, SAME_SPOT);
    record.key = twin?.key ?? draft.newKey();
    const { floor, ...attributes } = nodeLevels(record, record.attributes('node', kind), kind);
    if (floor !== undefined && !assembly.floors.has(record.key)) assembly.floors.set(record.key, floor);
    const outfallInvert = kind === 'outfall' ? outfallInvertOf(record, floor) : undefined;
    if (outfallInvert) assembly.outfallInverts.set(record.key, outfallInvert);
    if (twin) {
      const first = draft.node(twin.key);
      const gaps = [
        (first.ground ?? NaN) - (attributes.ground ?? NaN),
        (assembly.floors.get(twin.key) ?? NaN) - (floor ?? NaN),
      ];
      const differs = gaps.some((gap) => Math.abs(gap) > 0.005);
      const merged = draft.put({ ...attributes, ...first, id: first.id || (id ?? '') });
      if (!first.id && id) this.finder.add(merged, id);
      report.count(
        differs ? 'caution' : 'note',
        record.file,
        differs ? 'note.twinsDiffer' : 'note.twinNodes',
        assembly.item(twin.key),
      );
      return false;
    }
    const node = assembly.add<Node>(kind, id, { position, ...attributes }, record.key);
    if (!labelled) assembly.unlabelled.add(node.key);
    this.finder.add(node, id);
    return true;
  }

  addLoad(record: FeatureRecord, kind: LoadKind, shape: Load['shape']): boolean {
    record.key = this.assembly.draft.newKey();
    this.assembly.add<Load>(kind, record.id, { shape, ...record.attributes('load', kind) }, record.key);
    return true;
  }

  /** `from` and `to` decide the direction and the nodes; without them, the line's own ends do. */
  addLink(record: FeatureRecord, kind: LinkKind, labelled: boolean): boolean {
    const { assembly } = this;
    const { shape } = record.feature;
    const drawn = shape?.type === 'line' ? shape.points : undefined;
    const ends = this.namedEnds(record, kind, drawn ? [drawn[0], drawn[drawn.length - 1]] : []);
    const path = pathOfLink(record, drawn, ends);
    if (typeof path === 'string') return this.skip(record, path, ends);
    const nodes = this.endNodes(record, kind, path, ends);
    if (!nodes) return this.skip(record, 'note.noLength', ends);

    const [from, to] = nodes;
    for (const { key } of nodes) this.adopt(key, kind);
    const bends = path
      .slice(1, -1)
      .filter((bend, i) => distance(bend, path[i]) > 0 && distance(bend, to.position) > 0);
    record.key = assembly.draft.newKey();
    const heights =
      shape?.type === 'line' && shape.heights ? heightsAlong(shape.points, shape.heights) : undefined;
    const { attributes, ...levels } = linkLevels(record, record.attributes('link', kind), heights, [
      path[0],
      path[path.length - 1],
    ]);
    assembly.add<Link>(kind, record.id, { from: from.key, to: to.key, bends, ...attributes }, record.key);
    assembly.origins.set(record.key, {
      file: record.file,
      named: isDirectedByNames(record, ends),
      own: !!record.reading.layer.header,
      drawn: !!drawn,
      labelled,
      ...levels,
    });
    // A closed ring gets a node half-way round, which the tees then cut it at.
    if (from.key === to.key) this.makeNode(kind, along(path, 0.5));
    return true;
  }

  private skip(record: FeatureRecord, why: SkipReason, { names, named }: NamedEnds): false {
    const { name, target = named.find((node) => node)?.key } = record.item;
    const missing = why === 'note.unplaced' ? ` (${names.filter((_, i) => !named[i]).join(', ')})` : '';
    this.assembly.report.count('caution', record.file, why, { name: `${name}${missing}`, target });
    return false;
  }

  /** Undefined if both ends of the pipe would fall on one node. */
  private endNodes(
    record: FeatureRecord,
    kind: LinkKind,
    path: readonly Position[],
    { names, named }: NamedEnds,
  ): [Node, Node] | undefined {
    const { tolerance } = this.assembly;
    const start = path[0];
    const end = path[path.length - 1];
    const gap = distance(start, end);
    const fitsExactly = named.every(Boolean) && misfit(named, [start, end]) === 0;
    const there = fitsExactly ? named : [start, end].map((tip) => this.finder.at(tip, this.suits(kind)));
    const isRing = gap <= tolerance && names.includes(undefined) && pathLength(path) > 4 * tolerance + 1;
    if (!isRing && there[0] && there[0] === there[1] && !named.some(Boolean) && gap < SHORTEST_PIPE)
      return undefined;
    const isNearerStart = (node: Node) =>
      node !== there[1] || distance(node.position, start) <= distance(node.position, end);
    const from = this.endNode(
      record,
      kind,
      start,
      names[0],
      named[0],
      (node) => isRing || (node.key !== named[1]?.key && isNearerStart(node)),
    );
    return [
      from,
      this.endNode(record, kind, end, names[1], named[1], (node) => isRing || node.key !== from.key),
    ];
  }

  /** A node with no kind of its own joins the network of the first pipe that reaches it. */
  private adopt(key: Key, kind: LinkKind): void {
    const { draft, unlabelled } = this.assembly;
    if (!unlabelled.has(key) || this.reached.has(key) || kind === 'pump' || kind === 'valve') return;
    draft.put({ ...draft.node(key), kind: PLAIN_KINDS[systemOfKind(kind)].node });
    this.reached.add(key);
  }

  private namedEnds(record: FeatureRecord, kind: LinkKind, tips: readonly Position[]): NamedEnds {
    const names: (string | undefined)[] = [];
    const nodes = ['from', 'to'].map((field, i) => {
      const name = record.text(field);
      const found = name === undefined ? [] : this.finder.allNamed(name, this.suits(kind));
      if (found.length > 1 && !tips.length)
        throw record.refuse(message('error.twoNodes', { name: excerpt(name) }));
      // Another program's 0 says that it knows no node.
      names[i] = name === '0' && !found.length && !record.isOwn(field) ? undefined : name;
      return nearest(found, tips);
    });
    return { names, named: nodes };
  }

  /** A line joins the nodes of its own network, and those that have no kind until a line reaches them. */
  private suits(kind: LinkKind): (node: Node) => boolean {
    const { unlabelled, draft } = this.assembly;
    return ({ key }) =>
      kind === 'pump' ||
      kind === 'valve' ||
      (unlabelled.has(key) && !this.reached.has(key)) ||
      systemOfKind(draft.node(key).kind) === systemOfKind(kind);
  }

  /** Under our own `from` and `to`, a name at odds with the drawing is refused; under others, the drawing wins. */
  private endNode(
    record: FeatureRecord,
    kind: LinkKind,
    end: Position,
    name: string | undefined,
    named: Node | undefined,
    isFree: (node: Node) => boolean,
  ): Node {
    const { report, tolerance, made } = this.assembly;
    const isStrict = record.isOwn('from') || record.isOwn('to');
    if (named) {
      const gap = distance(named.position, end);
      if (gap > tolerance && gap <= WIDEST_TOLERANCE)
        report.count('note', record.file, 'note.movedEnds', record.item);
      if (gap <= WIDEST_TOLERANCE) return named;
      if (isStrict)
        throw record.refuse(message('error.farNode', { name: excerpt(name), gap: Math.round(gap) }));
      report.count('caution', record.file, 'note.farNames', record.item);
    }
    const suits = this.suits(kind);
    const there = this.finder.at(end, (node) => suits(node) && isFree(node));
    if (there && distance(there.position, end) > SAME_SPOT)
      report.count('note', undefined, 'note.joined', this.assembly.item(there.key), { tolerance });
    if (there && (name === undefined || named || !there.id)) return there;
    if (there && !isStrict) {
      report.count('caution', record.file, 'note.otherNames', {
        ...record.item,
        name: `${name} → ${there.id}`,
      });
      return there;
    }
    if (there && !made.has(there.key))
      throw record.refuse(message('error.unknownNode', { name: excerpt(name), found: excerpt(there.id) }));
    return this.makeNode(kind, end, named ? undefined : name);
  }

  private makeNode(kind: LinkKind, position: Position, name?: string): Node {
    const node = this.assembly.add<Node>(PLAIN_KINDS[systemOfKind(kind)].node, name, { position });
    this.finder.add(node, name);
    this.assembly.unlabelled.add(node.key);
    this.assembly.made.add(node.key);
    return node;
  }
}
