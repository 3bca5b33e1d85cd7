import { proxy } from 'comlink';
import type { Extension, Output } from '../../formats/outputs';
import { message } from '../../i18n/messages';
import { designer } from './designer.svelte';
import { download } from './download';
import type { ExportService } from './export.worker';
import { t, translator } from './language';
import { notices } from './notices.svelte';
import { connect, type Connection } from './workers';

/** Writes documents in a worker, so that a long one shows its progress and can be cancelled. */
class Exporter {
  progress = $state.raw<{ done: number; file?: string }>();
  private worker?: Connection<ExportService>;

  async run(
    what: Extension | 'prices',
    choices: Pick<Output, 'crs' | 'system' | 'format'> = {},
  ): Promise<void> {
    this.cancel();
    const worker = (this.worker = connect<ExportService>(
      new Worker(new URL('./export.worker.ts', import.meta.url), { type: 'module' }),
    ));
    this.progress = { done: 0 };
    const report = (done: number, file?: string) =>
      void (worker === this.worker && (this.progress = { done, file }));
    try {
      const designed = await designer.settled();
      if (!designed) return notices.fail('notice.designFailed');
      const { language, options } = translator();
      const made = await worker.answer(
        worker.service.write(
          what,
          { ...designed, ...choices, language, numbers: { ...options, isCustomary: false } },
          proxy(report),
        ),
      );
      const ending =
        what === 'prices' ? ` ${t('tab.prices')}.xlsx` : choices.format ? ` ${choices.format}${what}` : what;
      if (made?.bytes) download(designed.project, ending, made.bytes);
      if (made?.remarks.length)
        notices.show({
          tone: 'error',
          title: { message: message(made.bytes ? 'export.partly' : 'notice.notExported') },
          details: made.remarks,
        });
    } catch (error) {
      notices.fail('notice.notExported', error);
    } finally {
      if (worker === this.worker) this.cancel();
    }
  }

  cancel(): void {
    this.worker?.stop();
    this.worker = this.progress = undefined;
  }
}

export const exporter = new Exporter();
