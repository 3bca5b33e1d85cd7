import { toolbox } from '../tools/toolbox.svelte';
import { TOOLS, type ToolName } from '../tools/tools';
import { deleteSelection, mergeOfSelection, reverseSelection } from './commands';
import { documents } from './documents.svelte';
import { editor } from './editor.svelte';
import { importer } from './importer.svelte';
import { view } from './view.svelte';

const ANYWHERE: Record<string, (() => unknown) | undefined> = {
  'ctrl+s': () => documents.save(),
  'ctrl+o': () => importer.chooseFiles(),
};

const OUTSIDE_FIELDS: Record<string, (() => unknown) | undefined> = {
  'ctrl+z': () => editor.undo(),
  'ctrl+shift+z': () => editor.redo(),
  'ctrl+y': () => editor.redo(),
  'ctrl+a': () => editor.select(editor.project.elements.keys()),
  delete: deleteSelection,
  backspace: deleteSelection,
  escape: () => toolbox.escape(),
  enter: () => toolbox.tool.finish?.(),
  '?': () => (view.helping = true),
  r: reverseSelection,
  j: () => mergeOfSelection()?.run(),
  f: () => view.showAll(editor.project, true),
  ...Object.fromEntries(
    Object.entries(TOOLS).map(([name, { key }]) => [key, () => toolbox.choose(name as ToolName)]),
  ),
};

export function onShortcut(event: KeyboardEvent): void {
  const target = event.target as HTMLElement;
  if (event.altKey || !event.key || document.querySelector('dialog[open], :popover-open')) return;
  const control = event.ctrlKey || event.metaKey;
  const name = `${control ? 'ctrl+' : ''}${control && event.shiftKey ? 'shift+' : ''}${event.key.toLowerCase()}`;
  const typing =
    target.matches('input:not([type=checkbox], [type=radio])') || (target.matches('select') && !control);
  const pressing = name === 'enter' && target.matches('button, summary, a');
  const action = ANYWHERE[name] ?? (typing || pressing ? undefined : OUTSIDE_FIELDS[name]);
  if (!action) return;
  event.preventDefault();
  // What is typed counts only once its field is left.
  if (typing) target.blur();
  action();
}
