import type { Point, Position } from '../../geo/position';
import { inEngineOrder, type Model, type ModelLink, type ModelNode } from '../../hydraulics/epanet/model';
import type { Key, Link, Node } from '../../model/elements';
import { roughnessOf, type PressurePipe } from '../../standards/pressure-catalogue';
import { peakHourFactor } from '../demand/flows';
import type { Job } from '../job';
import { dayPattern } from './day-pattern';
import { findFeeders, type Feeder } from './feeders';
import { modelNode, PEOPLE, STEADY, type Purpose } from './model-nodes';
import { settingField, type Scope } from './scope';
import type { WaterSystem } from './system';

export interface Built {
  model: Model;
  /** The junction at each fed tank's inlet. */
  tankInlets: Map<Key, ModelNode>;
  chamberInlets: Map<Key, ModelNode>;
}

type Projector = (position: Position) => Point;

const VALVE_BORE = 0.15;
const HELPER_ROUGHNESS = { hazen: 150, darcy: 1e-6, manning: 0.009 };

export function buildModel(
  job: Job,
  system: WaterSystem,
  scope: Scope,
  purpose: Purpose,
  sizeOf: (pipe: Link) => PressurePipe | undefined,
  place?: Projector,
): Built {
  const file = job.project.modelFile;
  const builder = new ModelBuilder(job, system, purpose, findFeeders(job, system, scope), place);
  for (const node of scope.nodes) builder.addNode(node);
  for (const link of scope.links) builder.addLink(link, sizeOf);
  const model: Model = {
    title: job.project.name,
    nodes: inEngineOrder(builder.nodes),
    links: inEngineOrder(builder.links),
    formula: job.basis.water.headloss,
    flowUnits: file?.flowUnits ?? 'LPS',
    patterns: patternsOf(job, system, purpose),
    hours: purpose === 'day' ? 24 : 0,
    file,
  };
  return { model, tankInlets: builder.tankInlets, chamberInlets: builder.chamberInlets };
}

function patternsOf({ project, basis }: Job, system: WaterSystem, purpose: Purpose): Model['patterns'] {
  if (project.modelFile) return purpose === 'cases' ? { [STEADY]: [1] } : {};
  const peakHour = peakHourFactor(basis.demand, system.population);
  const peakDay = basis.demand.peak_day;
  const people =
    purpose === 'day'
      ? dayPattern(basis.water, peakHour / peakDay).map((factor) => factor * peakDay)
      : [peakHour];
  return { [PEOPLE]: people, [STEADY]: [1] };
}

/** Collects a model's nodes and links, with the helper ones that EPANET needs around tanks, chambers and valves. */
class ModelBuilder {
  readonly nodes: ModelNode[] = [];
  readonly links: ModelLink[] = [];
  readonly tankInlets = new Map<Key, ModelNode>();
  readonly chamberInlets = new Map<Key, ModelNode>();
  private readonly byKey = new Map<Key, ModelNode>();

  constructor(
    private readonly job: Job,
    private readonly system: WaterSystem,
    private readonly purpose: Purpose,
    private readonly feeders: ReadonlyMap<Key, Feeder>,
    private readonly place?: Projector,
  ) {}

  addNode(node: Node): void {
    const made = modelNode(this.job, this.system, this.purpose, node);
    made.point = this.place?.(node.position);
    this.nodes.push(made);
    this.byKey.set(node.key, made);
    const feeder = this.feeders.get(node.key);
    if (feeder) this.tankInlets.set(node.key, this.addTankInlet(made, feeder.flow));
    else if (node.kind === 'break_chamber' && this.job.network.linksInto(node.key).length)
      this.chamberInlets.set(node.key, this.addChamberInlet(made));
  }

  addLink(link: Link, sizeOf: (pipe: Link) => PressurePipe | undefined): void {
    const type = link.kind === 'pump' || link.kind === 'valve' ? link.kind : 'pipe';
    const size = type === 'pipe' ? sizeOf(link) : undefined;
    const from = this.endOf(link, link.from);
    const to = this.endOf(link, link.to);
    this.links.push({
      key: link.key,
      label: link.id,
      origin: link.epanet,
      type,
      from,
      to,
      length: this.system.lengths.get(link.key) ?? 0,
      diameter: type === 'pipe' ? (size?.diameter ?? 0) : (link.diameter ?? VALVE_BORE),
      roughness: roughnessOf(this.job.basis.water, link, size?.material),
      minorLoss: link.minorLoss ?? 0,
      status: link.closed ? 'CLOSED' : link.checkValve && type === 'pipe' ? 'CV' : 'OPEN',
      valveType: type === 'valve' ? (link.valveType ?? 'prv') : undefined,
      setting: link[settingField(link)],
      heldOpen: type === 'valve' && link.heldOpen,
      curve: link.curve,
      power: link.pumpPower,
      vertices: this.place && link.bends.map(this.place),
    });
  }

  private addTankInlet(tank: ModelNode, flow: number): ModelNode {
    const inlet = this.addHelperNode(`${tank.label}_in`, tank);
    if (this.purpose === 'cases') {
      inlet.demands.push({ base: flow, pattern: STEADY });
      return inlet;
    }
    const throat = this.addHelperNode(`${tank.label}_fill`, tank);
    this.addHelperLink(`${tank.label}_rate`, inlet, throat, {
      type: 'valve',
      valveType: 'fcv',
      setting: flow,
    });
    this.addHelperLink(`${tank.label}_fill`, throat, tank, { status: 'CV' });
    return inlet;
  }

  /** A chamber is open to the air, so it is a reducing valve that is set to no pressure. */
  private addChamberInlet(chamber: ModelNode): ModelNode {
    const inlet = this.addHelperNode(`${chamber.label}_in`, chamber);
    this.addHelperLink(`${chamber.label}_float`, inlet, chamber, {
      type: 'valve',
      valveType: 'prv',
      setting: 0,
    });
    return inlet;
  }

  private endOf(link: Link, key: Key): ModelNode {
    const enters = this.feeders.get(key)?.inlets.has(link) ?? link.to === key;
    const inlet = this.tankInlets.get(key) ?? this.chamberInlets.get(key);
    const node = (enters ? inlet : undefined) ?? this.byKey.get(key);
    if (!node) throw new Error(`No model node for ${key}`);
    if (link.kind !== 'valve' || link.epanet) return node;
    const meetsValve = this.job.network
      .linksAt(key)
      .some((other) => other !== link && other.kind === 'valve');
    if (node.type === 'junction' && !inlet && !meetsValve) return node;
    // EPANET refuses a control valve hard against a tank, a source or another valve.
    const elevation = this.job.nodes.get(key)?.ground ?? node.elevation;
    const spacer = this.addHelperNode(`${link.id}_${link.to === key ? 'out' : 'in'}`, { ...node, elevation });
    this.addHelperLink(spacer.label, node, spacer);
    return spacer;
  }

  private addHelperNode(label: string, { elevation, point }: ModelNode): ModelNode {
    const node: ModelNode = { label, type: 'junction', elevation, demands: [], point };
    this.nodes.push(node);
    return node;
  }

  /** By default, it is a short wide pipe that loses nothing. */
  private addHelperLink(label: string, from: ModelNode, to: ModelNode, rest?: Partial<ModelLink>): void {
    const roughness = HELPER_ROUGHNESS[this.job.basis.water.headloss];
    this.links.push({
      label,
      type: 'pipe',
      from,
      to,
      length: 0.1,
      diameter: 0.6,
      roughness,
      minorLoss: 0,
      status: 'OPEN',
      ...rest,
    });
  }
}
