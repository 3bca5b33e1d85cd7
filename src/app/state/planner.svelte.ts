import { proxy } from 'comlink';
import type { LayoutOptions } from '../../design/layout/lay-out';
import type { Results } from '../../design/results';
import { remarkOf, type Remark } from '../../formats/input-error';
import type { Position } from '../../geo/position';
import { message } from '../../i18n/messages';
import { applyPatch, changeBetween } from '../../model/change';
import { networkOf } from '../../model/network';
import type { Project } from '../../model/project';
import { mergeSettings } from '../../model/settings';
import { editor } from './editor.svelte';
import type { LayoutService } from './layout.worker';
import { notices } from './notices.svelte';
import { view } from './view.svelte';
import { connect, type Connection } from './workers';

export type Choices = LayoutOptions & { people?: number };

/** The step in which a layout is proposed. Each choice starts the search afresh. */
class Planner {
  /** Undefined while the step is closed. */
  choices = $state.raw<Choices>();
  proposal = $state.raw<{ project: Project; results: Results; remarks: Remark[] }>();
  refusal = $state.raw<Remark>();
  progress = $state<number>();
  /** What the next click on the map places. */
  placing = $state<'outfalls' | 'tanks'>();
  private worker?: Connection<LayoutService>;

  open(): void {
    const { nodes, links } = networkOf(editor.project);
    const hasSupply = nodes.some(({ kind }) => kind === 'tank' || kind === 'source');
    const hasOutfall = nodes.some(({ kind }) => kind === 'outfall');
    const water = hasSupply && !links.some(({ kind }) => kind === 'water');
    notices.dismiss(...notices.list);
    editor.select([]);
    this.choices = { sewers: hasOutfall || !water, water };
    this.choose({});
    view.showAll(editor.project);
  }

  place(position: Position): void {
    const { placing, choices } = this;
    this.placing = undefined;
    if (placing) this.choose({ [placing]: [...(choices?.[placing] ?? []), position] });
  }

  async choose(changes: Partial<Choices>): Promise<void> {
    if (!this.choices) return;
    const { people, ...options } = (this.choices = { ...this.choices, ...changes });
    this.stop();
    if (!options.sewers && !options.water) return;
    const open = editor.project;
    const base =
      people === undefined
        ? open
        : { ...open, settings: mergeSettings(open.settings, { demand: { population_final: people } }) };
    const worker = (this.worker = connect<LayoutService>(
      new Worker(new URL('./layout.worker.ts', import.meta.url), { type: 'module' }),
    ));
    this.progress = 0;
    const onProgress = proxy((done: number) => void (worker === this.worker && (this.progress = done)));
    const answer = await worker
      .answer(worker.service.propose(base, options, onProgress))
      .catch((error) => ({ refusal: remarkOf(error), made: undefined }));
    if (worker !== this.worker || !answer) return;
    this.stop();
    const { made, refusal } = answer;
    this.refusal = refusal;
    this.proposal = made && { ...made, project: applyPatch(base, made.patch) };
    view.system = options.sewers ? 'sewer' : 'water';
  }

  accept(): void {
    const { proposal } = this;
    if (!proposal) return;
    this.close();
    editor.apply(changeBetween(editor.project, proposal.project));
    view.showAll(editor.project);
    const cautions = proposal.remarks.filter(({ caution }) => caution);
    if (cautions.length)
      notices.show({ tone: 'report', title: { message: message('layout.title') }, details: cautions });
  }

  close(): void {
    this.stop();
    this.choices = this.placing = undefined;
  }

  private stop(): void {
    this.worker?.stop();
    this.worker = this.progress = this.proposal = this.refusal = undefined;
    view.marked = [];
  }
}

export const planner = new Planner();
