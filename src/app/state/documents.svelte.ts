import { InputError } from '../../formats/input-error';
import { WRITERS } from '../../formats/outputs';
import type { Crs } from '../../geo/crs';
import { message } from '../../i18n/words';
import { EMPTY_PROJECT, type Project } from '../../model/project';
import type { System } from '../../model/systems';
import { autosave, loadAutosave, type Autosaved } from './autosave';
import { designer } from './designer.svelte';
import { editor } from './editor.svelte';
import { words } from './language';
import { notices } from './notices.svelte';
import { preferences } from './preferences.svelte';
import { loadSample, SAMPLES, type Sample } from './samples';

/** Starting, opening, saving and exporting projects. */
class Documents {
  started = $state(false);
  autosaveState = $state<'saving' | 'saved' | 'failed'>('saving');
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

  replace(project: Project, then?: () => void): void {
    const open = () => {
      this.replacing = undefined;
      notices.dismiss(...notices.list);
      notices.lastReport = [];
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
}

export const documents = new Documents();
