import type { Obstacle, Proposal } from '../design/layout/lay-out';
import { FURTHEST_TIE, pathOf, type Span } from '../design/layout/site';
import { message } from '../i18n/messages';
import type { Key } from '../model/elements';
import type { Project } from '../model/project';
import { basisOf } from '../standards/codes';
import { someOf } from './import/layer';
import { extentOf } from './import/report';
import { InputError, type Remark } from './input-error';

export const obstacleError = ({ obstacle, node }: Obstacle) =>
  new InputError(
    undefined,
    message(`layout.${obstacle}`, {
      place: node?.position.map((degrees) => degrees.toFixed(5)).join(', ') ?? '',
      reach: FURTHEST_TIE / 1000,
    }),
  );

/** What a layout made and what it left out, each with its place on the map. */
export function layoutRemarks(before: Project, proposal: Proposal): Remark[] {
  const { project, results, suggested, unreached, offTerrain, far, shortestCost } = proposal;
  const remarks: Remark[] = [];
  const say =
    (caution: boolean, ...[key, params]: Parameters<typeof message>) =>
    (targets?: Remark['targets']) =>
      remarks.push({ message: message(key, params), caution: caution || undefined, targets });
  const listed = (keys: readonly Key[]) => ({
    count: keys.length,
    list: someOf(keys.map((key) => project.elements.get(key)?.id ?? '')),
  });
  const km = (metres: number) => Number((metres / 1000).toFixed(2));
  const streets = (
    key: 'layout.offTerrain' | `layout.unreached.${'sewer' | 'water'}`,
    spans: readonly Span[],
  ) => {
    if (!spans.length) return;
    const place = spans[0].ends[0].position.map((degrees) => degrees.toFixed(5)).join(', ');
    const length = Math.round(spans.reduce((sum, span) => sum + span.length, 0));
    say(true, key, { length, place })(spans.flatMap((span) => extentOf(pathOf(span))));
  };

  for (const system of ['sewer', 'water'] as const) {
    const { streets: spans = [], loads = [] } = unreached[system] ?? {};
    streets(`layout.unreached.${system}`, spans);
    if (loads.length) say(true, 'layout.unreachedLoads', listed(loads))(loads);
  }
  streets('layout.offTerrain', offTerrain);
  if (far.length)
    say(true, 'layout.far', {
      ...listed(far),
      limit: basisOf(project.settings).demand.max_connection_m ?? 0,
    })(far);
  const added = [...project.elements.values()].filter(({ key }) => !before.elements.has(key));
  const keysOf = (kind: string) => added.filter((one) => one.kind === kind).map(({ key }) => key);
  const hasLoad = [...project.elements.values()].some(({ inflow, demand }) => inflow || demand);
  if (!hasLoad && !results.totals.finalPopulation && !results.water?.population)
    say(true, 'layout.noPeople')();
  for (const kind of ['outfall', 'tank'] as const) {
    const keys = suggested.filter((key) => project.elements.get(key)?.kind === kind);
    if (keys.length) say(true, `layout.suggested.${kind}`, listed(keys))(keys);
  }

  const [sewers, mains, stations] = ['sewer', 'water', 'lift_station'].map(keysOf);
  const lengthOf = (keys: Key[]) =>
    km(
      keys.reduce(
        (sum, key) => sum + ((results.sewers.get(key) ?? results.water?.pipes.get(key))?.length ?? 0),
        0,
      ),
    );
  if (sewers.length)
    say(false, 'layout.sewers', { length: lengthOf(sewers), count: keysOf('manhole').length })();
  if (stations.length) say(false, 'layout.stations', listed(stations))(stations);
  if (mains.length) {
    const valves = added.reduce(
      (sum, one) => sum + (one.kind === 'water' ? Number(!!one.gateAtFrom) + Number(!!one.gateAtTo) : 0),
      0,
    );
    say(false, 'layout.mains', {
      length: lengthOf(mains),
      valves,
      hydrants: added.filter((one) => 'hydrant' in one).length,
    })();
  }
  const { total, water } = results.totals.cost;
  const percent = shortestCost
    ? Number(((100 * (shortestCost - total)) / (shortestCost - water)).toFixed(1))
    : 0;
  if (percent > 0) say(false, 'layout.saving', { percent })();
  return remarks;
}
