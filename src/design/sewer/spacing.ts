import type { Engine } from '../../hydraulics/epanet/engine';
import type { Key } from '../../model/elements';
import { networkOf } from '../../model/network';
import type { Project } from '../../model/project';
import { mergeSettings } from '../../model/settings';
import { basisOf } from '../../standards/codes';
import { maxSpacing } from '../../standards/sewer-limits';
import { designProject } from '../design-project';

/** The spacing that each sewer may have at the size that its flow needs, were no pipe enlarged to span further. */
export function allowedSpacings(project: Project, engine?: Engine): Map<Key, number> {
  const rules = basisOf(project.settings).sewer;
  const settings = mergeSettings(project.settings, { sewer: { max_spacing_m: null } });
  const { sewers } = designProject({ ...project, settings }, engine);
  const links = networkOf(project).links.filter(({ key }) => sewers.has(key));
  return new Map(
    links.map((link) => [
      link.key,
      maxSpacing(rules, sewers.get(link.key)?.laid?.size ?? { nominalMm: 0 }, link),
    ]),
  );
}
