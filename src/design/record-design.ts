import { isLink, isNode, type Link, type Node } from '../model/elements';
import type { Project } from '../model/project';
import type { ChosenValues, SavedDesign } from '../model/saved-design';
import { isGiven } from '../model/typing-rules';
import type { InputName, Works } from '../model/works';
import { worksAt, type Results, pipeResult } from './results';

type Values = Omit<ChosenValues, 'key'>;

/** The inputs of works that say what is built. The others are the loads and rates behind them. */
const WORK_DIMENSIONS: readonly InputName[] = [
  'flow_lps',
  'bore_depth_m',
  'wall_radius_m',
  'ring_radius_m',
  'wall_height_m',
  'floor_rise_m',
  'roof_rise_m',
  'screen_width_m',
  'grit_width_m',
  'anaerobic_ha',
  'facultative_ha',
];

/** Everything that these results chose, to be saved with their project. */
export function recordDesign(project: Project, results: Results): SavedDesign {
  const elements: ChosenValues[] = [];
  for (const element of project.elements.values()) {
    let values: Values | undefined;
    if (isLink(element) && !isGiven(project, element)) values = linkValues(element, results);
    if (isNode(element) && !element.existing) values = nodeValues(element, results);
    const stated = Object.entries(values ?? {}).filter(([, value]) => value !== undefined);
    if (stated.length) elements.push({ key: element.key, ...Object.fromEntries(stated) });
  }
  return { elements, total: results.budget.total };
}

function linkValues({ key, from, to }: Link, results: Results): Values | undefined {
  const sewer = results.sewers.get(key);
  const { size, pumped } = pipeResult(results, key);
  if (!size) return undefined;
  const hasClasses = pumped && pumped.segments.length > 1;
  return {
    ends: [from, to],
    diameter: size.diameter,
    nominal: size.nominal,
    material: size.material,
    invertUp: sewer?.laid?.invertUp,
    invertDown: sewer?.laid?.invertDown,
    startsDry: sewer?.startsDry,
    classes: hasClasses
      ? pumped.segments.map((segment) => [segment.from - pumped.start, segment.pipe.material ?? ''])
      : undefined,
  };
}

function nodeValues(node: Node, results: Results): Values | undefined {
  if (!node.works && node.kind !== 'lift_station') return undefined;
  return { ...stationValues(node, results), ...tankValues(node, results), works: workValues(node, results) };
}

function stationValues({ key, curve }: Node, { stations }: Results): Values {
  const station = stations.get(key);
  if (!station?.flow) return {};
  return {
    pumpFlow: curve ? undefined : station.flow,
    dutyPumps: station.duty,
    standbyPumps: station.standby,
    wellVolume: station.well?.volume,
    wellWidth: station.well?.width,
    wellLength: station.well?.length,
  };
}

function tankValues({ key, kind, tower, head, works }: Node, { nodes }: Results): Values {
  const sized = kind === 'tank' ? nodes.get(key)?.sized : undefined;
  // An Intze tank's cylinder only stands in for its shell, whose sizes are among its works.
  const cylinder = works?.intze ? undefined : sized;
  return {
    tower: head === undefined ? sized?.tower : tower,
    levelMax: cylinder?.levelMax,
    tankDiameter: cylinder?.tankDiameter,
  };
}

function workValues({ key }: Node, results: Results): Works | undefined {
  const works = worksAt(results, key).flatMap(({ kind, used }) => {
    const sizes = WORK_DIMENSIONS.filter((name) => used[name] !== undefined).map((name) => [
      name,
      used[name],
    ]);
    return sizes.length ? [[kind, Object.fromEntries(sizes)]] : [];
  });
  return works.length ? Object.fromEntries(works) : undefined;
}
