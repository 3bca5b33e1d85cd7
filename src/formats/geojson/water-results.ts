import type { NodeResult } from '../../design/results';
import type { WaterResults } from '../../design/water/results';
import { tankOf } from '../../design/water/system';
import type { Link, Node } from '../../model/elements';
import type { Project } from '../../model/project';
import { ROUGHNESS } from '../../report/water-tables';
import type { Basis } from '../../standards/codes';
import { rounded, type Properties } from './rounded';

const ROUGHNESS_NAMES = { hazen: 'hazen_c_used', darcy: 'roughness_mm_used', manning: 'manning_n_used' };

export function waterNodeResults(
  project: Project,
  water: WaterResults,
  node: Node,
  result: NodeResult,
): Properties {
  const { key } = node;
  const state = water.states.main?.nodes.get(key);
  const fire = water.fires.get(key);
  const worst = water.worstPeriods.get(key);
  return {
    ...levelsOf(node, result, state?.head),
    pressure_m: rounded(state?.pressure, 5),
    pressure_static_m: rounded(water.states.static?.nodes.get(key)?.pressure, 3),
    demand_used_lps: rounded(state?.demand, 6, 1000),
    ...(worst && {
      pressure_lowest_m: rounded(worst.pressure, 3),
      pressure_lowest_hour: rounded(worst.time / 3600, 3),
    }),
    ...(fire && {
      pressure_fire_m: rounded(fire.pressure, 3),
      fire_hydrant: project.elements.get(fire.hydrant)?.id,
    }),
    ...(water.lowestLevels.has(key) && { lowest_level_m: rounded(water.lowestLevels.get(key), 3) }),
    cost: rounded(water.costs.get(key), 2),
  };
}

/** These are inputs as well as results, so they must read back as the same node. */
function levelsOf(node: Node, { ground, sized }: NodeResult, head: number | undefined): Properties {
  const { kind } = node;
  // A level that a work chose would come back as one that was given.
  const isChosen = (sized?.tower ?? sized?.head) !== undefined && (node.tower ?? node.head) === undefined;
  const { floor } = tankOf(node, { ground });
  const isInput = kind === 'source' || (kind === 'tank' && ground === undefined);
  return {
    // A tank given by its water level comes back by its floor.
    ...(kind === 'tank' &&
      !isChosen &&
      floor !== undefined &&
      ground !== undefined && { tower_m: rounded(floor - ground, 9) }),
    head_m: isChosen ? null : ((isInput ? node.head : undefined) ?? rounded(head, 5)),
  };
}

export function waterLinkResults(
  { water: { headloss } }: Basis,
  water: WaterResults,
  { key }: Link,
): Properties {
  const state = water.states.main?.links.get(key);
  const pipe = water.pipes.get(key);
  const size = pipe?.size;
  return {
    ...(size && {
      diameter_mm: rounded(size.diameter, 9, 1000),
      nominal: size.nominal ?? null,
      material: size.material ?? null,
    }),
    flow_lps: rounded(state?.flow, 6, 1000),
    velocity_ms: rounded(state?.velocity, 5),
    headloss_m: rounded(state?.headloss, 5),
    ...(pipe && {
      length_m: rounded(pipe.length, 4),
      [ROUGHNESS_NAMES[headloss]]: rounded(pipe.roughness, 6, ROUGHNESS[headloss].unit.perSi),
      min_pressure_m: rounded(pipe.minPressure, 3),
      min_pressure_at_m: rounded(pipe.minPressureAt, 1),
      max_pressure_m: rounded(pipe.maxPressure, 3),
      max_pressure_at_m: rounded(pipe.maxPressureAt, 1),
      rating_m: rounded(size?.rating, 2),
      governed_by: pipe.reason ?? null,
    }),
    cost: rounded(water.costs.get(key), 4),
  };
}
