import { columnsOf } from '../../formats/import/columns';
import { assemble, readFiles, stemOf, type Contents, type Imported } from '../../formats/import/import-files';
import { InputError } from '../../formats/input-error';
import { WRITERS } from '../../formats/outputs';
import type { Crs } from '../../geo/crs';
import { message } from '../../i18n/words';
import { changeBetween } from '../../model/change';
import { networkOf } from '../../model/network';
import { EMPTY_PROJECT, type Project } from '../../model/project';
import type { System } from '../../model/systems';
import { autosave, loadAutosave, type Autosaved } from './autosave';
import { designer } from './designer.svelte';
import { editor } from './editor.svelte';
import { words } from './language';
import { notices } from './notices.svelte';
import { preferences } from './preferences.svelte';
import { loadSample, SAMPLES, type Sample } from './samples';
import { terrainBounds, view } from './view.svelte';

/** Starting, opening, importing, saving and exporting projects. */
class Documents {
  started = $state(false);
  reading = $state(false);
  autosaveState = $state<'saving' | 'saved' | 'failed'>('saving');
  /** Files that wait for the user to say what they hold. */
  importing = $state.raw<Contents>();
  /** A project that waits for leave to take the place of unsaved work. */
  replacing = $state.raw<() => void>();
  private kept?: Autosaved;
  private wanted?: Autosaved;
  private keeping = false;

  async start(): Promise<void> {
    const saved = await loadAutosave().catch((error) => notices.fail('notice.autosaveUnread', error));
    const project =
      saved?.project ?? (await loadSample('town').catch((error) => notices.fail('notice.notOpened', error)));
    editor.start(project ?? { ...EMPTY_PROJECT }, saved?.filed ?? true);
    this.kept = saved || undefined;
    this.started = true;
  }

  /** One save at a time, and always of the latest. */
  async keep(project: Project, filed: boolean): Promise<void> {
    this.wanted = { project, filed };
    if (this.keeping) return;
    this.keeping = true;
    const failedBefore = this.autosaveState === 'failed';
    if (!failedBefore) this.autosaveState = 'saving';
    try {
      while (this.kept?.project !== this.wanted.project || this.kept.filed !== this.wanted.filed) {
        const saving: Autosaved = this.wanted;
        if (!(await autosave(saving))) throw new InputError(undefined, message('notice.otherTab'));
        this.kept = saving;
      }
      this.autosaveState = 'saved';
    } catch (error) {
      if (!failedBefore) notices.fail('notice.autosaveFailed', error);
      this.autosaveState = 'failed';
    }
    this.keeping = false;
  }

  private replace(project: Project, then?: () => void): void {
    const open = () => {
      this.replacing = undefined;
      notices.dismiss(...notices.list);
      editor.open(project);
      then?.();
    };
    if (editor.hasUnfiledWork) this.replacing = open;
    else open();
  }

  openNew(): void {
    this.replace(EMPTY_PROJECT);
  }

  async openSample(sample: Sample): Promise<void> {
    try {
      this.replace(await loadSample(sample), () => {
        preferences.colourBy = SAMPLES[sample].colourBy;
        notices.show({ tone: 'report', title: { message: message(`sample.${sample}.about`) } });
      });
    } catch (error) {
      notices.fail('notice.notOpened', error);
    }
  }

  /** A project file or Rasante's own GeoJSON opens at once, and terrain is added. Anything else is asked about. */
  async openFiles(files: readonly File[]): Promise<void> {
    if (!files.length) return;
    this.reading = true;
    let contents: Contents | undefined;
    try {
      const read = files.map(async (file) => ({
        name: file.name,
        bytes: new Uint8Array(await file.arrayBuffer()),
      }));
      contents = await readFiles(await Promise.all(read));
      const { layers, models, project } = contents;
      const foreign = layers.some((layer) => !layer.header && !columnsOf(layer).includes('kind'));
      const asNew = !!project || layers.length + models.length > 0;
      if (
        foreign ||
        models.length ||
        (layers.length &&
          !project &&
          editor.project.elements.size &&
          (editor.hasUnfiledWork || !layers[0].header))
      ) {
        this.importing = contents;
      } else {
        const adds = !asNew || (!project && !editor.project.elements.size);
        this.accept(contents, await assemble(contents, {}, adds ? editor.project : EMPTY_PROJECT), adds);
      }
    } catch (error) {
      if (error instanceof InputError && error.remark.message.key === 'error.needsCrs')
        this.importing = contents;
      else notices.fail('notice.notOpened', error);
    }
    this.reading = false;
  }

  accept({ layers, models, grids }: Contents, { project: read, notes }: Imported, adds: boolean): void {
    this.importing = undefined;
    const [first] = [...layers, ...models];
    // A model is somebody's design already, so it opens as it is.
    const mode =
      models.length &&
      !adds &&
      read.elements.size &&
      models[0].links.every((link) => link.kind !== 'water' || link.diameter)
        ? 'check'
        : read.mode;
    const project = { ...read, mode, name: read.name || (first ? stemOf(first.file) : '') };
    const replaced = networkOf(project).links.filter(
      (link) =>
        link.kind === 'sewer' &&
        !link.existing &&
        !link.locked &&
        (link.diameter ?? link.invertUp) !== undefined,
    );
    if (layers.length && project.mode === 'design' && replaced.length)
      notes.unshift({ message: message('note.redesigned', { count: replaced.length }) });
    const report = () => {
      if (notes.length)
        notices.show({ tone: 'report', title: { message: message('notice.imported') }, details: notes });
    };
    if (!adds) return this.replace(project, report);
    notices.dismiss(...notices.list);
    editor.apply(changeBetween(editor.project, project));
    const elsewhere = notes.some((note) => note.message.key === 'note.elsewhere');
    if (elsewhere)
      view.show(
        terrainBounds({
          ...project,
          terrain: { grids: project.terrain.grids.slice(-grids.length), spots: [] },
        }),
        false,
      );
    else view.showAll(project);
    report();
  }

  /** Saving needs no results, so that work can be rescued when the design fails. False if nothing was written. */
  async download(extension: keyof typeof WRITERS, crs?: Crs, system?: System): Promise<boolean> {
    try {
      const isSave = extension === '.rasante';
      const designed = isSave ? undefined : await designer.settled();
      if (!isSave && !designed) throw new InputError(undefined, message('notice.designFailed'));
      const project = designed?.project ?? editor.project;
      const bytes = WRITERS[extension]({
        project,
        results: designed?.results,
        words: words(),
        crs,
        system,
      });
      const link = document.createElement('a');
      link.href = URL.createObjectURL(new Blob([new Uint8Array(bytes)]));
      link.download = (project.name.trim().slice(0, 100) || 'rasante') + extension;
      link.click();
      setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
      if (isSave) editor.filed = project;
      return true;
    } catch (error) {
      notices.fail('notice.notExported', error);
      return false;
    }
  }

  chooseFiles(): void {
    const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
    input.onchange = () => this.openFiles([...(input.files ?? [])]);
    input.click();
  }
}

export const documents = new Documents();
