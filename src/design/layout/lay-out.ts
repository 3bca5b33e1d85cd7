import { distance } from '../../geo/length';
import { PathIndex } from '../../geo/path-index';
import type { Position } from '../../geo/position';
import type { Engine } from '../../hydraulics/epanet/engine';
import { Draft } from '../../model/draft';
import type { Key, Node } from '../../model/elements';
import { networkOf } from '../../model/network';
import type { Project } from '../../model/project';
import { basisOf } from '../../standards/codes';
import { populationOf } from '../demand/population';
import { designProject } from '../design-project';
import { groundOf } from '../ground';
import { isSupply } from '../water/system';
import { layOutSewers, type Designed } from './lay-out-sewers';
import { withTowers } from './towers';
import { withTees } from './tees';
import { layOutWater, type Feed } from './lay-out-water';
import {
  bestOfEachDistrict,
  FURTHEST_TIE,
  reachedFrom,
  spansToServe,
  STREET_HALF_WIDTH,
  streetsOf,
  surveySite,
} from './site';
import type { Place, Site, Span } from './site';

export interface LayoutOptions {
  sewers: boolean;
  water: boolean;
  /** New ones, beside those that the project has. With none at all, they are suggested. */
  outfalls?: readonly Position[];
  tanks?: readonly Position[];
  /** Left out, every street is served unless there are buildings or service areas. */
  everyStreet?: boolean;
  /** Street ends this near another street, in metres, are joined to it. */
  gap?: number;
  /** What a station costs beyond its well, pumps and main: land, power, attendance. It only weighs in the choice. */
  stationAllowance?: number;
  /** Scales the search; 0 gives the shortest-path tree. */
  effort?: number;
}

export const USUAL_GAP = 5;
export const WIDEST_GAP = 30;
/** Tied to a price of the project, so that it follows the currency. */
export const usualAllowance = ({ settings }: Project) => 50 * basisOf(settings).prices.wet_well_per_m3;

/** What one network leaves unserved. */
export interface Unserved {
  streets: Span[];
  loads: Key[];
}

export interface Proposal extends Designed {
  suggested: Key[];
  /** The cost of the design with the shortest-path tree for its sewers. */
  shortestCost?: number;
  unreached: { sewer?: Unserved; water?: Unserved };
  offTerrain: Span[];
  far: Key[];
}

export interface Obstacle {
  obstacle: 'noStreets' | 'noTerrain' | 'endOffTerrain' | 'endTooFar' | 'nothing';
  node?: Node;
}

/** Proposes networks along the project's streets, yielding the share done. The same input gives the same layout. */
export function* layOut(
  given: Project,
  options: LayoutOptions,
  engine?: Engine,
): Generator<number, Proposal | Obstacle> {
  const { outfalls, tanks, gap, effort, stationAllowance } = withDefaults(given, options);
  if (!streetsOf(given).length) return { obstacle: 'noStreets' };
  let project: Project = { ...given, mode: 'design' };
  const suggested: Key[] = [];
  const nodesOf = (...kinds: Node['kind'][]) =>
    networkOf(project).nodes.filter(({ kind }) => kinds.includes(kind));
  const add = (kind: 'outfall' | 'tank', positions: readonly Position[]) => {
    const draft = new Draft(project);
    const fresh = positions.filter(
      (position) => !nodesOf(kind).some((node) => distance(node.position, position) < 1),
    );
    const nodes = fresh.map((position) => draft.put<Node>({ ...draft.identify(kind), position }));
    project = draft.result();
    return nodes;
  };

  if (options.sewers) add('outfall', outfalls);
  const everyStreet = options.everyStreet ?? !areLoadsTheTown(project);
  let site = surveySite(project, gap);
  const teed = options.sewers
    ? withTees(project, site, spansToServe(project, site, 'sewer', everyStreet))
    : project;
  if (teed !== project) [project, site] = [teed, surveySite(teed, gap)];
  if (!site.spans.length) return { obstacle: site.offTerrain.length ? 'noTerrain' : 'noStreets' };
  const nearest = new PathIndex(
    site.places.filter(({ spans }) => spans.some(({ isTie }) => !isTie)),
    ({ position }) => [position],
  );
  const newTanks = options.water ? add('tank', tanks) : [];
  const obstacle = findUnreachableEnd(project, site, nearest, [
    ...(options.sewers ? nodesOf('outfall') : []),
    ...newTanks,
  ]);
  if (obstacle) return obstacle;
  const unreached: Proposal['unreached'] = {};
  const scope = (system: 'sewer' | 'water', starts: readonly Place[]) => {
    const reached = reachedFrom(starts);
    const required = spansToServe(project, site, system, everyStreet);
    const streets = site.spans.filter((span) => !reached.has(span.ends[0]) && required.has(span));
    unreached[system] = {
      streets,
      loads: [...new Set(streets.flatMap(({ loads }) => loads.map(({ key }) => key)))],
    };
    return { reached, required };
  };
  yield 0.02;

  // Water comes first, because the sewers must pass under it.
  if (options.water) {
    if (!nodesOf('tank', 'source', 'junction').length) {
      const summits = bestOfEachDistrict(site, ({ ground }) => ground);
      newTanks.push(
        ...add(
          'tank',
          summits.map((place) => besideStreet(project, site, place)),
        ),
      );
      suggested.push(...newTanks.map(({ key }) => key));
    }
    const feeds = feedsOf(project, nearest);
    const { required } = scope(
      'water',
      feeds.map(({ place }) => place),
    );
    project = layOutWater(
      withTowers(
        project,
        feeds.filter(({ node }) => newTanks.includes(node)),
      ),
      site,
      feeds,
      required,
    );
  }
  const common = { suggested, unreached, offTerrain: site.offTerrain, far: site.far };
  const unlessEmpty = (proposal: Proposal): Proposal | Obstacle =>
    networkOf(proposal.project).links.length > networkOf(given).links.length
      ? proposal
      : { obstacle: 'nothing' };
  if (!options.sewers) return unlessEmpty({ ...common, project, results: designProject(project, engine) });

  if (!site.places.some(({ node }) => node)) {
    for (const place of bestOfEachDistrict(site, ({ ground }) => -ground)) {
      [place.node] = add('outfall', [place.position]);
      suggested.push(place.node.key);
    }
  }
  const ends = site.places.filter(({ node }) => node);
  const { best, shortest } = yield* layOutSewers({
    project,
    site,
    ...scope('sewer', ends),
    stationAllowance,
    effort,
    engine,
  });
  return unlessEmpty({ ...common, ...best, shortestCost: shortest.results.totals.cost.total });
}

function withDefaults(project: Project, options: LayoutOptions) {
  return {
    outfalls: options.outfalls ?? [],
    tanks: options.tanks ?? [],
    gap: options.gap ?? USUAL_GAP,
    effort: options.effort ?? 1,
    stationAllowance: options.stationAllowance ?? usualAllowance(project),
  };
}

/** The first unconnected outfall or tank that no pipe could be laid to. */
function findUnreachableEnd(
  project: Project,
  site: Site,
  streets: PathIndex<Place>,
  ends: readonly Node[],
): Obstacle | undefined {
  for (const node of ends) {
    if (networkOf(project).linksAt(node.key).length) continue;
    if (!streets.nearest(node.position, FURTHEST_TIE)) return { obstacle: 'endTooFar', node };
    const isCutOff = node.kind === 'outfall' && !site.places.some((place) => place.node === node);
    if (isCutOff || !groundOf(project).atNode(node)) return { obstacle: 'endOffTerrain', node };
  }
  return undefined;
}

/** Buildings that hold under half of the people say little of where the town is. */
export function areLoadsTheTown(project: Project): boolean {
  const { loads } = networkOf(project);
  const housed = loads.reduce((sum, { population = 0 }) => sum + population, 0);
  return (
    loads.length > 0 && !(housed && 2 * housed < (populationOf(basisOf(project.settings).demand).final ?? 0))
  );
}

/** The highest ground a plot's width from a place. */
function besideStreet(project: Project, { plane }: Site, { point: [x, y], position }: Place): Position {
  const around = [1, 3, 5, 7].map((eighth) =>
    plane.toPosition([x + 20 * Math.cos((eighth * Math.PI) / 4), y + 20 * Math.sin((eighth * Math.PI) / 4)]),
  );
  const levelAt = (spot: Position) => groundOf(project).at(spot)?.level ?? -Infinity;
  return (
    around.filter((spot) => levelAt(spot) > -Infinity).sort((a, b) => levelAt(b) - levelAt(a))[0] ?? position
  );
}

/** Tanks and sources that feed nothing yet, and the junctions of mains already drawn along the streets. */
function feedsOf(project: Project, places: PathIndex<Place>): Feed[] {
  const network = networkOf(project);
  const hasTank = network.nodes.some(({ kind }) => kind === 'tank');
  return network.nodes.flatMap((node) => {
    const feedsMains = network.linksOutOf(node.key).some(({ kind }) => kind !== 'force_main');
    // Where there is a tank, a source fills it and does not feed the town.
    const isIdle = isSupply(node) && !feedsMains && (node.kind === 'tank' || !hasTank);
    const radius = isIdle
      ? FURTHEST_TIE
      : node.kind === 'junction' && network.linksAt(node.key).length
        ? STREET_HALF_WIDTH
        : 0;
    const place = radius ? places.nearest(node.position, radius)?.item : undefined;
    return place ? { node, place } : [];
  });
}
