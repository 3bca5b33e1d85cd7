import { designer } from '../state/designer.svelte';
import { editor } from '../state/editor.svelte';
import { notices } from '../state/notices.svelte';
import { view } from '../state/view.svelte';
import type { Preview, Tool, Workspace } from './tool';
import { TOOLS, type ToolName } from './tools';

/** The tool in hand, tied to the open project. */
class Toolbox {
  name = $state<ToolName>('select');
  preview = $state.raw<Preview>({ hint: 'hint.select' });

  private readonly workspace: Workspace = {
    get project() {
      return editor.project;
    },
    get selection() {
      return editor.selection;
    },
    get system() {
      return view.system;
    },
    get works() {
      return designer.latest?.project === editor.project ? designer.latest.results.works : [];
    },
    apply: (change) => editor.apply(change),
    select: (keys) => editor.select(keys),
    toggle: (key) => editor.toggle(key),
    preview: (preview) => (this.preview = preview),
    inform: (key) => notices.inform(key),
  };

  tool: Tool = TOOLS.select.make(this.workspace);

  choose(name: ToolName): void {
    this.name = name;
    this.tool = TOOLS[name].make(this.workspace);
    this.tool.cancel();
    view.system = TOOLS[name].system ?? view.system;
    if (name === 'sewer' || name === 'water') editor.select([]);
  }

  /** Steps back: out of the gesture, then the tool, then the selection. */
  escape(): void {
    if (this.tool.cancel()) return;
    if (this.name === 'select') editor.select([]);
    else this.choose('select');
  }
}

export const toolbox = new Toolbox();
