import type { Key } from '../../model/elements';
import { finding } from '../../standards/findings';
import { levelAlong } from '../ground';
import type { Job } from '../job';
import { HEAD_TOLERANCE, notePressure } from './check-pressures';
import type { Slack } from './lowest-levels';
import type { MainProfile } from './main-profiles';
import { headAtEnd, type WaterResults } from './results';
import type { Outcome, Solvable } from './run-cases';
import type { Scope } from './scope';
import { isSupply, reachableNodes } from './system';

/** The rules on pressure between a main's nodes. */

/** A transmission main longer than this can hide a ridge or a valley from a survey of its nodes alone. */
const LONGEST_UNSURVEYED = 500;
/** Pressure this little under zero is within what is known of the ground. */
const GROUND_TOLERANCE = 0.05;
/** Houses are taken to stand no nearer than this to a supply. */
const SUPPLY_YARD = 50;

/** Reports on the mains, and returns what each has to spare at its crests. */
export function checkProfiles(
  job: Job,
  scope: Scope,
  { profiles, cases }: Solvable,
  outcome: Outcome,
  results: WaterResults,
): Slack[] {
  const blocked = new Set<Key>();
  const slacks = profiles.flatMap((profile, i) => {
    const pipe = profile && results.pipes.get(profile.link.key);
    if (!profile || !pipe) return [];
    const { link, length } = profile;
    checkGround(job, profile);
    const least = outcome.demand.lowestPressures[i];
    pipe.minPressure = least?.value;
    pipe.minPressureAt = least && least.share * length;
    checkValley(
      job,
      profile,
      Math.max(...cases.solver.ends[i].map((end) => outcome.highestHeads[end])),
      results,
    );

    const spare = Math.min(
      checkCrest(job, profile, i, outcome, results, blocked),
      checkCrestInFire(job, profile, i, outcome),
    );
    if (spare >= -HEAD_TOLERANCE) checkNearSupply(job, profile, results);
    return spare < Infinity ? { nodes: [link.from, link.to], spare } : [];
  });
  if (blocked.size) reportInterrupted(job, scope, blocked);
  return slacks;
}

function checkGround({ findings, ground }: Job, { link, length, ground: line }: MainProfile): void {
  if (line.hasGap) findings.push(finding('ground_gap', link.key));
  const isStraight = !ground.hasTerrain || line.shares.length < 3;
  if (isStraight && link.carriesOnly && length > LONGEST_UNSURVEYED)
    findings.push(finding('profile_unknown', link.key, length));
}

function checkCrest(
  { findings, basis }: Job,
  { link, length, setting, limit }: MainProfile,
  index: number,
  { demand, timeOf }: Outcome,
  results: WaterResults,
  blocked: Set<Key>,
): number {
  const worst = demand.worstCrests[index];
  if (!worst) return Infinity;
  const { value: pressure, crest } = worst;
  const place = { chainage: crest.share * length, time: timeOf(worst) };
  const fails = pressure < crest.limit - HEAD_TOLERANCE;
  if (fails || (!link.carriesOnly && crest.limit === limit))
    notePressure(results, 'lowest', { element: link.key, pressure, ...place });
  if (fails && pressure < -basis.water.cover_m) {
    blocked.add(link.key);
    findings.push({ ...finding('above_grade_line', link.key, pressure), ...place });
  } else if (fails) {
    // An eased limit is Rasante's, and is not cited as the code's.
    const source = crest.limit === limit ? `water.${setting}` : undefined;
    findings.push({ ...finding('crest_pressure', link.key, pressure, crest.limit, source), ...place });
  }
  return pressure - crest.limit;
}

function checkCrestInFire(
  { findings }: Job,
  { link, length }: MainProfile,
  index: number,
  { fire }: Outcome,
): number {
  const worst = fire.worstCrests[index];
  if (!worst) return Infinity;
  const { value, crest, when: other } = worst;
  if (value < crest.limit - HEAD_TOLERANCE)
    findings.push({
      ...finding('crest_fire_pressure', link.key, value, crest.limit),
      chainage: crest.share * length,
      other,
    });
  return value - crest.limit;
}

function checkValley(
  { findings, basis }: Job,
  { link, length, lowest, serves }: MainProfile,
  head: number,
  results: WaterResults,
): void {
  const pipe = results.pipes.get(link.key);
  const pressure = head - lowest.ground;
  const chainage = lowest.share * length;
  if (!pipe || !Number.isFinite(pressure)) return;
  pipe.maxPressure = pressure;
  pipe.maxPressureAt = chainage;
  if (pressure > (pipe.size?.rating ?? Infinity) + 0.005)
    findings.push({ ...finding('pressure_class', link.key, pressure, pipe.size?.rating), chainage });
  // At an end, the node has the finding.
  if (!serves || lowest.share === 0 || lowest.share === 1) return;
  const limit = basis.water.max_pressure_m ?? Infinity;
  notePressure(results, 'highest', { element: link.key, pressure, chainage });
  if (pressure <= limit + HEAD_TOLERANCE) return;
  findings.push({
    ...finding('valley_pressure', link.key, pressure, limit, 'water.max_pressure_m'),
    chainage,
  });
  results.zoneBelow = Math.max(results.zoneBelow ?? -Infinity, head - limit);
}

/** Where the limit was eased, a pass says what that means: a pipe with no head to spare, or houses with too little. */
function checkNearSupply({ findings }: Job, profile: MainProfile, results: WaterResults): void {
  const { link, length, openEnd, ground, limit, serves } = profile;
  const { minPressure = Infinity, minPressureAt = 0 } = results.pipes.get(link.key) ?? {};
  if (openEnd === undefined) return;
  const report = (pressure: number, chainage: number) =>
    findings.push({ ...finding('low_near_supply', link.key, pressure, limit), chainage, other: openEnd });
  const isInside = minPressureAt > 0 && minPressureAt < length;
  if (isInside && minPressure < -GROUND_TOLERANCE) return void report(minPressure, minPressureAt);

  const [up, down] = [link.from, link.to].map((key) => headAtEnd(results.states.main, link, key) ?? NaN);
  const share = openEnd === link.from ? SUPPLY_YARD / length : 1 - SUPPLY_YARD / length;
  if (!serves || !results.population || length <= SUPPLY_YARD) return;
  const pressure = up + (down - up) * share - levelAlong(ground, share);
  if (pressure < limit - HEAD_TOLERANCE) report(pressure, share * length);
}

/** What is fed only over a main that lies above its grade line gets no water, whatever the model shows. */
function reportInterrupted(job: Job, { nodes, links }: Scope, blocked: ReadonlySet<Key>): void {
  const open = new Set(links.filter(({ closed }) => !closed));
  const isPumped = (key: Key) => job.network.linksInto(key).some(({ kind }) => kind === 'force_main');
  const bySource = reachableNodes(
    job,
    nodes.filter(({ kind }) => kind === 'source').map(({ key }) => key),
    (link) => open.has(link),
  );
  // A tank that a source fills is no supply of its own.
  const supplies = nodes.filter(
    (node) => isSupply(node) && (node.kind === 'source' || !bySource.has(node.key) || isPumped(node.key)),
  );
  const fed = reachableNodes(
    job,
    supplies.map(({ key }) => key),
    (link) => open.has(link) && !blocked.has(link.key),
  );
  for (const { key } of nodes) if (!fed.has(key)) job.findings.push(finding('supply_interrupted', key));
}
