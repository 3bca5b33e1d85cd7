import type { ModelNode } from '../../hydraulics/epanet/model';
import type { Node } from '../../model/elements';
import type { DemandCategory } from '../../model/field-spec';
import type { NodeKind } from '../../model/kinds';
import { averageSupply } from '../demand/flows';
import type { Job } from '../job';
import { tankOf, type WaterSystem } from './system';

/**
 * `cases` is for the steady design cases: tanks stand at their lowest, and what fills one is a demand at its inlet.
 * `day` and `export` have real tanks, filled through a flow-control valve; `export` starts at the peak hour with
 * its tanks at their lowest, so that its time zero is the design case.
 */
export type Purpose = 'cases' | 'day' | 'export';

export const PEOPLE = 'rasante-people';
export const STEADY = 'rasante-steady';

/** EPANET shuts a tank that is exactly empty. */
const JUST_ABOVE_EMPTY = 0.001;

/** What stands for each kind of node in EPANET. The nodes of sewers are never in a model. */
const NODE_TYPES: Record<NodeKind, ModelNode['type'] | undefined> = {
  junction: 'junction',
  break_chamber: 'junction',
  source: 'reservoir',
  tank: 'tank',
  manhole: undefined,
  outfall: undefined,
  lift_station: undefined,
};

export function modelNode(job: Job, system: WaterSystem, purpose: Purpose, node: Node): ModelNode {
  const result = job.nodes.get(node.key);
  const type = NODE_TYPES[node.kind] ?? 'junction';
  const made: ModelNode = {
    key: node.key,
    label: node.id,
    origin: node.epanet,
    point: undefined,
    type,
    elevation: result?.ground ?? 0,
    demands: type === 'junction' ? demandsOf(job, system, purpose, node) : [],
  };
  if (type === 'reservoir') made.elevation = node.head ?? result?.sized?.head ?? made.elevation;
  return type === 'tank' ? { ...made, ...tankLevels(job, purpose, node) } : made;
}

function tankLevels(
  { project, nodes }: Job,
  purpose: Purpose,
  node: Node,
): Pick<ModelNode, 'elevation' | 'tank'> {
  const { floor = 0, ...tank } = tankOf(node, nodes.get(node.key));
  if (project.modelFile || purpose === 'day') return { elevation: floor, tank };
  if (purpose === 'export')
    return { elevation: floor, tank: { ...tank, initial: Math.min(tank.max, tank.min + JUST_ABOVE_EMPTY) } };
  // It stands at its lowest level, over a metre of water that keeps EPANET from shutting it.
  return {
    elevation: floor + tank.min - 1,
    tank: { ...tank, min: 0, initial: 1, max: 1 + tank.max - tank.min },
  };
}

function demandsOf(
  { project, basis }: Job,
  system: WaterSystem,
  purpose: Purpose,
  { key, epanet, hydrant }: Node,
): DemandCategory[] {
  const given = system.demands.get(key) ?? 0;
  const people = system.people.get(key);
  const demands = project.modelFile ? rescaled(epanet?.demands ?? [], given) : [];
  if (given && !project.modelFile) demands.push({ base: given, pattern: STEADY });
  if (people) demands.push({ base: averageSupply(basis.demand, people), pattern: PEOPLE });
  if (hydrant && purpose === 'cases') demands.push({ base: 0, pattern: STEADY });
  return demands;
}

/** A file's demand categories, brought to a total that the user may have changed. */
function rescaled(categories: readonly DemandCategory[], total: number): DemandCategory[] {
  const sum = categories.reduce((all, { base }) => all + base, 0);
  if (Math.abs(sum - total) <= 1e-12) return [...categories];
  if (sum) return categories.map((category) => ({ ...category, base: (category.base * total) / sum }));
  const [first = { base: 0 }, ...others] = categories;
  return [{ ...first, base: first.base + total }, ...others];
}
