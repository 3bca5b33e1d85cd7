import { EMPTY_PROJECT } from '../../model/project';
import { mainSystem } from '../../report/pipe-table';
import { designer } from './designer.svelte';
import { editor } from './editor.svelte';
import { importer } from './importer.svelte';
import { view } from './view.svelte';

/** What the map shows: the open project, or what a step in the side panel would make of it. */
class Stage {
  private readonly preview = $derived(
    importer.found && (importer.preview ?? (importer.adds ? editor.project : EMPTY_PROJECT)),
  );

  readonly isPreview = $derived(!!this.preview);
  /** The tools wait while a step is open. */
  readonly isLocked = $derived(importer.isOpen);
  readonly project = $derived(this.preview ?? editor.project);
  readonly results = $derived(this.preview ? undefined : designer.latest?.results);
  readonly system = $derived(this.preview ? mainSystem(this.preview) : view.system);
}

export const stage = new Stage();
