import TinyQueue from 'tinyqueue';
import { pathLength } from '../../geo/length';
import type { Draft } from '../../model/draft';
import type { Key, Link } from '../../model/elements';
import { append } from '../../model/network';

function graphOf(draft: Draft, mains: readonly Link[]) {
  const at = new Map<Key, { link: Link; other: Key; length: number }[]>();
  for (const link of mains) {
    const length = pathLength(draft.path(link));
    append(at, link.from, { link, other: link.to, length });
    append(at, link.to, { link, other: link.from, length });
  }
  return at;
}

/** Each new hydrant stands as far from the others as the spacing allows, until no junction is beyond half of it. */
export function placeHydrants(draft: Draft, mains: readonly Link[], spacing: number): void {
  const at = graphOf(draft, mains);
  const far = new Map([...at.keys()].map((key) => [key, Infinity]));
  for (;;) {
    let next: [Key, number] | undefined;
    const rank = (distance: number) => (distance > spacing ? (distance < Infinity ? 1 : 0) : distance);
    for (const entry of far)
      if (entry[1] > spacing / 2 && (!next || rank(entry[1]) > rank(next[1]))) next = entry;
    if (!next) return;
    draft.put({ ...draft.node(next[0]), hydrant: true });
    const queue = new TinyQueue([{ key: next[0], distance: 0 }], (a, b) => a.distance - b.distance);
    for (let step = queue.pop(); step; step = queue.pop()) {
      if (step.distance >= (far.get(step.key) ?? 0)) continue;
      far.set(step.key, step.distance);
      for (const { other, length } of at.get(step.key) ?? [])
        queue.push({ key: other, distance: step.distance + length });
    }
  }
}

/** Grows segments outward until each is as long as the code allows, and puts a valve wherever two meet. */
export function placeValves(draft: Draft, mains: readonly Link[], longest: number): void {
  const at = graphOf(draft, mains);
  const ofNode = new Map<Key, Key>();
  const ofLink = new Map<Link, Key>();
  for (const seed of at.keys()) {
    if (ofNode.has(seed)) continue;
    ofNode.set(seed, seed);
    const members = [seed];
    let total = 0;
    for (const key of members) {
      for (const { link, other, length } of at.get(key) ?? []) {
        if (ofLink.has(link) || total + length > longest) continue;
        total += length;
        ofLink.set(link, seed);
        if (ofNode.has(other)) continue;
        ofNode.set(other, seed);
        members.push(other);
      }
    }
  }
  for (const link of mains) {
    const needsGate = (end: Key) =>
      (ofNode.get(end) !== ofLink.get(link) && (at.get(end)?.length ?? 0) > 1) || undefined;
    draft.put({ ...link, gateAtFrom: needsGate(link.from), gateAtTo: needsGate(link.to) });
  }
}
