import { InputError } from '../../formats/input-error';
import { writeProjectFile } from '../../formats/project/file';
import { message } from '../../i18n/words';
import { EMPTY_PROJECT, type Project } from '../../model/project';
import { autosave, loadAutosave, type Autosaved } from './autosave';
import { download } from './download';
import { editor } from './editor.svelte';
import { notices } from './notices.svelte';
import { preferences } from './preferences.svelte';
import { loadSample, SAMPLES, type Sample } from './samples';

/** Starting, opening and saving projects. */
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
  save(): boolean {
    try {
      download(editor.project, '.rasante', writeProjectFile(editor.project));
      editor.filed = editor.project;
      return true;
    } catch (error) {
      notices.fail('notice.notExported', error);
      return false;
    }
  }
}

export const documents = new Documents();
