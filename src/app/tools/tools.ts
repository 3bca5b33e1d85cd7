import type { StructureKind, System } from '../../model/systems';
import { AreaTool, BuildingTool } from './load-tools';
import { MainTool } from './main-tool';
import { NodeTool } from './node-tool';
import { SelectTool } from './select-tool';
import { StreetTool } from './street-tool';
import { PipeTool } from './pipe-tool';
import type { Tool, Workspace } from './tool';

interface Entry {
  key: string;
  /** Choosing the tool brings this network to the front. */
  system?: System;
  make(workspace: Workspace): Tool;
}

const pipe = (key: string, system: System): Entry => ({
  key,
  system,
  make: (workspace) => new PipeTool(workspace, system),
});
const node = (key: string, system: System, kind: ConstructorParameters<typeof NodeTool>[1]): Entry => ({
  key,
  system,
  make: (workspace) => new NodeTool(workspace, kind),
});

/** In the toolbar's order, each with its key. Water has a column of its own. */
export const TOOLS = {
  select: { key: 'v', make: (workspace) => new SelectTool(workspace) } as Entry,
  sewer: pipe('s', 'sewer'),
  manhole: node('m', 'sewer', 'manhole'),
  outfall: node('o', 'sewer', 'outfall'),
  lift_station: node('e', 'sewer', 'lift_station'),
  force_main: { key: 'i', system: 'sewer', make: (workspace) => new MainTool(workspace) } as Entry,
  area: { key: 'a', make: (workspace) => new AreaTool(workspace) } as Entry,
  building: { key: 'b', make: (workspace) => new BuildingTool(workspace) } as Entry,
  water: pipe('w', 'water'),
  tank: node('t', 'water', 'tank'),
  source: node('u', 'water', 'source'),
  hydrant: node('h', 'water', 'hydrant'),
  valve: node('l', 'water', 'valve'),
  break_chamber: node('c', 'water', 'break_chamber'),
  pump: node('p', 'water', 'pump'),
  street: { key: 'k', make: (workspace) => new StreetTool(workspace) } as Entry,
} satisfies Record<string, Entry> & Record<StructureKind, Entry>;

export type ToolName = keyof typeof TOOLS;
