import type { Results } from '../../design/results';
import type { Position } from '../../geo/position';
import { boreArea } from '../../hydraulics/head-loss';
import { message } from '../../i18n/messages';
import type { Key, Link, Node } from '../../model/elements';
import { networkOf } from '../../model/network';
import type { Project } from '../../model/project';
import { systemOf } from '../../model/systems';
import { someOf } from '../import/layer';
import { InputError } from '../input-error';

/** The sewers as SWMM must have them if its flows are to be the design's. In SI. */

export interface Junction {
  label: string;
  position: Position;
  ground?: number;
  invert: number;
  tailwater?: number;
  /** What enters here. It may be negative, where the peak factor falls downstream. */
  inflow: number;
  isEnd: boolean;
  /** It may surcharge, since the levels of its outlet are not the real ones. */
  isSealed?: boolean;
  well?: { area: number; start: number; stop: number };
}

export interface Conduit {
  label: string;
  from: Junction;
  to: Junction;
  bends: readonly Position[];
  flow: number;
  length: number;
  /** With neither, it passes on whatever reaches it. */
  pipe?: { diameter: number; n: number; invertUp: number; invertDown: number };
  isPump?: boolean;
  /** A roomy round pipe stands in for a section that was not designed. */
  isStandIn?: boolean;
}

const STAND_IN_VELOCITY = 0.5;

export function sewerModel(
  project: Project,
  results: Results,
): { junctions: Junction[]; conduits: Conduit[] } {
  const network = networkOf(project);
  const links = network.links.filter(
    (link) =>
      systemOf(network, link) === 'sewer' &&
      !results.stations.get(results.pumped.get(link.key)?.station ?? NaN)?.clean,
  );
  const lacking = links.filter(
    ({ key, kind, specialSection }) => kind === 'sewer' && !specialSection && !results.sewers.get(key)?.laid,
  );
  if (!links.length) throw new InputError(undefined, message('error.noSewers'));
  if (lacking.length)
    throw new InputError(
      undefined,
      message('error.swmmLacks', { list: someOf(lacking.map(({ id }) => id)) }),
    );

  const junctions: Junction[] = [];
  const junction = ({ key, id, position, tailwater }: Node, suffix = '') => {
    const made: Junction = {
      label: id + suffix,
      position,
      ground: results.nodes.get(key)?.ground,
      invert: Infinity,
      tailwater,
      inflow: 0,
      isEnd: true,
    };
    junctions.push(made);
    return made;
  };
  const shared = new Map<Key, Junction>();
  const at = (key: Key) =>
    shared.get(key) ?? (shared.set(key, junction(network.node(key))).get(key) as Junction);

  const conduits = links.flatMap((link): Conduit | [] => {
    const sewer = results.sewers.get(link.key);
    const main = results.pumped.get(link.key);
    const station = main && results.stations.get(main.station);
    if (station) return station.links[0] === link.key ? pump(link, station) : [];
    // SWMM would share a manhole's flow among its outlets, so a dry start gets a node of its own.
    const from = sewer?.startsDry ? junction(network.node(link.from), `~${link.id}`) : at(link.from);
    const { laid, length = 10, finalFlow = NaN } = sewer ?? {};
    const pipe = laid && {
      diameter: laid.size.diameter,
      n: laid.manningN,
      invertUp: laid.invertUp,
      invertDown: laid.invertDown,
    };
    return {
      label: link.id,
      from,
      to: at(link.to),
      bends: link.bends,
      flow: finalFlow,
      length,
      pipe,
      isStandIn: !pipe && link.kind === 'sewer',
    };
  });

  function pump(
    first: Link,
    { links: keys, flow, inflows, well, pumping }: NonNullable<ReturnType<Results['stations']['get']>>,
  ): Conduit {
    const mains = keys.map((key) => project.elements.get(key) as Link);
    const from = at(first.from);
    if (well)
      Object.assign(from, {
        invert: well.levels.floor,
        well: { area: well.area, start: well.levels.starts[0], stop: well.levels.stop },
      });
    const bends = mains.flatMap((main) => network.path(main).slice(1)).slice(0, -1);
    const delivered = Math.max(inflows.peak, pumping?.main.greatestFlow ?? flow ?? 0);
    return {
      label: first.id,
      from,
      to: at(mains[mains.length - 1].to),
      bends,
      flow: delivered,
      length: 10,
      isPump: !!well,
    };
  }

  for (const { from } of conduits) from.isEnd = false;
  // An outfall takes one link only.
  const reached = new Set<Junction>();
  for (const conduit of conduits) {
    if (conduit.to.isEnd && reached.has(conduit.to))
      junctions.push((conduit.to = { ...conduit.to, label: `${conduit.to.label}~${conduit.label}` }));
    reached.add(conduit.to);
  }
  for (const { from, to, pipe } of conduits) {
    if (pipe)
      [from.invert, to.invert] = [Math.min(from.invert, pipe.invertUp), Math.min(to.invert, pipe.invertDown)];
  }
  for (const one of junctions) if (one.invert === Infinity) one.invert = (one.ground ?? 1) - 1;
  balance(junctions, conduits);
  // SWMM refuses dummy links in a row, and loses a pump's flow in one.
  const dummies = conduits.filter(({ pipe, isPump }) => !pipe && !isPump);
  const isLone = (dummy: Conduit) =>
    !conduits.some(
      (one) => one !== dummy && (one.from === dummy.from || (one.to === dummy.from && !one.pipe)),
    );
  for (const one of dummies.filter((dummy) => dummy.isStandIn || !isLone(dummy))) {
    const diameter = Math.max(0.3, Math.sqrt(one.flow / STAND_IN_VELOCITY / boreArea(1)));
    one.pipe = { diameter, n: 0.013, invertUp: one.from.invert, invertDown: one.to.invert };
    one.from.isSealed = true;
  }
  return { junctions, conduits };
}

/** Each node takes in what its outlet carries beyond its inlets. A link with no flow of its own passes theirs on. */
function balance(junctions: readonly Junction[], conduits: readonly Conduit[]): void {
  const arriving = new Map<Junction, Conduit[]>(junctions.map((one) => [one, []]));
  for (const conduit of conduits) arriving.get(conduit.to)?.push(conduit);
  const sum = (node: Junction) => (arriving.get(node) ?? []).reduce((total, { flow }) => total + flow, 0);
  const open = conduits.filter(({ flow }) => Number.isNaN(flow));
  for (let round = 0; round < open.length && open.some(({ flow }) => Number.isNaN(flow)); round++)
    for (const conduit of open) conduit.flow = sum(conduit.from);
  for (const conduit of open) conduit.flow ||= 0;
  for (const { from, flow } of conduits) from.inflow = flow - sum(from);
}
