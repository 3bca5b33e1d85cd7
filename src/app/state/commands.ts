import type { Change } from '../../model/change';
import { addManholes } from '../../model/edits/add-manholes';
import { deleteElements } from '../../model/edits/delete-elements';
import { linksThrough, mergeLinks } from '../../model/edits/merge-links';
import { mergeNodes } from '../../model/edits/merge-nodes';
import { renumber } from '../../model/edits/renumber';
import { reverseLinks } from '../../model/edits/reverse-links';
import { setFields } from '../../model/edits/set-fields';
import { isLink, isNode, type Key } from '../../model/elements';
import type { ProjectFields } from '../../model/project';
import { systemOfKind } from '../../model/systems';
import { basisOf } from '../../standards/codes';
import { designer } from './designer.svelte';
import { editor } from './editor.svelte';
import { notices } from './notices.svelte';

/** What buttons and keys do to the project. */

export function changeFields(fields: Partial<ProjectFields>): void {
  editor.apply(setFields(editor.project, fields));
}

export function deleteSelection(): void {
  editor.apply(deleteElements(editor.project, editor.selection));
}

export function reverseSelection(): void {
  editor.apply(reverseLinks(editor.project, editor.selection));
}

/** What merging would do to the selection: join two pipes at their manhole, or fold the first node into the second. */
export function mergeOfSelection() {
  const { project, selected } = editor;
  const [first, second] = selected;
  if (
    selected.length === 2 &&
    isNode(first) &&
    isNode(second) &&
    systemOfKind(first.kind) === systemOfKind(second.kind)
  ) {
    return { kind: 'nodes', run: () => editor.apply(mergeNodes(project, first.key, second.key)) } as const;
  }
  let node: Key | undefined;
  if (selected.length === 1 && isNode(first)) node = first.key;
  if (selected.length === 2 && isLink(first) && isLink(second)) {
    node = first.to === second.from ? first.to : second.to === first.from ? first.from : undefined;
  }
  if (node === undefined || !linksThrough(project, node)) return undefined;
  return { kind: 'links', run: () => editor.apply(mergeLinks(project, node)) } as const;
}

/** On the given pipes, or on all that are not existing. */
export async function addNeededManholes(only?: readonly Key[]): Promise<void> {
  const spacings = await designer.ask((service) => service.allowedSpacings());
  if (!spacings) return;
  const { project } = editor;
  const chosen = only && new Set(only);
  const wanted = [...spacings].filter(([key]) => chosen?.has(key) ?? !project.elements.get(key)?.existing);
  editor.apply(
    addManholes(project, new Map(wanted), basisOf(project.settings).sewer.max_bend_deg ?? Infinity),
  );
  const count = (editor.project.elements.size - project.elements.size) / 2;
  notices.inform(count ? 'notice.manholesAdded' : 'notice.noManholesNeeded', { count });
}

export function renumberAll(): void {
  const change = renumber(editor.project);
  editor.apply(change);
  notices.inform('notice.renumbered', { count: change.after.elements.size });
}

/** Shows the new station, since it may stand some way above the pipe that called for it. */
export function addLift(change: Change): void {
  const made = [...change.after.elements.values()];
  const station = made.find((one) => one?.kind === 'lift_station');
  const turned = made.filter((one) => {
    const was = one && change.before.elements.get(one.key);
    return one?.kind === 'sewer' && was?.kind === 'sewer' && one.to === was.from;
  });
  editor.apply(change);
  editor.select(station ? [station.key] : []);
  notices.inform('notice.liftAdded', { id: station?.id ?? '', count: turned.length });
}
