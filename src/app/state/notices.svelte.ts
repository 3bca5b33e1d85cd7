import { remarkOf, type Remark } from '../../formats/input-error';
import { message, type Message, type MessageKey, type Params } from '../../i18n/messages';

export interface Notice {
  tone: 'brief' | 'report' | 'error';
  title: Remark;
  details?: readonly Remark[];
  action?: { label: Message; run(): void };
}

const BRIEF_MS = 6000;

class Notices {
  list = $state.raw<Notice[]>([]);
  lastReport = $state.raw<readonly Remark[]>([]);

  /** One report and one error at a time. Only a brief notice goes away by itself. */
  show(notice: Notice): void {
    const stays = ({ tone, title }: Notice) =>
      tone !== notice.tone || (tone === 'brief' && title.message.key !== notice.title.message.key);
    this.list = [...this.list.filter(stays), notice];
    if (notice.tone === 'brief') setTimeout(() => this.dismiss(notice), BRIEF_MS);
  }

  /** What an import did. It can be called back until the next one. */
  report(details = this.lastReport): void {
    this.lastReport = details;
    if (details.length)
      this.show({ tone: 'report', title: { message: message('notice.imported') }, details });
  }

  inform(key: MessageKey, params?: Params): void {
    this.show({ tone: 'brief', title: { message: message(key, params) } });
  }

  fail(title: MessageKey, error?: unknown): void {
    this.show({ tone: 'error', title: { message: message(title) }, details: error ? [remarkOf(error)] : [] });
  }

  dismiss(...gone: Notice[]): void {
    this.list = this.list.filter((notice) => !gone.includes(notice));
  }
}

export const notices = new Notices();
