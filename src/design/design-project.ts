import { networkOf } from '../model/network';
import type { Project } from '../model/project';
import { basisOf, clauseOf } from '../standards/codes';
import { finding, type Finding } from '../standards/findings';
import { groundOf } from './ground';
import type { NodeResult, Results } from './results';
import { designSewers } from './sewer/design-sewers';

const DESIGNED_KINDS = new Set(['manhole', 'outfall', 'sewer', 'service_area', 'building']);

/** Designs or checks a project, as its mode says. The same project always gives the same results. */
export function designProject(project: Project): Results {
  const network = networkOf(project);
  const ground = groundOf(project);
  const findings: Finding[] = [];

  const nodes = new Map<number, NodeResult>();
  let coarse = false;
  for (const node of network.nodes) {
    const { level, source } = ground.atNode(node) ?? {};
    nodes.set(node.key, { ground: level, groundSource: source });
    if (level === undefined) findings.push(finding('missing_ground', node.key));
    if (source === 'manholes') findings.push(finding('ground_interpolated', node.key, level));
    if (!network.linksAt(node.key).length) findings.push(finding('not_connected', node.key));
    coarse ||= source === 'online';
  }
  if (coarse) findings.push(finding('coarse_terrain'));
  for (const { key, kind } of [...network.nodes, ...network.links]) {
    if (!DESIGNED_KINDS.has(kind)) findings.push(finding('not_designed', key));
  }

  const basis = basisOf(project.settings);
  const sewerage = designSewers({ network, ground, basis, mode: project.mode, nodes, findings });

  for (const found of findings) if (found.setting) found.clause = clauseOf(project.settings, found.setting);
  findings.sort((a, b) => Number(b.severity === 'fail') - Number(a.severity === 'fail'));
  return { nodes, findings, ...sewerage };
}
