import type { Point, Position } from '../../geo/position';
import { inEngineOrder, type Model, type ModelLink, type ModelNode } from '../../hydraulics/epanet/model';
import type { DemandCategory } from '../../model/field-spec';
import type { Key, Link, Node } from '../../model/elements';
import { roughnessOf, type PressurePipe } from '../../standards/pressure-catalogue';
import { averageSupply, peakHourFactor } from '../demand/flows';
import type { Job } from '../job';
import { dayPattern } from './day-pattern';
import { findFeeders } from './feeders';
import { settingField, type Scope } from './scope';
import { tankOf, type WaterSystem } from './system';

/**
 * `cases` is for the steady design cases: tanks stand at their lowest, and what fills one is a demand at its inlet.
 * `day` and `export` have real tanks, filled through a flow-control valve; `export` starts at the peak hour with
 * its tanks at their lowest, so that its time zero is the design case.
 */
export type Purpose = 'cases' | 'day' | 'export';

export const PEOPLE = 'rasante-people';
export const STEADY = 'rasante-steady';

export interface Built {
  model: Model;
  /** The junction at each fed tank's inlet. */
  tankInlets: Map<Key, ModelNode>;
  chamberInlets: Map<Key, ModelNode>;
}

/** EPANET shuts a tank that is exactly empty. */
const JUST_ABOVE_EMPTY = 0.001;
const VALVE_BORE = 0.15;

export function buildModel(
  job: Job,
  system: WaterSystem,
  scope: Scope,
  purpose: Purpose,
  sizeOf: (pipe: Link) => PressurePipe | undefined,
  place?: (position: Position) => Point,
): Built {
  const { network, basis, project } = job;
  const file = project.modelFile;
  const feeders = findFeeders(job, system, scope);
  const nodes: ModelNode[] = [];
  const links: ModelLink[] = [];
  const groundOf = (key: Key) => job.nodes.get(key)?.ground;
  const helperRoughness = { hazen: 150, darcy: 1e-6, manning: 0.009 }[basis.water.headloss];

  function helperNode(label: string, { elevation, point }: ModelNode): ModelNode {
    nodes.push({ label, type: 'junction', elevation, demands: [], point });
    return nodes[nodes.length - 1];
  }
  /** By default, a short wide pipe that loses nothing. */
  function helperLink(label: string, from: ModelNode, to: ModelNode, rest?: Partial<ModelLink>): void {
    links.push({
      label,
      type: 'pipe',
      from,
      to,
      length: 0.1,
      diameter: 0.6,
      roughness: helperRoughness,
      minorLoss: 0,
      status: 'OPEN',
      ...rest,
    });
  }

  function demandsOf({ key, epanet, hydrant }: Node): DemandCategory[] {
    const given = system.demands.get(key) ?? 0;
    const people = system.people.get(key);
    const demands = file
      ? rescaled(epanet?.demands ?? [], given)
      : given
        ? [{ base: given, pattern: STEADY }]
        : [];
    if (people) demands.push({ base: averageSupply(basis.demand, people), pattern: PEOPLE });
    if (hydrant && purpose === 'cases') demands.push({ base: 0, pattern: STEADY });
    return demands;
  }

  function modelNode(node: Node): ModelNode {
    const { key, kind } = node;
    const ground = groundOf(key);
    const made: ModelNode = {
      key,
      label: node.id,
      origin: node.epanet,
      point: place?.(node.position),
      type: 'junction',
      elevation: ground ?? 0,
      demands: [],
    };
    if (kind === 'source')
      return {
        ...made,
        type: 'reservoir',
        elevation: node.head ?? job.nodes.get(key)?.sized?.head ?? made.elevation,
      };
    if (kind !== 'tank') return Object.assign(made, { demands: demandsOf(node) });
    const { floor = 0, ...tank } = tankOf(node, job.nodes.get(key));
    if (!file && purpose === 'cases') {
      // At its lowest level, over a metre of water that keeps EPANET from shutting it.
      const steady = { ...tank, min: 0, initial: 1, max: 1 + tank.max - tank.min };
      return { ...made, type: 'tank', elevation: floor + tank.min - 1, tank: steady };
    }
    if (!file && purpose === 'export') tank.initial = Math.min(tank.max, tank.min + JUST_ABOVE_EMPTY);
    return { ...made, type: 'tank', elevation: floor, tank };
  }

  const byKey = new Map<Key, ModelNode>();
  const chamberInlets = new Map<Key, ModelNode>();
  const tankInlets = new Map<Key, ModelNode>();
  for (const node of scope.nodes) {
    const made = modelNode(node);
    nodes.push(made);
    byKey.set(node.key, made);
    const feeder = feeders.get(node.key);
    if (!feeder && (node.kind !== 'break_chamber' || !network.linksInto(node.key).length)) continue;
    const inlet = helperNode(`${node.id}_in`, made);
    (feeder ? tankInlets : chamberInlets).set(node.key, inlet);
    if (!feeder) {
      // Open to the air: a reducing valve set to no pressure.
      helperLink(`${node.id}_float`, inlet, made, { type: 'valve', valveType: 'prv', setting: 0 });
    } else if (purpose === 'cases') {
      inlet.demands.push({ base: feeder.flow, pattern: STEADY });
    } else {
      const throat = helperNode(`${node.id}_fill`, made);
      helperLink(`${node.id}_rate`, inlet, throat, { type: 'valve', valveType: 'fcv', setting: feeder.flow });
      helperLink(`${node.id}_fill`, throat, made, { status: 'CV' });
    }
  }

  function endOf(link: Link, key: Key): ModelNode {
    const enters = feeders.get(key)?.inlets.has(link) ?? link.to === key;
    const inlet = tankInlets.get(key) ?? chamberInlets.get(key);
    const node = (enters ? inlet : undefined) ?? byKey.get(key);
    if (!node) throw new Error(`No model node for ${key}`);
    if (link.kind !== 'valve' || link.epanet) return node;
    if (
      node.type === 'junction' &&
      !inlet &&
      !network.linksAt(key).some((other) => other !== link && other.kind === 'valve')
    )
      return node;
    // EPANET refuses a control valve hard against a tank, a source or another valve.
    const spacer = helperNode(`${link.id}_${link.to === key ? 'out' : 'in'}`, {
      ...node,
      elevation: groundOf(key) ?? node.elevation,
    });
    helperLink(spacer.label, node, spacer);
    return spacer;
  }

  for (const link of scope.links) {
    const type = link.kind === 'pump' || link.kind === 'valve' ? link.kind : 'pipe';
    const size = type === 'pipe' ? sizeOf(link) : undefined;
    const from = endOf(link, link.from);
    const to = endOf(link, link.to);
    links.push({
      key: link.key,
      label: link.id,
      origin: link.epanet,
      type,
      from,
      to,
      length: system.lengths.get(link.key) ?? 0,
      diameter: type === 'pipe' ? (size?.diameter ?? 0) : (link.diameter ?? VALVE_BORE),
      roughness: roughnessOf(basis.water, link, size?.material),
      minorLoss: link.minorLoss ?? 0,
      status: link.closed ? 'CLOSED' : link.checkValve && type === 'pipe' ? 'CV' : 'OPEN',
      valveType: type === 'valve' ? (link.valveType ?? 'prv') : undefined,
      setting: link[settingField(link)],
      heldOpen: type === 'valve' && link.heldOpen,
      curve: link.curve,
      power: link.pumpPower,
      vertices: place && link.bends.map(place),
    });
  }

  const peakHour = peakHourFactor(basis.demand, system.population);
  const { peak_day } = basis.demand;
  const people =
    purpose === 'day'
      ? dayPattern(basis.water, peakHour / peak_day).map((factor) => factor * peak_day)
      : [peakHour];
  const model: Model = {
    title: project.name,
    nodes: inEngineOrder(nodes),
    links: inEngineOrder(links),
    formula: basis.water.headloss,
    flowUnits: file?.flowUnits ?? 'LPS',
    patterns: !file ? { [PEOPLE]: people, [STEADY]: [1] } : purpose === 'cases' ? { [STEADY]: [1] } : {},
    hours: purpose === 'day' ? 24 : 0,
    file,
  };
  return { model, tankInlets, chamberInlets };
}

/** A file's demand categories, brought to a total that the user may have changed. */
function rescaled(categories: readonly DemandCategory[], total: number): DemandCategory[] {
  const sum = categories.reduce((all, { base }) => all + base, 0);
  if (Math.abs(sum - total) <= 1e-12) return [...categories];
  if (sum) return categories.map((category) => ({ ...category, base: (category.base * total) / sum }));
  const [first = { base: 0 }, ...others] = categories;
  return [{ ...first, base: first.base + total }, ...others];
}
