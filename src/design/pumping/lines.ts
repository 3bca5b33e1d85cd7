import type { Key, Node } from '../../model/elements';
import { finding } from '../../standards/findings';
import type { Job } from '../job';
import type { Pipe } from '../sewer/pipe';

/** A station with what drains to it and the force mains that it pumps through. */
export interface Line {
  station: Node;
  inlets: Pipe[];
  /** Empty if it has no main that can be designed. */
  mains: Pipe[];
  /** The tank that it fills, by itself or through further stations. */
  tank?: Node;
}

/** Follows each station's main to its discharge. A force main that is on no line is reported. */
export function traceLines({ network, findings }: Job, pipes: readonly Pipe[]): Line[] {
  const isPlain = ({ link }: Pipe) => link.kind === 'sewer' && network.node(link.to).kind !== 'tank';
  if (pipes.every(isPlain) && !network.nodes.some(({ kind }) => kind === 'lift_station')) return [];
  const byKey = new Map(pipes.map((pipe) => [pipe.link.key, pipe]));
  const pipesOf = (links: readonly { key: Key }[]) => links.flatMap(({ key }) => byKey.get(key) ?? []);
  const isMain = (pipe?: Pipe): pipe is Pipe => pipe?.link.kind === 'force_main';

  const lines = network.nodes
    .filter(({ kind }) => kind === 'lift_station')
    .map((station): Line => {
      const inlets = pipesOf(network.linksInto(station.key));
      const mains = new Set(
        pipesOf(network.linksOutOf(station.key)).filter((pipe) => pipe.carries && isMain(pipe)),
      );
      for (const { link, next } of mains) {
        const joint = network.node(link.to);
        if (joint.kind === 'lift_station' || !isMain(next)) break;
        if (
          next.inlets.length > 1 ||
          [joint, next.link].some(({ inflow, population }) => inflow || population)
        ) {
          findings.push({ ...finding('main_joined', station.key), other: joint.key });
          return { station, inlets, mains: [] };
        }
        mains.add(next);
      }
      if (!mains.size) findings.push(finding('no_force_main', station.key));
      return { station, inlets, mains: [...mains] };
    });

  const ends = new Map(lines.map(({ station, mains }) => [station.key, mains.at(-1)?.link.to]));
  for (const line of lines) {
    const chain = new Set([line.station.key]);
    for (const key of chain) chain.add(ends.get(key) ?? key);
    line.tank = [...chain].map((key) => network.node(key)).find(({ kind }) => kind === 'tank');
  }
  // Sewage must never be taken for supply.
  const supplying = new Set(lines.flatMap(({ tank, mains }) => (tank ? mains : [])));
  for (const pipe of pipes) {
    const fillsTank = network.node(pipe.link.to).kind === 'tank';
    if (!supplying.has(pipe) && (fillsTank || (pipe.next && supplying.has(pipe.next))))
      findings.push(finding('wrong_node', pipe.link.key));
  }
  const traced = new Set(lines.flatMap(({ mains }) => mains));
  for (const pipe of pipes)
    if (pipe.link.kind !== 'sewer' && !traced.has(pipe))
      findings.push(finding('not_designed', pipe.link.key));
  return lines;
}
