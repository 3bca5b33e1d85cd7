import { untrack } from 'svelte';
import { remarkOf } from '../../formats/input-error';
import { writeProjectFile } from '../../formats/project/file';
import { message } from '../../i18n/messages';
import { EMPTY_PROJECT, type Project } from '../../model/project';
import { lacksDesign } from '../../model/saved-design';
import { lastGood, loadProject, newId, type ProjectMeta, type Loaded } from '../storage/project-store';
import { autosave } from './autosave.svelte';
import { designReview } from './design-review.svelte';
import { designer } from './designer.svelte';
import { download } from './download';
import { editor } from './editor.svelte';
import { dateFormat } from './language';
import { notices } from './notices.svelte';
import { preferences } from './preferences.svelte';
import { loadSample, SAMPLES, type Sample } from './samples';

const LONGEST_WAIT_MS = 20_000;

/** Starting, opening and saving projects. */
class Documents {
  started = $state(false);
  /** A project that waits for leave to take the place of work that is kept nowhere. */
  replacing = $state.raw<() => void>();

  async start(): Promise<void> {
    // Where storage is denied, the first save says so.
    const [meta] = await autosave.list().catch(() => []);
    const saved = meta && (await this.read(meta));
    if (saved) {
      editor.start(saved.project, saved.filed, meta.id);
      autosave.skip({ id: meta.id, ...saved });
      noteMigration(saved);
    } else if (meta) {
      editor.start({ ...EMPTY_PROJECT }, true, '');
    } else {
      const town = await loadSample('town').catch((error) => notices.fail('notice.notOpened', error));
      editor.start(town ?? { ...EMPTY_PROJECT }, true, newId());
      this.markDisposable();
    }
    this.started = true;
  }

  /** Called at each change. A blank page that stands in for a damaged project is kept only once it is drawn on. */
  keep(): void {
    const { project, filed } = editor;
    const id = editor.storeId;
    untrack(() => {
      if (id) autosave.keep({ id, project, filed: project === filed });
      else if (project === filed) autosave.state = 'saved';
      else editor.storeId = newId();
    });
  }

  /** If it is damaged, says so and offers the last good copy. The damaged one stays as it is. */
  private async read({ id }: ProjectMeta) {
    try {
      return await loadProject(id);
    } catch (error) {
      const good = await lastGood(id).catch(() => undefined);
      notices.show({
        tone: 'error',
        title: { message: message('notice.autosaveUnread') },
        details: [remarkOf(error)],
        action: good && {
          label: message('notice.lastGood', { time: dateFormat().format(good.time) }),
          run: () => this.replace(good.project, undefined, false),
        },
      });
      return undefined;
    }
  }

  async reopen(meta: ProjectMeta): Promise<void> {
    const saved = meta.id === editor.storeId ? undefined : await this.read(meta);
    if (saved) this.replace(saved.project, () => noteMigration(saved), saved.filed, meta.id);
  }

  replace(project: Project, then?: () => void, filed = true, id = newId()): void {
    const open = () => {
      this.replacing = undefined;
      notices.dismiss(...notices.list);
      notices.lastReport = [];
      autosave.leave();
      editor.open(project, filed, id);
      then?.();
    };
    if (editor.hasUnfiledWork && autosave.state === 'failed') this.replacing = open;
    else open();
  }

  private markDisposable(): void {
    autosave.disposable = { id: editor.storeId, project: editor.project };
  }

  openNew(): void {
    this.replace(EMPTY_PROJECT, () => this.markDisposable());
  }

  async openSample(sample: Sample): Promise<void> {
    try {
      this.replace(await loadSample(sample), () => {
        this.markDisposable();
        preferences.colourBy = SAMPLES[sample].colourBy;
        notices.show({ tone: 'report', title: { message: message(`sample.${sample}.about`) } });
      });
    } catch (error) {
      notices.fail('notice.notOpened', error);
    }
  }

  /** Saving does without results that fail or never come, so that work can be rescued. False if nothing was written. */
  async save(): Promise<boolean> {
    await Promise.race([designer.settled(), new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_MS))]);
    const { project } = editor;
    try {
      const savedDesign = designReview.designToSave(project);
      download(project, '.rasante', writeProjectFile({ ...project, savedDesign }));
      editor.filed = project;
      if (!savedDesign) notices.inform('notice.savedWithoutDesign');
      return true;
    } catch (error) {
      notices.fail('notice.notExported', error);
      return false;
    }
  }
}

function noteMigration({ project, migrated }: Loaded): void {
  if (migrated && lacksDesign(project))
    notices.show({ tone: 'report', title: { message: message('note.noSavedDesign') } });
}

export const documents = new Documents();
