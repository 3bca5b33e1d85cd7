import { distance } from '../../geo/length';
import { Draft } from '../../model/draft';
import type { Project } from '../../model/project';
import { FIELDS } from '../../model/field-table';
import { basisOf } from '../../standards/codes';
import { groundOf } from '../ground';
import type { Feed } from './lay-out-water';
import { reachedFrom } from './site';

/** Head left for the losses in the mains, which are then sized to it. */
const LEAST_LOSS = 3;
const LOSS_A_METRE = 0.003;

/** Raises new tanks to serve their district. Those of one district share a level, or one would drain into another. */
export function withTowers(project: Project, feeds: readonly Feed[]): Project {
  const draft = new Draft(project);
  const { min_pressure_m, min_pressure_large_town_m, min_fire_pressure_m } = basisOf(project.settings).water;
  const pressure = Math.max(min_pressure_m ?? 0, min_pressure_large_town_m ?? 0, min_fire_pressure_m ?? 0);
  const groundAt = ({ node }: Feed) => groundOf(project).atNode(node)?.level ?? 0;
  for (const feed of feeds) {
    const district = reachedFrom([feed.place]);
    const tanks = feeds.filter(({ place }) => district.has(place));
    let level = Math.max(...tanks.map(groundAt));
    for (const { ground, position } of district) {
      const far = Math.min(...tanks.map(({ node }) => distance(position, node.position)));
      level = Math.max(level, Math.ceil(ground + pressure + LEAST_LOSS + LOSS_A_METRE * far));
    }
    draft.put({
      ...feed.node,
      tower: Math.min(FIELDS.tower.range[1], Number((level - groundAt(feed)).toFixed(3))),
    });
  }
  return draft.result();
}
