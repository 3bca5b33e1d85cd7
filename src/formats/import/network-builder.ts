import { distance, pathLength } from '../../geo/length';
import type { Position } from '../../geo/position';
import { message } from '../../i18n/words';
import { applyPatch, type Patch } from '../../model/change';
import { Draft } from '../../model/draft';
import type {
  Element,
  Key,
  Kind,
  Link,
  LinkKind,
  Load,
  LoadKind,
  Node,
  NodeKind,
} from '../../model/elements';
import { familyOf, Labels } from '../../model/labels';
import { networkOf } from '../../model/network';
import type { Project } from '../../model/project';
import { RANGES } from '../../model/ranges';
import { PLAIN_KINDS, systemOfKind } from '../../model/systems';
import { excerpt, type Remark } from '../input-error';
import { someOf } from './layer';
import { likelyOutfall } from './likely-outfall';
import { JOIN_TOLERANCE, NodeFinder } from './node-finder';
import type { FeatureRecord } from './record';

/** A line may stop short of the node that it names by this much, in metres; further, the name is taken for a slip. */
const LONGEST_STRETCH = 25;

/** Turns features into elements, joined to each other and to the project's. Nodes go in before links. */
export class NetworkBuilder {
  private readonly draft: Draft;
  /** Nodes whose kind no file stated. */
  private readonly unlabelled = new Set<Key>();
  private readonly finder = new NodeFinder();
  private readonly added: Key[] = [];
  private readonly stretched: string[] = [];
  private readonly reached = new Set<Key>();
  private readonly made = new Set<Key>();

  constructor(private readonly project: Project) {
    this.draft = new Draft(project);
    for (const node of networkOf(project).nodes) this.finder.add(node, node.id);
  }

  private add<E extends Element>(kind: Kind, id: string | undefined, rest: object): E {
    const element = this.draft.put({ key: this.draft.newKey(), kind, id: id ?? '', ...rest } as E);
    this.added.push(element.key);
    return element;
  }

  addNode(record: FeatureRecord, kind: NodeKind, position: Position): void {
    const node = this.add<Node>(kind, record.id, { position, ...record.attributes('node') });
    if (!record.kind) this.unlabelled.add(node.key);
    this.finder.add(node, record.id);
  }

  addLoad(record: FeatureRecord, kind: LoadKind, shape: Load['shape']): void {
    this.add<Load>(kind, record.id, { shape, ...record.attributes('load') });
  }

  /** `from` and `to` decide the direction and the nodes; without them, the line's own ends do. False if neither can. */
  addLink(record: FeatureRecord, kind: LinkKind, drawn: readonly Position[] | undefined): boolean {
    const names = [record.text('from'), record.text('to')];
    const tips = drawn ? [drawn[0], drawn[drawn.length - 1]] : [];
    const named = names.map((name) =>
      name === undefined ? undefined : this.finder.named(name, tips, this.suits(kind)),
    );
    let path = drawn ?? named.flatMap((node) => (node ? [node.position] : []));
    if (path.length < 2) return false;
    const length = pathLength(path);
    if (length > RANGES.surveyedLength[1] && !record.hasOrigin)
      throw record.refuse(message('error.tooLong', { km: Math.round(length / 1000) }));

    const misfit = (ends: readonly Position[]) =>
      named.reduce((sum, node, i) => sum + (node ? distance(node.position, ends[i]) : 0), 0);
    if (drawn && misfit(tips.toReversed()) < misfit(tips)) path = path.toReversed();
    const [from, to] = [path[0], path[path.length - 1]].map((end, i) =>
      this.endNode(record, kind, end, names[i], named[i]),
    );
    if (from === to)
      throw record.refuse(
        message('error.selfLoop', { name: excerpt(names[0] ?? (from.id || from.position.join(', '))) }),
      );

    for (const { key } of [from, to]) {
      const adopts =
        this.unlabelled.has(key) && !this.reached.has(key) && kind !== 'pump' && kind !== 'valve';
      if (adopts) this.draft.put({ ...this.draft.node(key), kind: PLAIN_KINDS[systemOfKind(kind)].node });
      if (adopts) this.reached.add(key);
    }
    const bends = path
      .slice(1, -1)
      .filter((bend, i) => distance(bend, path[i]) > 0 && distance(bend, to.position) > 0);
    this.add<Link>(kind, record.id, { from: from.key, to: to.key, bends, ...record.attributes('link') });
    return true;
  }

  /** A line joins the nodes of its own network, and those that have no kind until a line reaches them. */
  private suits(kind: LinkKind): (node: Node) => boolean {
    return ({ key }) =>
      kind === 'pump' ||
      kind === 'valve' ||
      (this.unlabelled.has(key) && !this.reached.has(key)) ||
      systemOfKind(this.draft.node(key).kind) === systemOfKind(kind);
  }

  private endNode(record: FeatureRecord, kind: LinkKind, end: Position, name?: string, named?: Node): Node {
    if (named) {
      const gap = distance(named.position, end);
      if (gap > LONGEST_STRETCH)
        throw record.refuse(message('error.farNode', { name: excerpt(name), gap: Math.round(gap) }));
      if (gap > JOIN_TOLERANCE) this.stretched.push(record.id ?? `#${record.feature.number}`);
      return named;
    }
    const there = this.finder.at(end, this.suits(kind));
    if (there && (name === undefined || !there.id)) return there;
    if (there && !this.made.has(there.key)) {
      throw record.refuse(message('error.unknownNode', { name: excerpt(name), found: excerpt(there.id) }));
    }
    const node = this.add<Node>(PLAIN_KINDS[systemOfKind(kind)].node, name, {
      position: end,
    });
    this.finder.add(node, name);
    this.unlabelled.add(node.key);
    this.made.add(node.key);
    return node;
  }

  /** Gives every new element a label of its own, and says what was done on the way. */
  finish(notes: Remark[]): Patch {
    const outfall = likelyOutfall(applyPatch(this.project, this.draft.change().after), this.unlabelled);
    if (outfall !== undefined) this.draft.put({ ...this.draft.node(outfall), kind: 'outfall' });
    const added = this.added.flatMap((key) => this.draft.get(key) ?? []);
    const labels = new Labels([...this.project.elements.values(), ...added]);
    const slot = (element: Element, id: string) => `${familyOf(element)} ${id.toLowerCase()}`;
    const given = new Set(added.map((element) => slot(element, element.id)));
    const taken = new Set([...this.project.elements.values()].map((element) => slot(element, element.id)));
    const copies = new Map<string, number>();
    const renamed: string[] = [];
    for (const element of added) {
      let id = element.id || labels.next(element.kind);
      while (taken.has(slot(element, id)) || (id !== element.id && given.has(slot(element, id)))) {
        const copy = (copies.get(slot(element, element.id)) ?? 1) + 1;
        copies.set(slot(element, element.id), copy);
        id = element.id ? `${element.id}_${copy}` : labels.next(element.kind);
      }
      taken.add(slot(element, id));
      if (id !== element.id) this.draft.put({ ...element, id });
      if (element.id && id !== element.id) renamed.push(`${element.id} → ${id}`);
    }
    const { made, stretched } = this;
    if (made.size)
      notes.push({ message: message('note.madeNodes', { count: made.size, tolerance: JOIN_TOLERANCE }) });
    if (stretched.length)
      notes.push({
        message: message('note.movedEnds', { count: stretched.length, list: someOf(stretched) }),
      });
    if (renamed.length)
      notes.push({ message: message('note.renamed', { count: renamed.length, list: someOf(renamed) }) });
    if (outfall !== undefined)
      notes.push({ message: message('note.outfall', { id: excerpt(this.draft.node(outfall).id) }) });
    return this.draft.change().after;
  }
}
