import { designChanges, type DesignChange } from '../../design/design-changes';
import { recordDesign } from '../../design/record-design';
import { changeBetween } from '../../model/change';
import type { Project } from '../../model/project';
import { withSavedDesign, type SavedDesign } from '../../model/saved-design';
import { revisionOf } from '../storage/project-store';
import { designer, type Designed } from './designer.svelte';
import { editor } from './editor.svelte';
import { notices } from './notices.svelte';

/** Compares a project's redesign with the design that it was saved with, and lets the user choose between them. */
class DesignReview {
  /** The differences that wait for the user's choice. */
  pending = $state.raw<Designed & { saved: SavedDesign; changes: DesignChange[] }>();
  private readonly reviewed = new WeakSet<SavedDesign>();

  /** Called with each new set of results. */
  review(designed: Designed | undefined): void {
    this.pending = undefined;
    const saved = designed && this.unreviewed(designed.project);
    if (!saved) return;
    const changes = designChanges(designed.project, designed.results);
    if (changes.length) this.pending = { ...designed, saved, changes };
    else this.reviewed.add(saved);
  }

  adopt(): void {
    if (this.pending) this.reviewed.add(this.pending.saved);
    this.pending = undefined;
  }

  keep(): void {
    if (!this.pending) return;
    this.adopt();
    editor.apply(changeBetween(editor.project, withSavedDesign(editor.project, { lockPipes: true })));
    notices.inform('review.kept');
  }

  /** What to save with a project: its earlier design until that has been reviewed, and then its results. */
  designToSave(project: Project): SavedDesign | null {
    const { latest } = designer;
    return (
      this.unreviewed(project) ?? (latest?.project === project ? recordDesign(project, latest.results) : null)
    );
  }

  /** Puts the design beside the project in the browser's storage. A failure here loses no input. */
  async store(id: string, project: Project): Promise<void> {
    const revision = revisionOf(id, project);
    if (revision === undefined || designer.busy || designer.latest?.project !== project) return;
    const which = this.unreviewed(project) ? 'saved' : 'current';
    await designer.ask((service) => service.storeDesign(id, revision, which)).catch(() => {});
  }

  private unreviewed({ savedDesign }: Project): SavedDesign | undefined {
    return savedDesign && !this.reviewed.has(savedDesign) ? savedDesign : undefined;
  }
}

export const designReview = new DesignReview();
