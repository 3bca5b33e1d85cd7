import { expect, test } from 'vitest';
import { TOOLS } from '../../src/app/tools/tools';
import { applyPatch } from '../../src/model/change';
import { networkOf } from '../../src/model/network';
import { at, network } from '../support/networks';

function toolOn(name, project = network({ A: [0, 0], OUT: [100, 0] }, { 'A>OUT': {} })) {
  const workspace = {
    project,
    selection: new Set(),
    said: [],
    apply: (change) => (workspace.project = applyPatch(workspace.project, change.after)),
    select: (keys) => (workspace.selection = new Set(keys)),
    toggle: (key) => workspace.selection.delete(key) || workspace.selection.add(key),
    preview: (preview) => (workspace.shown = preview),
    inform: (key) => workspace.said.push(key),
  };
  const tool = TOOLS[name].make(workspace);
  const pointer = ([x, y], keys) => ({ position: at(x, y), tolerance: 3, ...keys });
  return {
    tool,
    workspace,
    pointer,
    click: (...places) => places.forEach((place) => tool.click(pointer(place))),
    drag(from, to, keys) {
      tool.press(pointer(from, keys));
      tool.move(pointer(to, keys));
      tool.release(pointer(to, keys));
    },
    pipes: () =>
      networkOf(workspace.project).links.map(({ from, to }) =>
        [from, to].map((key) => workspace.project.elements.get(key).id).join('>'),
      ),
  };
}

test('a run ends where it lands on the network', () => {
  const { click, pipes } = toolOn('sewer');
  click([40, 80], [40, 40], [40, 2], [300, 300]);
  expect(pipes()).toEqual(['A>BZ-3', 'BZ-1>BZ-2', 'BZ-3>OUT', 'BZ-2>BZ-3']);
});

test('a run from an outfall flows toward it, and a double click ends it', () => {
  const { click, pipes, tool } = toolOn('sewer');
  click([101, 1], [100, 50], [100, 50]);
  expect(pipes()).toEqual(['A>OUT', 'BZ-1>OUT']);
  expect(tool.cancel()).toBe(false);
});

test('a drag is previewed outside the project, and a cancelled or shaky one changes nothing', () => {
  const { tool, workspace, pointer, drag } = toolOn('select');
  const before = workspace.project;
  tool.press(pointer([0, 0]));
  tool.move(pointer([0, 30]));
  expect(workspace.shown.lines).toEqual([[at(0, 30), at(100, 0)]]);
  tool.cancel();
  tool.release(pointer([0, 30]));
  drag([0, 0], [1, 0]);
  expect(workspace.project).toBe(before);
  drag([0, 0], [0, 30]);
  expect(networkOf(workspace.project).nodes[0].position).toEqual(at(0, 30));
});

test('a box takes what lies wholly inside it', () => {
  const { drag, workspace } = toolOn('select');
  drag([-9, -9], [50, 9], { shift: true });
  expect([...workspace.selection]).toEqual([1]);
});

test('an area closes on its first corner, unless it crosses itself', () => {
  const { click, workspace } = toolOn('area');
  click([0, 0], [50, 50], [50, 0], [0, 50], [0, 0]);
  expect(workspace.said).toEqual(['notice.areaCrosses']);
  click([0, 0], [50, 0], [50, 50], [1, 1]);
  expect(networkOf(workspace.project).loads).toMatchObject([
    { shape: { polygons: [[[at(0, 0), at(50, 0), at(50, 50), at(0, 0)]]] } },
  ]);
});
