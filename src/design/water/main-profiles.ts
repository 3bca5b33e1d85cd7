import type { ModelNode } from '../../hydraulics/epanet/model';
import type { Key, Link } from '../../model/elements';
import { hull, type GroundLine, type Levels } from '../ground';
import type { Job } from '../job';
import type { Built } from './build-model';
import { leastPressureSetting, type Setting } from './requirements';
import { tankOf, type WaterSystem } from './system';

/** The ground along each main, and the head that the grade line must have over it. */

/** A point inside a main at which the grade line may first come too low. */
export interface Crest {
  share: number;
  ground: number;
  /** The least pressure there. */
  limit: number;
}

export interface MainProfile {
  link: Link;
  length: number;
  ground: GroundLine;
  /** The corners of the ground's upper hull, where the pressure can be least. */
  highs: Levels;
  lowest: { share: number; ground: number };
  /** It has house connections, so the limit on static pressure applies. */
  serves: boolean;
  setting: Setting;
  /** The least pressure away from any supply. */
  limit: number;
  crests: Record<'main' | 'fire', Crest[]>;
  /** An end that is open to the air, near which the limit is eased. */
  openEnd?: Key;
}

/** Leaving open water, the limit rises by this share of the ground's fall; the rest may be lost to friction. */
const LIMIT_PER_FALL = 0.25;

/** By the model's links. Pumps, valves and pipes on unknown ground have none. */
export function mainProfiles(job: Job, system: WaterSystem, built: Built): (MainProfile | undefined)[] {
  const rules = job.basis.water;
  const least = leastPressureSetting(job, system);
  const inlets = new Set([...built.tankInlets.values(), ...built.chamberInlets.values()]);
  return built.model.links.map(({ key, from, to, length }) => {
    const link = job.project.elements.get(key ?? NaN);
    const ground = link?.kind === 'water' ? groundOver(job, link) : undefined;
    if (link?.kind !== 'water' || !ground) return undefined;
    const serves = !link.carriesOnly;
    const setting = serves ? least : 'min_transmission_pressure_m';
    const limit = rules[setting] ?? 0;
    const ends = [openEnd(job, link.from, from, inlets), openEnd(job, link.to, to, inlets)];
    const crestsFor = (full: number) => crestsOf(ground, full, rules.cover_m, ends);
    const lowest = ground.levels.reduce((low, level, i) => (level < ground.levels[low] ? i : low), 0);
    return {
      link,
      length,
      ground,
      highs: hull(ground, -1),
      lowest: { share: ground.shares[lowest], ground: ground.levels[lowest] },
      serves,
      setting,
      limit,
      crests: { main: crestsFor(limit), fire: crestsFor(serves ? (rules.min_fire_pressure_m ?? 0) : limit) },
      openEnd: ends[0] ? link.from : ends[1] && link.to,
    };
  });
}

export function groundOver({ ground, nodes }: Job, link: Link): GroundLine | undefined {
  if (ground.hasTerrain) return ground.along(link);
  const up = nodes.get(link.from)?.ground;
  const down = nodes.get(link.to)?.ground;
  return up === undefined || down === undefined
    ? undefined
    : { shares: [0, 1], levels: [up, down], hasGap: false };
}

/** A free surface at the end of a main. */
interface OpenEnd {
  level: number;
  /** The main fills it, and draws nothing from it. */
  isInlet: boolean;
}

function openEnd(
  { network, nodes }: Job,
  key: Key,
  inModel: ModelNode,
  inlets: ReadonlySet<ModelNode>,
): OpenEnd | undefined {
  const node = network.node(key);
  if (node.kind === 'junction') return undefined;
  const isInlet = inlets.has(inModel);
  if (node.kind !== 'tank') return { level: inModel.elevation, isInlet };
  const { floor = inModel.elevation, min, max } = tankOf(node, nodes.get(key));
  return { level: floor + (isInlet ? max : min), isInlet };
}

function crestsOf(
  line: Levels,
  limit: number,
  cover: number,
  [first, last]: (OpenEnd | undefined)[],
): Crest[] {
  const { shares, levels } = line;
  if (shares.length < 3) return [];
  const fromFirst = limitsFrom(first, line, limit, cover);
  const backward = { shares: shares.map((share) => 1 - share).reverse(), levels: levels.toReversed() };
  const fromLast = limitsFrom(last, backward, limit, cover).reverse();
  const limits = fromFirst.map((one, i) => Math.min(one, fromLast[i]));
  const corners = new Set(
    hull({ shares, levels: levels.map((level, i) => level + limits[i]) }, -1).shares.slice(1, -1),
  );
  return shares.flatMap((share, i) =>
    corners.has(share) ? { share, ground: levels[i], limit: limits[i] } : [],
  );
}

/**
 * Water leaves a spring or a ground tank with no pressure, so there the pipe need only lie under its grade line. The
 * limit then rises as the ground falls, and never drops again. Toward an inlet it eases evenly to what that needs.
 */
function limitsFrom(
  end: OpenEnd | undefined,
  { shares, levels }: Levels,
  limit: number,
  cover: number,
): number[] {
  if (!end) return shares.map(() => limit);
  const atEnd = end.level - levels[0];
  if (end.isInlet) return shares.map((share) => Math.min(limit, atEnd + (limit - atEnd) * share));
  let lowest = levels[0];
  return shares.map((share, i) => {
    lowest = Math.min(lowest, levels[i]);
    // The outlet of a sunken tank starts deep, and regains its usual cover along the way.
    const start = atEnd < 0 ? atEnd * (1 - share) : atEnd;
    return Math.min(limit, start - cover + LIMIT_PER_FALL * (levels[0] - lowest));
  });
}
