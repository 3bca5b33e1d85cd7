import { APP } from './messages/app';
import { CLI } from './messages/cli';
import { FILES } from './messages/files';
import { FINDINGS } from './messages/findings';
import { IMPORTING } from './messages/importing';
import { BUDGET } from './messages/budget';
import { DOCUMENTS } from './messages/documents';
import { LAYOUT } from './messages/layout';
import { SUMS } from './messages/sums';
import { WORKS } from './messages/works';
import { MAP } from './messages/map';
import { PANELS } from './messages/panels';
import { PUMPING } from './messages/pumping';
import { RESULTS } from './messages/results';
import { SETTINGS } from './messages/settings';
import { SITE_CHECKS } from './messages/site-checks';
import { WATER } from './messages/water';

export const LANGUAGES = ['es', 'en'] as const;
export type Language = (typeof LANGUAGES)[number];

/** Each entry holds its Spanish and its English, so that neither can go missing. */
export const MESSAGES = {
  ...APP,
  ...CLI,
  ...FILES,
  ...FINDINGS,
  ...IMPORTING,
  ...BUDGET,
  ...DOCUMENTS,
  ...LAYOUT,
  ...SUMS,
  ...WORKS,
  ...MAP,
  ...PANELS,
  ...PUMPING,
  ...RESULTS,
  ...SETTINGS,
  ...SITE_CHECKS,
  ...WATER,
};
export type MessageKey = keyof typeof MESSAGES;

export type Params = Readonly<Record<string, string | number | Message>>;

/** Something to say, not yet in any language. */
export interface Message {
  key: MessageKey;
  params?: Params;
}

export const message = (key: MessageKey, params?: Params): Message => ({ key, params });

export const isMessageKey = (key: string): key is MessageKey => Object.hasOwn(MESSAGES, key);

/** The words and numbers of one language. */
export class Words {
  readonly decimalMark: string;
  private readonly groupMark: string;

  constructor(
    readonly language: Language,
    /** Quantities are shown in US customary units. */ readonly isCustomary = false,
  ) {
    // Spanish groups with a space, so that no reader takes a thousands point for a decimal one.
    [this.decimalMark, this.groupMark] = language === 'es' ? [',', '\u00a0'] : ['.', ','];
  }

  /** `{name}` takes a parameter; `{count|pipe|pipes}` takes the singular or the plural. */
  readonly t = (key: MessageKey, params: Params = {}): string =>
    MESSAGES[key][LANGUAGES.indexOf(this.language)].replace(
      /\{(\w+)(?:\|([^|}]*)\|([^}]*))?\}/g,
      (whole, name: string, one?: string, many?: string) => {
        const value = params[name];
        if (value === undefined) return whole;
        if (one !== undefined && many !== undefined) return value === 1 ? one : many;
        return typeof value === 'object'
          ? this.say(value)
          : typeof value === 'number'
            ? this.number(value)
            : value;
      },
    );

  say({ key, params }: Message): string {
    return this.t(key, params);
  }

  /** Without `digits`, as many as the value has. */
  number(value: number, digits?: number): string {
    const [whole, fraction] = this.plain(value, digits).split(this.decimalMark);
    const grouped = whole.replace(/\d(?=(\d{3})+$)/g, `$&${this.groupMark}`);
    return fraction ? grouped + this.decimalMark + fraction : grouped;
  }

  /** Ungrouped, for a field or a spreadsheet. */
  plain(value: number, digits?: number): string {
    const text = digits === undefined ? String(Number(value.toPrecision(12))) : value.toFixed(digits);
    return text.replace(/^-(?=[0.]*$)/, '').replace('.', this.decimalMark);
  }

  /**
   * Reads a typed number; NaN if it is none. Either mark may be the decimal one, since keypads differ, except
   * where it can only be grouping: in a count of things. In English, "1,050" of anything else is refused.
   */
  parse(typed: string, isCount = false): number {
    let text = typed.replace(/\s/g, '').replace('−', '-');
    const grouped = (mark: string) =>
      new RegExp(`^-?[1-9]\\d{0,2}([${mark}]\\d{3})+([^${mark}\\d]\\d+)?$`).test(text);
    const several = (text.match(/[.,]/g) ?? []).length > 1;
    if (grouped(',') && (several || isCount)) text = text.replaceAll(',', '');
    else if (grouped('.') && (several || (isCount && this.language === 'es')))
      text = text.replaceAll('.', '');
    else if (grouped(',') && this.language === 'en') return NaN;
    text = text.replace(',', '.');
    return /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text) : NaN;
  }
}
