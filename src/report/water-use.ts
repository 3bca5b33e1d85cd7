import type { WaterState } from '../design/water/results';
import type { Project } from '../model/project';

/** The junctions that draw water in a state, what they draw in all, and the one with the least pressure. */
export function waterUse(project: Project, state: WaterState | undefined) {
  const junctions = [...(state?.nodes ?? [])]
    .filter(([key, { demand }]) => demand > 0 && project.elements.get(key)?.kind === 'junction')
    .map(([key, { demand, pressure }]) => ({ key, demand, pressure }));
  return {
    junctions,
    drawn: state && junctions.reduce((sum, { demand }) => sum + demand, 0),
    lowest: junctions.length
      ? junctions.reduce((a, b) => ((b.pressure ?? Infinity) < (a.pressure ?? Infinity) ? b : a))
      : undefined,
  };
}
