import { message } from '../../i18n/messages';
import type { Project } from '../../model/project';
import { requestPersistence } from '../storage/persistence';
import { deleteProject, saveProject, listProjects, newId, type ProjectMeta } from '../storage/project-store';
import { editor } from './editor.svelte';
import { notices } from './notices.svelte';

interface Version {
  id: string;
  project: Project;
  filed: boolean;
}

/** Keeps every change in the browser's store. */
class Autosave {
  state = $state<'saving' | 'saved' | 'failed'>('saving');
  /** The browser has declined to keep its storage for good. */
  mayBeCleared = $state(false);
  projects = $state.raw<readonly ProjectMeta[]>([]);
  /** A sample or a blank project that no one has touched is not worth a place once it is left. */
  disposable?: { id: string; project: Project };
  private kept?: Version;
  /** The latest of each project that is yet to be written. */
  private readonly wanted = new Map<string, Version>();
  private keeping = false;

  /** It has just been read from the store. */
  skip(version: Version): void {
    this.kept = version;
  }

  /** One save at a time, and always of the latest. */
  async keep(version: Version): Promise<void> {
    this.wanted.set(version.id, version);
    if (this.keeping) return;
    this.keeping = true;
    const failedBefore = this.state === 'failed';
    if (!failedBefore) this.state = 'saving';
    try {
      for (const [id, next] of this.wanted) {
        this.wanted.delete(id);
        await this.write(next);
      }
      this.state = 'saved';
    } catch (error) {
      if (!failedBefore) notices.fail('notice.autosaveFailed', error);
      this.state = 'failed';
    }
    this.keeping = false;
  }

  private async write(version: Version): Promise<void> {
    const { kept, disposable } = this;
    const { id, project, filed } = version;
    if (disposable?.id === id && disposable.project !== project) this.disposable = undefined;
    if (kept?.id === id && kept.project === project && kept.filed === filed) return;
    if (!(await saveProject(id, project, filed))) {
      // Both tabs keep their work, this one as a copy.
      const later = this.wanted.get(id) ?? version;
      this.wanted.delete(id);
      const copy = { ...later, id: newId() };
      this.wanted.set(copy.id, copy);
      if (editor.storeId === id) editor.storeId = copy.id;
      return notices.show({ tone: 'error', title: { message: message('notice.otherTab') } });
    }
    this.kept = version;
    // Some browsers prompt for this, so it waits until there is work to keep.
    if (!this.disposable && project.elements.size)
      requestPersistence().then((kept) => (this.mayBeCleared = !kept));
    await this.list();
  }

  /** Drops an untouched project that is being left, unless another tab has taken it up. */
  async leave(): Promise<void> {
    const { disposable } = this;
    this.disposable = undefined;
    if (disposable?.project !== editor.project) return;
    this.wanted.delete(disposable.id);
    await deleteProject(disposable.id, true).catch(() => {});
  }

  async list(): Promise<readonly ProjectMeta[]> {
    return (this.projects = await listProjects());
  }

  async remove({ id }: ProjectMeta): Promise<void> {
    await deleteProject(id);
    await this.list();
  }
}

export const autosave = new Autosave();
