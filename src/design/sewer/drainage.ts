import TinyQueue from 'tinyqueue';
import type { Key } from '../../model/elements';
import { append } from '../../model/network';
import { finding } from '../../standards/findings';
import type { Job } from '../job';
import { pipesOnCycles } from './cycles';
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
  const leaving = new Map<Key, Pipe[]>();
  const arriving = new Map<Key, Pipe[]>();
  for (const pipe of pipes) {
    append(leaving, pipe.link.from, pipe);
    append(arriving, pipe.link.to, pipe);
    if (network.node(pipe.link.from).kind === 'outfall')
      findings.push(finding('leaves_outfall', pipe.link.key));
  }
  const isEnd = (key: Key) => {
    const { kind } = network.node(key);
    return kind === 'outfall' || kind === 'tank' || (kind === 'lift_station' && !leaving.has(key));
  };

  for (const [node, carrier] of chooseCarriers(job, leaving, arriving, isEnd)) {
    carrier.carries = true;
    carrier.inlets = arriving.get(node) ?? [];
    for (const inlet of carrier.inlets) inlet.next = carrier;
    if (carrier.link.startsDry && carrier.inlets.length)
      findings.push(finding('dry_start_ignored', carrier.link.key));
  }

  const waiting = new Map(pipes.map((pipe) => [pipe, pipe.inlets.length]));
  const order = pipes.filter(({ inlets }) => !inlets.length);
  for (const { next } of order) {
    if (!next) continue;
    const left = (waiting.get(next) ?? 0) - 1;
    waiting.set(next, left);
    if (!left) order.push(next);
  }

  for (const pipe of pipes) if (waiting.get(pipe)) findings.push(finding('cycle', pipe.link.key));
  for (const { carries, link } of pipesOnCycles(leaving, arriving)) {
    if (!carries && !link.startsDry) findings.push(finding('cycle_cut', link.key));
  }
  const drained = new Set<Pipe>();
  const deadEnds = new Set<Key>();
  for (const pipe of order.toReversed()) {
    const { next, link } = pipe;
    if (next ? drained.has(next) : isEnd(link.to)) drained.add(pipe);
    else findings.push(finding(next ? 'no_outfall_downstream' : 'no_outfall', link.key));
    if (!next && !isEnd(link.to)) deadEnds.add(link.to);
  }
  for (const node of deadEnds) findings.push(finding('no_outfall', node));
  return order;
}

/** Among the pipes that may carry, the one on the easiest way to an outfall (Dijkstra, from the outfalls up). */
function chooseCarriers(
  job: Job,
  leaving: Map<Key, Pipe[]>,
  arriving: Map<Key, Pipe[]>,
  isEnd: (node: Key) => boolean,
): Map<Key, Pipe> {
  const eligible = new Set(
    [...leaving].flatMap(([node, outlets]) => (isEnd(node) ? [] : mayCarry(job, outlets))),
  );
  const carriers = new Map<Key, Pipe>();
  const queue = new TinyQueue<{ effort: number; pipe: Pipe }>(
    [],
    (a, b) => a.effort - b.effort || a.pipe.link.key - b.pipe.link.key,
  );
  const reachUp = (node: Key, effort: number) => {
    for (const pipe of arriving.get(node) ?? []) {
      if (eligible.has(pipe)) queue.push({ effort: effort + effortOf(pipe), pipe });
    }
  };
  const flood = (ends: Key[]) => {
    for (const end of ends) reachUp(end, 0);
    for (let step = queue.pop(); step; step = queue.pop()) {
      if (carriers.has(step.pipe.link.from)) continue;
      carriers.set(step.pipe.link.from, step.pipe);
      reachUp(step.pipe.link.from, step.effort);
    }
  };
  const reached = [...arriving.keys()];
  flood(reached.filter(isEnd));
  // A network still being drawn has no outfall yet, and drains to its loose ends.
  flood(reached.filter((node) => !leaving.has(node) && !isEnd(node)));
  for (const pipe of eligible) if (!carriers.has(pipe.link.from)) carriers.set(pipe.link.from, pipe);
  return carriers;
}

/** The user's word first; then, among pipes whose levels are settled, the lowest, since water finds it. */
function mayCarry({ mode, network }: Job, all: Pipe[]): Pipe[] {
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
