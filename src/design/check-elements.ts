import type { Key } from '../model/elements';
import type { Node } from '../model/elements';
import type { Link } from '../model/elements';
import { systemOf, systemOfKind } from '../model/systems';
import { worksFor } from '../model/works';
import { finding } from '../standards/findings';
import { type Job } from './job';

/** Reports what is wrong with the elements themselves, before anything is designed. */
export function checkElements(job: Job): void {
  const { network, nodes, findings } = job;
  for (const node of network.nodes) checkNode(job, node);
  if (!network.links.length) findings.push(finding('no_pipes'));
  if (network.nodes.some(({ key }) => nodes.get(key)?.groundSource === 'online'))
    findings.push(finding('coarse_terrain'));
  for (const link of network.links) checkLink(job, link);
}

function checkNode({ network, nodes, findings }: Job, { key, kind, head, works }: Node): void {
  if (works && Object.keys(works).some((name) => !worksFor(kind).some((one) => one === name)))
    findings.push(finding('work_misplaced', key));
  const { ground, groundSource } = nodes.get(key) ?? {};
  const needsGround = head === undefined || (kind !== 'source' && kind !== 'tank');
  if (ground === undefined && needsGround) findings.push(finding('missing_ground', key));
  if (groundSource === 'manholes' && needsGround) findings.push(finding('ground_interpolated', key, ground));
  if (!network.linksInto(key).length && !network.linksOutOf(key).length && kind !== 'lift_station')
    findings.push(finding('not_connected', key));
}

function checkLink({ network, findings }: Job, link: Link): void {
  const system = systemOf(network, link);
  const fillsTank = link.kind === 'force_main' && network.node(link.to).kind === 'tank';
  const isForeign = (end: Key) => systemOfKind(network.node(end).kind) !== system;
  if (isForeign(link.from) || (!fillsTank && isForeign(link.to)))
    findings.push(finding('wrong_node', link.key));
}
