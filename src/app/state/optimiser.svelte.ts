import { keepSizes, type Optimised } from '../../design/supply/optimise';
import type { Project } from '../../model/project';
import { money } from '../../report/units';
import { basisOf } from '../../standards/codes';
import { editor } from './editor.svelte';
import { amount, translator } from './language';
import { notices } from './notices.svelte';

/** The search for cheaper water mains, in a worker of its own. */
class Optimiser {
  /** The project being searched; undefined when idle. */
  project = $state.raw<Project>();
  best = $state.raw<Optimised>();
  private worker?: Worker;

  start(): void {
    this.project = editor.project;
    this.worker = new Worker(new URL('./optimise.worker.ts', import.meta.url), { type: 'module' });
    this.worker.onmessage = ({ data }: MessageEvent<Optimised | null>) =>
      data ? (this.best = data) : this.stop();
    this.worker.onerror = (event) => {
      this.stop();
      notices.fail('notice.designFailed', event.message);
    };
    this.worker.postMessage(this.project);
  }

  /** Keeps the best design so far as one undo step, unless the project has changed under the search. */
  stop(): void {
    const { project, best } = this;
    this.worker?.terminate();
    this.worker = this.project = this.best = undefined;
    if (project !== editor.project) return notices.inform('notice.searchDropped');
    if (!best || best.cost >= best.firstCost - 0.005) return notices.inform('notice.noSaving');
    editor.apply(keepSizes(project, best.sizes));
    notices.inform('notice.saved', this.saving(best));
  }

  saving({ cost, firstCost }: Optimised) {
    const currency = money(basisOf(editor.project.settings).prices.currency);
    return {
      amount: amount(firstCost - cost, currency),
      percent: translator().number(100 * (1 - cost / firstCost) || 0, 1),
    };
  }
}

export const optimiser = new Optimiser();
