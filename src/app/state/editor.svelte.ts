import { applyPatch, changeBetween, isEmpty, type Change } from '../../model/change';
import type { Element, Key } from '../../model/elements';
import { commit, redo, startHistory, undo, type History } from '../../model/history';
import { EMPTY_PROJECT, type Project, type ProjectFields } from '../../model/project';
import { networkOf } from '../../model/network';
import { systemOf } from '../../model/systems';
import { mainSystem } from '../../report/pipe-table';
import { decimalOf } from '../../standards/codes';
import { designer } from './designer.svelte';
import { notices } from './notices.svelte';
import { view } from './view.svelte';

/** The open project, its history and the selection. Every change goes through here. */
class Editor {
  private history = $state.raw(startHistory(EMPTY_PROJECT));
  private keys = $state.raw<readonly Key[]>([]);
  /** Changes that put one project in another's place, with the name that the other has in the store. */
  private readonly swaps = new WeakMap<Change, string | undefined>();
  /** The open project's name in the browser's store. */
  storeId = $state('');
  /** The project as last opened or saved to a file. */
  filed = $state.raw<Project>();
  /** Counts the times that the network changed under the tool's hand. */
  jumps = $state(0);

  readonly project = $derived(this.history.project);
  readonly codeDecimal = $derived(decimalOf(this.project.settings));
  readonly canUndo = $derived(this.history.done.length > 0);
  readonly canRedo = $derived(this.history.undone.length > 0);
  readonly selected: readonly Element[] = $derived(
    this.keys.flatMap((key) => this.project.elements.get(key) ?? []),
  );
  readonly selection: ReadonlySet<Key> = $derived(new Set(this.selected.map(({ key }) => key)));
  readonly hasUnfiledWork = $derived(this.project !== this.filed && this.project.elements.size > 0);

  select(keys: Iterable<Key>): void {
    this.keys = [...new Set(keys)];
    const systems = new Set(
      this.selected.flatMap((element) => systemOf(networkOf(this.project), element) ?? []),
    );
    if (systems.size === 1) [view.system] = systems;
  }

  toggle(key: Key): void {
    this.select(this.selection.has(key) ? this.keys.filter((other) => other !== key) : [...this.keys, key]);
  }

  apply(change: Change): void {
    this.move(commit(this.history, change));
  }

  undo(): void {
    notices.dismiss(...notices.list.filter(({ tone }) => tone === 'report'));
    this.jumps++;
    this.move(undo(this.history), this.history.done.at(-1));
  }

  redo(): void {
    this.jumps++;
    this.move(redo(this.history), this.history.undone.at(-1));
  }

  /** The first project of a visit. */
  start(project: Project, filed: boolean, storeId: string): void {
    this.storeId = storeId;
    this.filed = filed ? project : undefined;
    this.move(startHistory(project));
    this.bringForward(project);
  }

  /** Opens another project as one step, so that undo brings the last one back. */
  open(project: Project, filed: boolean, storeId: string): void {
    const change = changeBetween(this.project, project);
    if (isEmpty(change)) this.storeId = storeId;
    this.swap(change, storeId);
    this.filed = filed ? this.project : undefined;
  }

  /** For a change after which the same keys may mean other elements. */
  swap(change: Change, storeId?: string): void {
    this.swaps.set(change, storeId);
    this.jumps++;
    this.move(commit(this.history, change), change);
  }

  /** For what the app fetches by itself, which is no step of the user's to undo. */
  amend(fields: Partial<ProjectFields>): void {
    this.move({ ...this.history, project: applyPatch(this.project, { fields, elements: new Map() }) });
  }

  private move(history: History, change?: Change): void {
    if (history === this.history) return;
    const swapped = !!change && this.swaps.has(change);
    this.history = history;
    const other = change && this.swaps.get(change);
    if (change && other) {
      this.swaps.set(change, this.storeId);
      this.storeId = other;
    }
    // A deleted element's key may be used again.
    this.keys = swapped ? [] : this.keys.filter((key) => history.project.elements.has(key));
    designer.request(history.project, swapped);
    if (swapped) this.bringForward(history.project);
  }

  /** Puts a project's main network in front. */
  face(project: Project): void {
    view.system = mainSystem(project);
  }

  private bringForward(project: Project): void {
    this.face(project);
    view.showAll(project);
  }
}

export const editor = new Editor();
