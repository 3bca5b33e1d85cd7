import { AreaTool, BuildingTool } from './load-tools';
import { NodeTool } from './node-tool';
import { SelectTool } from './select-tool';
import { SewerTool } from './sewer-tool';
import type { Tool, Workspace } from './tool';

/** In the toolbar's order, each with its key. */
export const TOOLS = {
  select: { key: 'v', make: (workspace) => new SelectTool(workspace) },
  sewer: { key: 's', make: (workspace) => new SewerTool(workspace) },
  manhole: { key: 'm', make: (workspace) => new NodeTool(workspace, 'manhole') },
  outfall: { key: 'o', make: (workspace) => new NodeTool(workspace, 'outfall') },
  area: { key: 'a', make: (workspace) => new AreaTool(workspace) },
  building: { key: 'b', make: (workspace) => new BuildingTool(workspace) },
} satisfies Record<string, { key: string; make(workspace: Workspace): Tool }>;

export type ToolName = keyof typeof TOOLS;
