import TinyQueue from 'tinyqueue';
import type { Key, Link } from '../../model/elements';
import { finding } from '../../standards/findings';
import type { Job } from '../job';
import type { WaterResults } from './results';
import type { WaterSystem } from './system';

/** Along the mains: each hydrant to the next, and the served node that is furthest from any. */
export function checkHydrants(
  { network, findings, basis }: Job,
  system: WaterSystem,
  results: WaterResults,
): void {
  const { max_hydrant_spacing_m: spacing, fire_population } = basis.water;
  const hydrants = system.nodes.filter(({ hydrant }) => hydrant);
  if (!hydrants.length && fire_population !== null && system.population >= Math.max(1, fire_population)) {
    findings.push(
      finding('no_hydrants', undefined, system.population, fire_population, 'water.fire_population'),
    );
  }
  const nearest = new Map<Key, { hydrant: Key; far: number }>();
  const gaps = new Map<Key, number>();
  const queue = new TinyQueue(
    hydrants.map(({ key }) => ({ node: key, hydrant: key, far: 0 })),
    (a, b) => a.far - b.far,
  );
  for (let step = queue.pop(); step; step = queue.pop()) {
    const { node, hydrant, far } = step;
    const known = nearest.get(node);
    if (known && known.hydrant !== hydrant) {
      for (const one of [hydrant, known.hydrant])
        gaps.set(one, Math.min(gaps.get(one) ?? Infinity, far + known.far));
    }
    if (known) continue;
    nearest.set(node, step);
    for (const { key, from, to } of network.linksAt(node))
      queue.push({ node: from === node ? to : from, hydrant, far: far + (system.lengths.get(key) ?? 0) });
  }
  const served = [...nearest].filter(([key]) => system.people.has(key) || system.demands.has(key));
  const furthest = served.reduce<(typeof served)[number] | undefined>(
    (a, b) => (a && a[1].far >= b[1].far ? a : b),
    undefined,
  );
  if (gaps.size) results.hydrantSpacing = Math.max(...gaps.values());
  if (furthest) gaps.set(furthest[0], Math.max(gaps.get(furthest[0]) ?? 0, furthest[1].far));
  for (const [key, gap] of gaps) {
    if (gap > (spacing ?? Infinity))
      findings.push(finding('hydrant_spacing', key, gap, spacing ?? 0, 'water.max_hydrant_spacing_m'));
  }
}

/** A segment is the main that must be drained to mend any part of it. */
export function checkValves(
  { network, findings, basis, project }: Job,
  system: WaterSystem,
  results: WaterResults,
): void {
  const limit = basis.water.max_valve_segment_m ?? Infinity;
  const mains = new Set(system.links.filter(({ kind, carriesOnly }) => kind === 'water' && !carriesOnly));
  const hasGates = system.links.some(({ gateAtFrom, gateAtTo }) => gateAtFrom || gateAtTo);
  // A model file has no way to say where its isolation valves are.
  if (!hasGates && project.modelFile) return;
  const isOpenAt = (link: Link, node: Key) =>
    !(link.from === node ? link.gateAtFrom : link.gateAtTo) && network.node(node).kind === 'junction';
  const lengthOf = ({ key }: Link) => system.lengths.get(key) ?? 0;
  for (const first of mains) {
    const segment = [first];
    mains.delete(first);
    for (const link of segment) {
      for (const node of [link.from, link.to].filter((end) => isOpenAt(link, end))) {
        segment.push(
          ...network.linksAt(node).filter((other) => isOpenAt(other, node) && mains.delete(other)),
        );
      }
    }
    const length = segment.reduce((sum, link) => sum + lengthOf(link), 0);
    results.longestSegment = Math.max(results.longestSegment ?? 0, length);
    const longest = segment.reduce((a, b) => (lengthOf(b) > lengthOf(a) ? b : a));
    if (hasGates && length > limit)
      findings.push(finding('valve_spacing', longest.key, length, limit, 'water.max_valve_segment_m'));
  }
  if (!hasGates && (results.longestSegment ?? 0) > limit) {
    findings.push(
      finding('no_valves', undefined, results.longestSegment, limit, 'water.max_valve_segment_m'),
    );
  }
}
