import type { Target } from '../../formats/input-error';
import { gridSurface } from '../../geo/terrain/grid';
import { boundsOf, type Bounds, type Position } from '../../geo/position';
import type { Element, Key } from '../../model/elements';
import { networkOf } from '../../model/network';
import type { Project } from '../../model/project';
import type { System } from '../../model/systems';
import type { WorkKind } from '../../model/works';

function siteBounds({ terrain, backdrop }: Project): Bounds | undefined {
  if (backdrop.length) return boundsOf(backdrop.flatMap(({ path }) => path));
  const corners = terrain.grids.flatMap((grid): Position[] => {
    const [west, south, east, north] = gridSurface(grid).bounds;
    return [
      [west, south],
      [east, north],
    ];
  });
  return boundsOf([...corners, ...terrain.spots.map(([x, y]): Position => [x, y])]);
}

export const STATION_VIEWS = ['main', 'pumps', 'well', 'diameter', 'calculation'] as const;

/** What the panels ask of the map, and what it tells them. */
class View {
  target = $state.raw<{ bounds: Bounds; glide: boolean }>();
  centre = $state.raw<Position>([-75, -10]);
  cursor = $state.raw<Position>();
  /** The network in front: it is coloured, labelled and listed. */
  system = $state<System>('sewer');
  station = $state<(typeof STATION_VIEWS)[number]>('main');
  work = $state.raw<{ node: Key; kind: WorkKind }>();
  helping = $state(false);
  threeD = $state(false);
  /** The links of the long profile on show. */
  profiled = $state.raw<readonly Key[]>([]);

  marked = $state.raw<readonly Target[]>([]);

  show(bounds: Bounds | undefined, glide = true): void {
    if (bounds) this.target = { bounds, glide };
  }

  showAll(project: Project, glide = false): void {
    this.marked = [];
    this.show(networkOf(project).bounds() ?? siteBounds(project), glide);
  }

  /** Elements and places; places are marked until the next are shown. */
  showTargets(project: Project, targets: readonly Target[], glide = true): void {
    const network = networkOf(project);
    const corners = targets.flatMap((target): readonly Position[] => {
      if (typeof target !== 'number')
        return [
          [target[0], target[1]],
          [target[2], target[3]],
        ];
      const element = project.elements.get(target);
      return element ? network.path(element) : [];
    });
    this.marked = targets;
    this.show(boundsOf(corners), glide);
  }

  showElement(project: Project, { key }: Element): void {
    const element = project.elements.get(key);
    if (element) this.show(networkOf(project).bounds([element]));
  }
}

export const view = new View();
