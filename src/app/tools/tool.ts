import type { Work } from '../../design/works/work';
import type { Position } from '../../geo/position';
import type { MessageKey } from '../../i18n/messages';
import type { Change } from '../../model/change';
import type { Key } from '../../model/elements';
import type { Project } from '../../model/project';
import { snap, type Landing } from '../../model/snap';
import type { System } from '../../model/systems';

/** Tools know nothing of the map or the page: plain pointer events in, changes and previews out. */

export interface Pointer {
  position: Position;
  /** How many metres count as "on" something at this zoom. */
  tolerance: number;
  shift?: boolean;
  /** Turns snapping off. */
  alt?: boolean;
}

/** A gesture in progress, drawn outside the project. */
export interface Preview {
  hint: MessageKey;
  lines?: readonly (readonly Position[])[];
  points?: readonly Position[];
  snapped?: Position;
  /** A pipe whose length and ground slope follow the cursor. */
  measure?: readonly [Position, Position];
  /** Something can be picked here. */
  hot?: boolean;
}

export interface Workspace {
  readonly project: Project;
  readonly selection: ReadonlySet<Key>;
  /** The network in front, which is picked first. */
  readonly system?: System;
  readonly works?: readonly Work[];
  apply(change: Change): void;
  select(keys: Iterable<Key>): void;
  toggle(key: Key): void;
  preview(preview: Preview): void;
  inform(key: MessageKey): void;
}

export interface Tool {
  /** True takes the drag away from the map. */
  press?(pointer: Pointer): boolean;
  move(pointer: Pointer): void;
  release?(pointer: Pointer): void;
  click(pointer: Pointer): void;
  finish?(): void;
  /** Drops the gesture in progress, and says whether there was one. */
  cancel(): boolean;
}

export function landingOf(
  project: Project,
  { position, tolerance, alt }: Pointer,
  dragged?: Key,
  system?: System,
): Landing {
  return alt ? { position } : snap(project, position, tolerance, dragged, system);
}

export const isSnapped = ({ node, link }: Landing) => node !== undefined || link !== undefined;
export const snappedTo = (landing: Landing) => (isSnapped(landing) ? landing.position : undefined);
