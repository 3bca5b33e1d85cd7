import { EMPTY_PROJECT } from '../../model/project';
import { mainSystem } from '../../report/pipe-table';
import { designer } from './designer.svelte';
import { editor } from './editor.svelte';
import { importer } from './importer.svelte';
import { planner } from './planner.svelte';
import { view } from './view.svelte';

/** What the map shows: the open project, or what a step in the side panel would make of it. */
class DisplayedProject {
  private readonly imported = $derived(
    importer.found && (importer.preview ?? (importer.adds ? editor.project : EMPTY_PROJECT)),
  );

  readonly isPreview = $derived(!!this.imported || !!planner.choices);
  /** The tools wait while a step is open. */
  readonly isLocked = $derived(importer.isOpen || !!planner.choices);
  readonly project = $derived(this.imported ?? planner.proposal?.project ?? editor.project);
  readonly results = $derived(this.imported ? undefined : (planner.proposal ?? designer.latest)?.results);
  readonly system = $derived(this.imported ? mainSystem(this.imported) : view.system);
}

export const displayedProject = new DisplayedProject();
