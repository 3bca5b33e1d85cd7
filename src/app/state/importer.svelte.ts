import { proxy } from 'comlink';
import { titlesOf } from '../../formats/import/layer';
import type { ImportOptions, Progress } from '../../formats/import/options';
import type { Remark } from '../../formats/input-error';
import { message } from '../../i18n/messages';
import { applyPatch, changeBetween } from '../../model/change';
import { LINK_KINDS, NODE_KINDS } from '../../model/kinds';
import { networkOf } from '../../model/network';
import { EMPTY_PROJECT, type Project } from '../../model/project';
import { documents } from './documents.svelte';
import { chooseFiles } from './download';
import { editor } from './editor.svelte';
import type { Attempt, Found, ImportService } from './import.worker';
import { notices } from './notices.svelte';
import { view } from './view.svelte';
import { connect, type Connection } from './workers';

const NETWORK_ROLES: readonly string[] = [...NODE_KINDS, ...LINK_KINDS];
const isElsewhere = ({ message: { key } }: Remark) => key === 'note.farLayer' || key === 'note.elsewhere';

/** Files on their way into the project. They are read in a worker, and previewed until the user accepts them. */
class Importer {
  /** Undefined while no work is going on. */
  progress = $state.raw<Progress>();
  /** Set while the import step waits for the user. */
  found = $state.raw<Found>();
  options = $state.raw<ImportOptions>({});
  adds = $state(false);
  attempt = $state.raw<Attempt>();
  /** The project as it would be. */
  preview = $state.raw<Project>();
  private worker?: Connection<ImportService>;
  private stale = false;

  readonly isOpen = $derived(!!this.found || !!this.progress);

  chooseFiles(): void {
    chooseFiles(true, (files) => this.open(files));
  }

  /** A project file or Rasante's own GeoJSON opens at once, and a grid is added. Anything else is previewed. */
  async open(files: readonly File[]): Promise<void> {
    if (!files.length) return;
    this.close();
    const worker = (this.worker = connect<ImportService>(
      new Worker(new URL('./import.worker.ts', import.meta.url), { type: 'module' }),
    ));
    this.progress = { step: 'reading', done: 0 };
    const read = await this.guarded(
      worker.answer(worker.service.read(files, editor.project, this.listener())),
    );
    if (!read?.found) return read && this.refuse(read.refusal);

    const { isProject, layers, models } = read.found;
    const { project, hasUnfiledWork } = editor;
    const hasNetwork = models.length > 0 || layers.some(({ role }) => NETWORK_ROLES.includes(role));
    const isForeign = layers.some(({ isOwn }) => !isOwn);
    this.options = {};
    this.adds = !isProject && (!hasNetwork || !project.elements.size || (hasUnfiledWork && isForeign));
    await this.run();
    if (layers.length) await this.leaveIfElsewhere();
    if (worker !== this.worker) return;

    const wouldReplace = hasNetwork && !isProject && hasUnfiledWork;
    this.previewOrAccept(read.found, isForeign || models.length > 0 || wouldReplace);
  }

  private previewOrAccept(found: Found, needsPreview: boolean): void {
    const refusal = this.attempt?.refusal;
    if (needsPreview || refusal?.message.key === 'error.needsCrs') {
      notices.dismiss(...notices.list);
      this.found = found;
      this.show();
    } else if (refusal) this.refuse(refusal);
    else this.accept(found);
  }

  /** Tries the files again with other choices. */
  async choose(options: ImportOptions, adds = this.adds): Promise<void> {
    const moves = !this.preview || adds !== this.adds || 'crs' in options || 'layers' in options;
    [this.options, this.adds] = [{ ...this.options, ...options }, adds];
    this.stale = true;
    if (this.progress) return;
    while (this.stale) await this.run();
    if (options.crs) await this.leaveIfElsewhere();
    if (moves) this.show();
  }

  /** Files of another place are a new project, unless that would put unsaved work aside. */
  private async leaveIfElsewhere(): Promise<void> {
    if (!this.adds || editor.hasUnfiledWork || !this.attempt?.made?.notes.some(isElsewhere)) return;
    this.adds = false;
    await this.run();
  }

  private async run(): Promise<void> {
    const { worker, adds } = this;
    this.stale = false;
    if (!worker) return;
    this.progress = { step: 'placing', done: 0 };
    const attempt = await this.guarded(
      worker.answer(worker.service.attempt(this.options, adds, this.listener())),
    );
    if (worker !== this.worker || !attempt) return;
    this.attempt = attempt;
    this.preview = attempt.made && applyPatch(adds ? editor.project : EMPTY_PROJECT, attempt.made.patch);
    this.progress = undefined;
  }

  private listener() {
    const { worker } = this;
    return proxy(
      (progress: Progress) => void (worker === this.worker && this.progress && (this.progress = progress)),
    );
  }

  private guarded<Answer>(answer: Promise<Answer>): Promise<Answer | undefined> {
    return answer.catch((error) => {
      this.close();
      notices.fail('notice.notOpened', error);
      return undefined;
    });
  }

  private refuse(refusal: Remark | undefined): void {
    this.close();
    notices.show({
      tone: 'error',
      title: { message: message('notice.notOpened') },
      details: refusal && [refusal],
    });
  }

  /** Brings what is new into view. */
  private show(project = this.preview, notes = this.attempt?.made?.notes): void {
    const away = notes?.find(({ message: { key } }) => key === 'note.elsewhere');
    if (project && away?.targets) view.showTargets(project, away.targets, false);
    else if (project) view.showAll(project);
  }

  accept(found = this.found): void {
    const { preview, adds } = this;
    const notes = [...(this.attempt?.made?.notes ?? [])];
    if (!preview || !found) return;
    this.close();
    const { layers, models } = found;
    const [first] = [...layers, ...models];
    // A model is somebody's design already, so it opens as it is.
    const mode =
      models.length && (!adds || !editor.project.elements.size) && models[0].isSized ? 'check' : preview.mode;
    const project = {
      ...preview,
      mode,
      name: preview.name || (first ? (titlesOf(first.file).at(-1) ?? '') : ''),
    };
    const replaced = networkOf(project).links.filter(
      (link) =>
        link.kind === 'sewer' &&
        !link.existing &&
        !link.locked &&
        !link.specialSection &&
        (link.diameter ?? link.invertUp) !== undefined &&
        !(adds && editor.project.elements.has(link.key)),
    );
    if (layers.length && mode === 'design' && replaced.length)
      notes.unshift({ message: message('note.redesigned', { count: replaced.length }), caution: true });
    const report = () => notices.report(notes);
    if (!adds) return documents.replace(project, report);
    notices.dismiss(...notices.list);
    editor.apply(changeBetween(editor.project, project));
    editor.face(project);
    this.show(project, notes);
    report();
  }

  cancel(): void {
    const moved = !!this.found;
    this.close();
    if (moved) view.showAll(editor.project);
  }

  private close(): void {
    this.worker?.stop();
    this.worker = this.progress = this.found = this.attempt = this.preview = undefined;
    this.stale = false;
  }
}

export const importer = new Importer();
