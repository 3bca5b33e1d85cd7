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
    digits: inDegrees ? 8 : 3,
  };
}
