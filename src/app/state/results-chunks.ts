import type { Results } from '../../design/results';
import type { Key } from '../../model/elements';
import type { Finding } from '../../standards/findings';

/**
 * Carries results from the worker to the page in chunks, each with only what has changed, since copying a city's
 * results in one piece would hold the page for a second.
 */

const CHUNK_SIZE = 1500;
const MAPS = ['nodes', 'sewers', 'served'] as const;
type MapName = (typeof MAPS)[number];

export type ResultsChunk =
  | { map: MapName; changes: [Key, object | undefined][] }
  | { findings: Finding[] }
  | { rest: Omit<Results, MapName | 'findings'> };

/** The fields that differ, or undefined if none does. A list goes whole. */
function changesIn(before: object | undefined, after: object): object | undefined {
  if (!before || Array.isArray(after)) return before && String(before) === String(after) ? undefined : after;
  const [old, now] = [before, after] as Record<string, unknown>[];
  let changes: Record<string, unknown> | undefined;
  for (const name in old) if (!(name in now)) (changes ??= {})[name] = undefined;
  for (const name in now) if (now[name] !== old[name]) (changes ??= {})[name] = now[name];
  return changes;
}

export function* chunksOf(before: Results | undefined, after: Results): Generator<ResultsChunk> {
  for (const map of MAPS) {
    let changes: [Key, object | undefined][] = [];
    for (const key of before?.[map].keys() ?? []) if (!after[map].has(key)) changes.push([key, undefined]);
    for (const [key, value] of after[map]) {
      const changed = changesIn(before?.[map].get(key), value);
      if (!changed || changes.push([key, changed]) < CHUNK_SIZE) continue;
      yield { map, changes };
      changes = [];
    }
    if (changes.length) yield { map, changes };
  }
  const { nodes, sewers, served, findings, ...rest } = after;
  for (let start = 0; start < findings.length; start += 4 * CHUNK_SIZE)
    yield { findings: findings.slice(start, start + 4 * CHUNK_SIZE) };
  yield { rest };
}

/** Takes each chunk in turn, and with the last gives the new results. The old ones are left as they were. */
export function chunkAssembler(before: Results | undefined): (chunk: ResultsChunk) => Results | undefined {
  const maps: Partial<Record<MapName, Map<Key, object>>> = {};
  const findings: Finding[] = [];
  return (chunk) => {
    if ('findings' in chunk) return void findings.push(...chunk.findings);
    if ('rest' in chunk) {
      const whole = MAPS.map((name) => [name, maps[name] ?? before?.[name] ?? new Map()]);
      return { ...chunk.rest, findings, ...(Object.fromEntries(whole) as Pick<Results, MapName>) };
    }
    const map = (maps[chunk.map] ??= new Map<Key, object>(before?.[chunk.map]));
    for (const [key, changes] of chunk.changes) {
      const old = map.get(key);
      if (!changes) map.delete(key);
      else map.set(key, old && !Array.isArray(changes) ? Object.assign({ ...old }, changes) : changes);
    }
    return undefined;
  };
}
