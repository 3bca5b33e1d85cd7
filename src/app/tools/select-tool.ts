import { booleanPointInPolygon } from '@turf/turf';
import { asFeature } from '../../design/demand/load-geometry';
import { isPlainGrid } from '../../geo/crs';
import { along, distance } from '../../geo/length';
import { boundsOf, contains, type Position } from '../../geo/position';
import { moveNode } from '../../model/edits/move-node';
import { setWork } from '../../model/edits/set-work';
import type { Key } from '../../model/elements';
import { networkOf } from '../../model/network';
import { snap, type Landing } from '../../model/snap';
import { dragged, pondUnder, type PondGrip } from './pond-drag';
import { isSnapped, landingOf, snappedTo, type Pointer, type Tool, type Workspace } from './tool';

/** Picks, drags a node, and with Shift gathers what lies in a box. */
export class SelectTool implements Tool {
  /** With no node and no ponds, the drag is a box. */
  private drag?: { start: Position; node?: Key; ponds?: PondGrip; moved: boolean };

  constructor(private readonly workspace: Workspace) {}

  press(pointer: Pointer): boolean {
    const node = pointer.shift ? undefined : this.under(pointer).node;
    const ponds = pointer.shift || node !== undefined ? undefined : pondUnder(this.workspace.works, pointer);
    this.drag =
      pointer.shift || node !== undefined || ponds
        ? { start: pointer.position, node, ponds, moved: false }
        : undefined;
    return !!this.drag;
  }

  move(pointer: Pointer): void {
    const { drag, workspace } = this;
    const { project } = workspace;
    // A hand that shakes while clicking must not move a manhole.
    if (drag) drag.moved ||= distance(drag.start, pointer.position) > pointer.tolerance / 2;
    if (!drag?.moved) {
      const { node, link } = this.under(pointer);
      const ponds = node ? undefined : pondUnder(workspace.works, pointer);
      if (ponds)
        return workspace.preview({ hint: ponds.turns ? 'hint.pondsTurn' : 'hint.pondsMove', hot: true });
      return workspace.preview({ hint: node ? 'hint.selectNode' : 'hint.select', hot: !!(node ?? link) });
    }
    if (drag.ponds)
      return workspace.preview({
        hint: 'hint.drag',
        lines: dragged(drag.ponds, drag.start, pointer.position).lines,
      });
    if (drag.node === undefined) {
      const [x0, y0] = drag.start;
      const [x1, y1] = pointer.position;
      return workspace.preview({
        hint: 'hint.box',
        lines: [[drag.start, [x1, y0], [x1, y1], [x0, y1], drag.start]],
      });
    }
    const network = networkOf(project);
    const landing = landingOf(project, pointer, drag.node);
    const lines = network
      .linksAt(drag.node)
      .map((link) => network.path(link).with(link.from === drag.node ? 0 : -1, landing.position));
    const hint = landing.node ? 'hint.dragMerge' : landing.link ? 'hint.dragSplit' : 'hint.drag';
    workspace.preview({ hint, lines, points: [landing.position], snapped: snappedTo(landing) });
  }

  release(pointer: Pointer): void {
    const { drag, workspace } = this;
    const { project } = workspace;
    this.cancel();
    if (!drag?.moved) return;
    if (drag.ponds)
      return workspace.apply(
        setWork(
          project,
          drag.ponds.work.node,
          'ponds',
          dragged(drag.ponds, drag.start, pointer.position).inputs,
        ),
      );
    const network = networkOf(project);
    if (drag.node === undefined) {
      const box = boundsOf([drag.start, pointer.position]);
      const inside = [...project.elements.values()].filter((one) =>
        network.path(one).every((at) => box && contains(box, at)),
      );
      return workspace.select([...workspace.selection, ...inside.map(({ key }) => key)]);
    }
    const landing = landingOf(project, pointer, drag.node);
    workspace.apply(moveNode(project, drag.node, landing));
    workspace.select([landing.node ?? drag.node]);
    if (landing.node === undefined && network.node(drag.node).ground !== undefined)
      workspace.inform('notice.levelKept');
    if (!isPlainGrid(project.crs) && network.linksAt(drag.node).some(({ surveyedLength }) => surveyedLength))
      workspace.inform('notice.tapeCleared');
  }

  click(pointer: Pointer): void {
    const key = this.pick(pointer);
    if (!pointer.shift) this.workspace.select(key === undefined ? [] : [key]);
    else if (key !== undefined) this.workspace.toggle(key);
  }

  /** The network in front comes first. A pump or a valve is picked by its middle, between its two nodes. */
  private under({ position, tolerance }: Pointer): Landing {
    const { project, system } = this.workspace;
    const network = networkOf(project);
    const front = snap(project, position, tolerance, undefined, system);
    const found = isSnapped(front) ? front : snap(project, position, tolerance);
    const gap = isSnapped(found) ? distance(found.position, position) : tolerance;
    const device = network.links.find((link) => {
      if (link.kind !== 'pump' && link.kind !== 'valve') return false;
      return distance(along(network.path(link), 0.5), position) < Math.max(gap, tolerance * 0.6);
    });
    return device ? { position, link: device.key } : found;
  }

  /** Nodes, then pipes, then ponds, then buildings, then areas. */
  private pick(pointer: Pointer): Key | undefined {
    const { position, tolerance } = pointer;
    const { project } = this.workspace;
    const { node, link } = this.under(pointer);
    if (node ?? link) return node ?? link;
    const ponds = pondUnder(this.workspace.works, pointer);
    if (ponds) return ponds.work.node;
    const hits = networkOf(project).loads.filter(({ shape }) =>
      'point' in shape
        ? distance(shape.point, position) < tolerance
        : booleanPointInPolygon([...position], asFeature(shape.polygons)),
    );
    return (hits.findLast(({ kind }) => kind === 'building') ?? hits.at(-1))?.key;
  }

  cancel(): boolean {
    const dragging = !!this.drag;
    this.drag = undefined;
    this.workspace.preview({ hint: 'hint.select' });
    return dragging;
  }
}
