import type { Engine } from '../../hydraulics/epanet/engine';
import { Draft } from '../../model/draft';
import type { Key, Node } from '../../model/elements';
import { networkOf } from '../../model/network';
import type { Project } from '../../model/project';
import { basisOf, type Basis } from '../../standards/codes';
import { peakSewage } from '../demand/flows';
import { populationOf } from '../demand/population';
import { designProject } from '../design-project';
import { groundOf } from '../ground';
import type { Results } from '../results';
import { lockedInvert } from '../sewer/fixed-levels';
import { greatestDepth } from '../sewer/ground-shape';
import { carries, verticesOf, type Vertex, type Street } from './drainage-graph';
import { drawSewers } from './draw-sewers';
import { Estimator } from './estimate';
import { anneal, firstTrees, liftWhereDeep, shortestEffort, terrainEffort } from './search';
import type { Place, Site, Span } from './site';
import { Trials } from './trials';

export interface Designed {
  project: Project;
  results: Results;
}

export interface SewerTask {
  project: Project;
  site: Site;
  reached: ReadonlySet<Place>;
  required: ReadonlySet<Span>;
  stationAllowance: number;
  effort: number;
  engine?: Engine;
}

/** The search's budget, in estimates of one manhole, grows with their number up to a cap. */
const WORK_EACH = 12_000;
const MOST_WORK = 1.6e7;
const MOST_MENDS = 5;

const failures = ({ results }: Designed) =>
  results.findings.filter(({ severity }) => severity === 'fail').length;
const costOf = ({ results }: Designed) => results.totals.cost.total;

/** The cheapest layout found, and beside it the shortest-path tree, which is kept if nothing beats it. */
export function* layOutSewers(task: SewerTask): Generator<number, { best: Designed; shortest: Designed }> {
  const basis = basisOf(task.project.settings);
  const { streets, town } = loadedStreets(task, basis);
  const vertices = verticesOf(floorsOf(task), streets, groundOf(task.project));
  const trials = new Trials(new Estimator(basis, town, task.stationAllowance));

  const shortestScore = firstTrees(vertices, trials, shortestEffort);
  const shortest = verified(task, vertices, trials);
  if (!task.effort) return { best: shortest, shortest };
  for (const street of streets) street.margin = 0;
  if (firstTrees(vertices, trials, terrainEffort) > shortestScore)
    firstTrees(vertices, trials, shortestEffort);
  const heat = (0.4 * costOf(shortest)) / Math.max(1, shortest.results.sewers.size);
  yield* anneal(vertices, trials, task.effort * Math.min(MOST_WORK, WORK_EACH * vertices.length), heat);
  const found = verified(task, vertices, trials);
  const isBetter = (failures(found) - failures(shortest) || costOf(found) - costOf(shortest)) < 0;
  return { best: isBetter ? found : shortest, shortest };
}

/** The trees put through the design engine, and mended wherever it goes deeper than the estimate did. */
function verified(
  { project, site, engine }: SewerTask,
  vertices: readonly Vertex[],
  trials: Trials,
): Designed {
  let best: (Designed & { deep: number }) | undefined;
  for (let round = 0; ; round++) {
    const drawn = drawSewers(project, site.plane, vertices);
    const results = designProject(drawn.project, engine);
    const deep = results.findings.flatMap(({ rule, element = NaN, value = 0 }) => {
      const way = rule === 'max_depth' && drawn.ways.get(element);
      return way ? { way, value } : [];
    });
    if (!best || deep.length < best.deep) best = { project: drawn.project, results, deep: deep.length };
    if (!deep.length || round === MOST_MENDS) return withTimers(best, project, engine);
    for (const { way, value } of deep) {
      const { up, down } = carries(way) ? way.from.outflow : (way.alone ?? way.from.outflow);
      way.street.margin = Math.max(way.street.margin + 0.05, value - greatestDepth(way.ground, up, down));
    }
    liftWhereDeep(vertices, trials);
    // A short cool search clears what no single station can.
    if (vertices.some(({ outflow }) => outflow.excess))
      Array.from(anneal(vertices, trials, Math.min(MOST_WORK, WORK_EACH * vertices.length) / 20, 1));
  }
}

/** Too few people drain to some stations to fill even the smallest well in time. */
function withTimers({ project, results }: Designed, before: Project, engine?: Engine): Designed {
  const slow = results.findings.flatMap(({ rule, element = NaN }) =>
    rule === 'max_retention' && !before.elements.has(element) ? element : [],
  );
  if (!slow.length) return { project, results };
  const draft = new Draft(project);
  for (const key of slow) draft.put({ ...draft.node(key), timedStart: true });
  return { project: draft.result(), results: designProject(draft.result(), engine) };
}

/** New sewers may not arrive below an outfall's fixed level, nor below the sewers that they join. */
function floorsOf({ project, reached, engine }: SewerTask): Map<Place, number | undefined> {
  const network = networkOf(project);
  const isBuilt = (node: Node) =>
    node.kind === 'manhole' || network.linksInto(node.key).some(({ existing }) => existing);
  const joins = [...reached].some(({ node }) => node && isBuilt(node));
  const laid = joins ? designProject(project, engine).nodes : undefined;
  const floorAt = ({ node }: Place) =>
    node && (lockedInvert(node) ?? (isBuilt(node) ? laid?.get(node.key)?.invert : undefined) ?? -Infinity);
  return new Map([...reached].map((place) => [place, floorAt(place)]));
}

/** Shares out people and inflows as the design will: loads where they lie, and the rest by length. */
function loadedStreets({ project, site, reached, required }: SewerTask, { demand }: Basis) {
  const spans = site.spans.filter(({ ends }) => reached.has(ends[0]));
  const sum = ({ loads }: Span, amount: (key: Key) => number | undefined) =>
    loads.reduce((total, { key, share }) => total + share * (amount(key) ?? 0), 0);
  const people = spans.map((span) => sum(span, (key) => project.elements.get(key)?.population));
  const placed = people.reduce((a, b) => a + b, 0);
  const { initial, final = 0 } = populationOf(demand);
  const population = Math.max(placed, final);
  const perMetre =
    (population - placed) / spans.reduce((total, span) => total + (required.has(span) ? span.length : 0), 1);
  const perHead = population && peakSewage(demand, population, 'final') / population;
  const streets = spans.map((span, i): Street => {
    const isRequired = required.has(span);
    const steady =
      sum(span, (key) => project.elements.get(key)?.inflow) +
      (demand.infiltration_lps_km * span.length) / 1e6;
    const flow = isRequired ? perHead * (people[i] + perMetre * span.length) + steady : 0;
    return { span, required: isRequired, flow, dry: undefined, margin: 0 };
  });
  const first = peakSewage(
    demand,
    final && initial !== undefined ? (population * initial) / final : population,
    'initial',
  );
  return {
    streets,
    town: { population, initialRatio: population ? Math.min(1, first / (perHead * population || 1)) : 1 },
  };
}
