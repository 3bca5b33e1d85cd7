import { addManholes } from '../../src/model/edits/add-manholes';
import { chooseCarrier } from '../../src/model/edits/choose-carrier';
import { deleteElements } from '../../src/model/edits/delete-elements';
import { drawMain } from '../../src/model/edits/draw-main';
import { drawPipe } from '../../src/model/edits/draw-pipe';
import { mergeLinks } from '../../src/model/edits/merge-links';
import { moveNode } from '../../src/model/edits/move-node';
import { placeNode } from '../../src/model/edits/place-node';
import { renumber } from '../../src/model/edits/renumber';
import { reverseLinks } from '../../src/model/edits/reverse-links';
import { setFields } from '../../src/model/edits/set-fields';
import { updateElements } from '../../src/model/edits/update-elements';
import { networkOf } from '../../src/model/network';
import { snap } from '../../src/model/snap';
import { at } from './networks';

/** A gesture on a town at the origin; with `typing`, also values, locks, settings and stations. */
export function randomEdit(project, random, typing = false) {
  const { nodes, links } = networkOf(project);
  const any = (list) => list[Math.floor(random() * list.length)];
  const landing = (dragged) => snap(project, at(random() * 250, random() * 250), 12, dragged, 'sewer');
  const node = any(nodes);
  const link = any(links);
  const set = (element, values) => () =>
    updateElements(project, [element], () => ({ ...element, ...values }));
  const level = 47 + 5 * random();
  const gestures = [
    () => drawPipe(project, landing(), landing()),
    () => drawPipe(project, landing(), landing()),
    () => placeNode(project, landing(), any(['manhole', 'outfall'])),
    () => moveNode(project, node.key, landing(node.key)),
    () => mergeLinks(project, node.key),
    () => reverseLinks(project, [link.key]),
    () => deleteElements(project, [any([node, link]).key]),
    () => addManholes(project, new Map([[link.key, 40]]), 10),
    () => chooseCarrier(project, link.from, link.key),
    () => renumber(project),
  ];
  const typed = [
    set(node, { ground: level + 2 }),
    set(node, { inflow: 0.03 * random() }),
    set(node, { invert: level, locked: any([['invert_m'], undefined]) }),
    set(node, { existing: random() < 0.5 }),
    set(link, {
      invertDown: level,
      diameter: 0.3,
      slope: 0.01,
      locked: any([['invert_down_m'], ['diameter_mm'], ['slope'], undefined]),
    }),
    set(link, { manningN: 0.01, footway: true }),
    () => drawMain(project, landing(), [], landing()),
    () =>
      setFields(project, {
        settings: { code: any(['pe', 'co', 'us']), demand: { population_final: any([900, 9000]) } },
      }),
    () => setFields(project, { mode: any(['design', 'design', 'design', 'check']) }),
  ];
  return any(typing ? [...gestures, ...typed] : gestures)();
}
