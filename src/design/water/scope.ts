import { isPumpCurve } from '../../hydraulics/pump';
import type { Key, Link, Node } from '../../model/elements';
import { finding, type Rule } from '../../standards/findings';
import type { Job } from '../job';
import { isSupply, reachableNodes, tankOf, type WaterSystem } from './system';

export type Scope = Pick<WaterSystem, 'nodes' | 'links'>;

/** The attribute that holds a valve's setting. */
export const settingField = ({ valveType }: Link) =>
  valveType === 'fcv'
    ? 'settingFlow'
    : valveType === 'tcv' || valveType === 'pcv'
      ? 'settingLoss'
      : 'settingHead';

/** A general-purpose valve's setting is a curve, which only a model file can give. */
export const lacksSetting = (valve: Link) =>
  valve.valveType === 'gpv' ? !valve.epanet?.rest : valve[settingField(valve)] === undefined;

export const isOneWay = ({ kind, checkValve, valveType = 'prv' }: Link) =>
  kind === 'pump' || (kind === 'water' ? !!checkValve : valveType === 'prv' || valveType === 'psv');

/**
 * What can be solved. Parts that no supply reaches are cut off. A part with something missing is left out whole,
 * since one unknown pipe would put every number around it in doubt.
 */
export function solvableScope(job: Job, system: WaterSystem, hasSize: (pipe: Link) => boolean): Scope {
  const { network, findings, project } = job;
  const isMember = new Set(system.links);
  const groundOf = (key: Key) => job.nodes.get(key)?.ground;

  // An imported model's controls may open what is closed, so there the solve has the last word.
  const passes = (link: Link, from: Key) =>
    isMember.has(link) &&
    (!!project.modelFile ||
      (!link.closed &&
        (link.from === from || !isOneWay(link)) &&
        (link.from === from || network.node(from).kind !== 'break_chamber')));
  const linked = system.nodes.filter(({ key }) => network.linksAt(key).some((link) => isMember.has(link)));
  const fed = reachableNodes(
    job,
    linked.filter(isSupply).map(({ key }) => key),
    passes,
  );
  for (const { key } of linked) if (!fed.has(key)) findings.push(finding('cut_off', key));
  for (const { key, from, to, closed } of system.links) {
    if (!closed && !(fed.has(from) && fed.has(to))) findings.push(finding('cut_off', key));
  }
  const links = system.links.filter(({ from, to }) => fed.has(from) && fed.has(to));

  function nodeLacks(node: Node): Rule | undefined {
    const ground = groundOf(node.key);
    if (node.kind === 'junction') return undefined;
    if (node.kind !== 'tank')
      return (node.kind === 'source' ? (node.head ?? ground) : ground) === undefined
        ? 'missing_ground'
        : undefined;
    const { floor, min, max, initial } = tankOf(node, job.nodes.get(node.key));
    return floor === undefined
      ? 'missing_ground'
      : initial < min || initial > max
        ? 'tank_levels'
        : undefined;
  }
  function linkLacks(link: Link): Rule | undefined {
    if (link.kind === 'water') return hasSize(link) ? undefined : 'missing_diameter';
    if (link.kind === 'pump')
      return (link.curve ? isPumpCurve(link.curve) : link.pumpPower) ? undefined : 'missing_curve';
    if (lacksSetting(link)) return 'missing_setting';
    return groundOf(link.valveType === 'psv' ? link.from : link.to) === undefined
      ? 'missing_ground'
      : undefined;
  }
  const flawed: Key[] = [];
  for (const element of [...linked.filter(({ key }) => fed.has(key)), ...links]) {
    const rule = 'from' in element ? linkLacks(element) : nodeLacks(element);
    if (!rule) continue;
    findings.push(finding(rule, element.key));
    flawed.push('from' in element ? element.from : element.key);
  }
  const doubtful = reachableNodes(job, flawed, (link) => isMember.has(link));
  const sound = links.filter(({ from }) => !doubtful.has(from));
  const failed = new Set(findings.map(({ element }) => element));
  for (const { key } of [...linked, ...links].filter((one) =>
    doubtful.has('from' in one ? one.from : one.key),
  )) {
    if (!failed.has(key)) findings.push(finding('water_not_solved', key));
  }
  const ends = new Set(sound.flatMap(({ from, to }) => [from, to]));
  return { nodes: linked.filter(({ key }) => ends.has(key)), links: sound };
}
