import { proxy, type Remote } from 'comlink';
import type { Results } from '../../design/results';
import { patchBetween } from '../../model/change';
import { EMPTY_PROJECT, type Project } from '../../model/project';
import type { DesignService } from './design.worker';
import { notices } from './notices.svelte';
import { chunkAssembler, type ResultsChunk } from './results-chunks';
import { connect } from './workers';

/** Results, with the very project that they are of. */
export interface Designed {
  project: Project;
  results: Results;
}

/** A run that an edit has overtaken is cancelled once it has taken this long; a shorter one is left to end. */
const CANCEL_AFTER_MS = 1500;
const CANCEL_AFTER_MS_PER_ELEMENT = 0.1;

function startWorker() {
  const worker = connect<DesignService>(
    new Worker(new URL('./design.worker.ts', import.meta.url), { type: 'module' }),
  );
  // A worker that runs out of memory sends no event. Locks need a secure page.
  const lock = `design ${Math.random()}`;
  if (navigator.locks)
    worker.service.holdLock(lock).then(() => navigator.locks.request(lock, () => worker.fail('worker')));
  return { ...worker, known: EMPTY_PROJECT, results: undefined as Results | undefined };
}

/** Keeps the results up with the latest project, off the main thread. */
class Designer {
  latest = $state.raw<Designed>();
  busy = $state(false);
  private wanted = EMPTY_PROJECT;
  private worker?: ReturnType<typeof startWorker>;
  private running?: Promise<void>;
  private startedAt = 0;

  /** `isNewProject` drops the old results at once: another project's keys mean other elements. */
  request(project: Project, isNewProject: boolean): void {
    this.wanted = project;
    if (isNewProject) this.latest = undefined;
    if (
      this.running &&
      (isNewProject ||
        performance.now() - this.startedAt >
          CANCEL_AFTER_MS + project.elements.size * CANCEL_AFTER_MS_PER_ELEMENT)
    )
      this.stopWorker();
    this.running ??= this.run();
  }

  /** The results of the project as it now is; undefined if the design failed. */
  async settled(): Promise<Designed | undefined> {
    await this.running;
    return this.latest;
  }

  /** Puts a question on the project as it now is; undefined if the project changes before the answer. */
  async ask<Answer>(
    question: (service: Remote<DesignService>) => Promise<Answer>,
  ): Promise<Answer | undefined> {
    const designed = await this.settled();
    const answer = this.worker && (await this.worker.answer(question(this.worker.service)));
    return designed?.project === this.wanted ? answer : undefined;
  }

  private stopWorker(): void {
    this.worker?.stop();
    this.worker = undefined;
  }

  private async catchUp(): Promise<void> {
    const project = this.wanted;
    const worker = (this.worker ??= startWorker());
    const patch = patchBetween(worker.known, project);
    const unpack = chunkAssembler(worker.results);
    worker.known = project;
    this.startedAt = performance.now();
    const deliver = proxy((chunk: ResultsChunk) => void (worker.results = unpack(chunk)));
    await worker.answer(worker.service.design(patch, deliver));
    if (worker.results && worker === this.worker) this.latest = { project, results: worker.results };
  }

  private async run(): Promise<void> {
    this.busy = true;
    // A worker that dies is replaced once before anyone is troubled.
    for (let tries = 0; tries < 2; tries++) {
      try {
        do await this.catchUp();
        while (this.latest?.project !== this.wanted);
        break;
      } catch (error) {
        // Old numbers must not stay on show beside a network that has changed.
        this.latest = undefined;
        this.stopWorker();
        if (tries) notices.fail('notice.designFailed', error);
      }
    }
    this.busy = false;
    this.running = undefined;
  }
}

export const designer = new Designer();
