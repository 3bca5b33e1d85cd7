import type { Key } from '../../model/elements';
import { finding } from '../../standards/findings';
import type { Job } from '../job';
import { memoize } from '../cache';
import { shortestPaths, byDistance } from '../shortest-paths';
import { pipesOnCycles, type ByNode } from './cycles';
import type { Pipe } from './pipe';

/** A route that falls less than this must dig, and each metre of that weighs like so many metres of pipe. */
const EASY_SLOPE = 0.005;
const METRES_PER_METRE_DUG = 200;

/**
 * Chooses the one pipe that carries each manhole's flow on and links the pipes into trees. Returns them
 * upstream first, without those whose flow would go round for ever.
 */
export function drain(job: Job, pipes: readonly Pipe[]): Pipe[] {
  const { network, findings } = job;
  const leaving: ByNode = [];
  const arriving: ByNode = [];
  for (const { key } of network.nodes) leaving[key] = arriving[key] = undefined;
  for (const pipe of pipes) {
    (leaving[pipe.link.from] ??= []).push(pipe);
    (arriving[pipe.link.to] ??= []).push(pipe);
    if (network.node(pipe.link.from).kind === 'outfall')
      findings.push(finding('leaves_outfall', pipe.link.key));
  }
  const isEnd = (key: Key) => {
    const { kind } = network.node(key);
    return kind === 'outfall' || kind === 'tank' || (kind === 'lift_station' && !leaving[key]);
  };

  for (const carrier of chooseCarriers(job, leaving, arriving, isEnd)) {
    carrier.carries = true;
    carrier.inlets = arriving[carrier.link.from] ?? [];
    carrier.waiting = carrier.inlets.length;
    for (const inlet of carrier.inlets) inlet.next = carrier;
    if (carrier.link.startsDry && carrier.inlets.length)
      findings.push(finding('dry_start_ignored', carrier.link.key));
  }

  const order = pipes.filter(({ waiting }) => !waiting);
  for (const { next } of order) if (next && !--next.waiting) order.push(next);

  reportCycles(job, pipes, leaving, arriving);
  reportDeadEnds(job, order, isEnd);
  return order;
}

function reportCycles(job: Job, pipes: readonly Pipe[], leaving: ByNode, arriving: ByNode): void {
  const { findings } = job;
  for (const { waiting, link } of pipes) if (waiting) findings.push(finding('cycle', link.key));
  const ringed = memoize<Set<Key>>(job.cache, 'rings')(
    0,
    pipes.map(({ link }) => link),
    () => new Set(pipesOnCycles(pipes, leaving, arriving).map(({ link }) => link.key)),
  );
  for (const { carries, link } of ringed.size ? pipes : [])
    if (!carries && !link.startsDry && ringed.has(link.key)) findings.push(finding('cycle_cut', link.key));
}

/** Reports the pipes whose flow never reaches an outfall, and the nodes at which it stops. */
function reportDeadEnds({ findings }: Job, order: readonly Pipe[], isEnd: (node: Key) => boolean): void {
  const stranded = new Set<Pipe>();
  const deadEnds = new Set<Key>();
  for (const pipe of order.toReversed()) {
    const { next, link } = pipe;
    if (next ? !next.waiting && !(stranded.size && stranded.has(next)) : isEnd(link.to)) continue;
    stranded.add(pipe);
    findings.push(finding(next ? 'no_outfall_downstream' : 'no_outfall', link.key));
    if (!next) deadEnds.add(link.to);
  }
  for (const node of deadEnds) findings.push(finding('no_outfall', node));
}

/** Among the pipes that may carry, the one on the easiest way to an outfall (Dijkstra, from the outfalls up). */
function chooseCarriers(job: Job, leaving: ByNode, arriving: ByNode, isEnd: (node: Key) => boolean): Pipe[] {
  const keys = job.network.nodes.map(({ key }) => key);
  /** Emptied for a node once it has its carrier. */
  const eligible: ByNode = [];
  for (const key of keys) {
    const outlets = leaving[key];
    eligible[key] =
      !outlets || isEnd(key) ? undefined : outlets.length > 1 ? mayCarry(job, outlets) : outlets;
  }
  const carriers: Pipe[] = [];
  const onward = ({ node, distance }: { node: Key; distance: number }) =>
    (arriving[node] ?? [])
      .filter((pipe) => eligible[pipe.link.from]?.includes(pipe))
      .map((pipe) => ({ node: pipe.link.from, pipe, distance: distance + effortOf(pipe) }));
  const flood = (ends: Key[]) => {
    const starts = ends.flatMap((node) => onward({ node, distance: 0 }));
    const steps = shortestPaths(
      starts,
      onward,
      (a, b) => byDistance(a, b) || a.pipe.link.key - b.pipe.link.key,
    );
    for (const { node, pipe } of steps) {
      eligible[node] = undefined;
      carriers.push(pipe);
    }
  };
  flood(keys.filter(isEnd));
  // A network still being drawn has no outfall yet, and drains to its loose ends.
  flood(keys.filter((node) => !leaving[node] && !isEnd(node)));
  for (const key of keys) if (eligible[key]) carriers.push(eligible[key][0]);
  return carriers;
}

/** The user's word first; then, among pipes whose levels are settled, the lowest, since water finds it. */
function mayCarry({ mode, network }: Job, all: Pipe[]): Pipe[] {
  if (
    mode === 'design' &&
    all.every(({ link }) => link.kind === 'sewer' && link.startsDry === undefined && !link.existing)
  )
    return all;
  // A sewer that leaves a station beside its main is an overflow.
  const atStation = network.node(all[0].link.from).kind === 'lift_station';
  const mains = all.filter(({ link }) => atStation && link.kind === 'force_main');
  const outlets = mains.length ? mains : all;
  const named = outlets.filter(({ link }) => link.startsDry === false);
  const unmarked = outlets.filter(({ link }) => link.startsDry === undefined);
  const allowed = named.length ? named : unmarked.length ? unmarked : outlets;
  const levels = allowed.map(({ link }) =>
    mode === 'check' || link.existing ? (link.invertUp ?? NaN) : NaN,
  );
  const lowest = Math.min(...levels);
  return Number.isNaN(lowest) ? allowed : allowed.filter((_, i) => levels[i] < lowest + 0.005);
}

function effortOf({ length, ground }: Pipe): number {
  if (!ground) return length;
  const fall = ground.up - ground.down;
  return length + METRES_PER_METRE_DUG * Math.max(0, EASY_SLOPE * length - fall);
}
