import { isPlainGrid, projectionOf, utmAt, type Crs } from '../geo/crs';
import type { Position } from '../geo/position';
import { networkOf } from '../model/network';
import type { Project } from '../model/project';
import type { Unit } from './units';

/** The system in which coordinates are shown: the project's, or else the UTM zone of its first node or of the view. */
export function workingCrs(project: Project, view: Position = [0, 0]): Crs {
  return project.crs ?? utmAt(networkOf(project).nodes[0]?.position ?? view);
}

export function coordinateUnit(crs: Crs): Unit {
  const { inDegrees, metresPerUnit } = projectionOf(crs);
  return {
    symbol: inDegrees ? '°' : metresPerUnit === 1 ? 'm' : isPlainGrid(crs) ? '' : 'ft',
    perSi: 1,
    isFixed: true,
    digits: inDegrees ? 8 : 3,
  };
}

/** For drawings, whose unit is the true metre: the one asked for, or else the local UTM zone. */
export function metricCrs(project: Project, asked = workingCrs(project)): Crs {
  const { inDegrees, metresPerUnit } = projectionOf(asked);
  const isTrue =
    isPlainGrid(asked) ||
    (!inDegrees && metresPerUnit === 1 && !/proj=merc|Pseudo.Mercator|Web.Mercator/i.test(asked.definition));
  return isTrue ? asked : workingCrs({ ...project, crs: null });
}
