import { templateOf, type Message, type MessageKey, type Params } from './messages';

export const DECIMAL_MARKS = { point: '.', comma: ',' } as const;
export type DecimalChoice = keyof typeof DECIMAL_MARKS;

export interface TranslatorOptions {
  /** Quantities are shown in US customary units. */
  isCustomary?: boolean;
  /** The user's choice, which holds everywhere. */
  decimal?: DecimalChoice;
  /** The custom under the project's design code. It overrides the language's, except in a CSV. */
  codeDecimal?: DecimalChoice;
}

const PLURAL_ORDER = ['zero', 'one', 'two', 'few', 'many', 'other'];
const NO_BREAK_SPACE = '\u00a0';
/** It matches `{name}`, `{count|pipe|pipes}` and a literal number such as `{2.5}`. */
const PLACEHOLDER = /\{([\w.]+)(?:\|([^}]*))?\}/g;

/** Formats messages and numbers in one language. */
export class Translator {
  readonly decimalMark: string;
  readonly isCustomary: boolean;
  private readonly groupMark: string;
  private readonly plurals: Intl.PluralRules;
  private readonly pluralCategories: readonly string[];

  constructor(
    readonly language: string,
    readonly options: TranslatorOptions = {},
  ) {
    const parts = new Intl.NumberFormat(language).formatToParts(1_000_000.5);
    const usual = (type: string) => parts.find((part) => part.type === type)?.value;
    const decimal = options.decimal ?? options.codeDecimal;
    this.decimalMark = decimal ? DECIMAL_MARKS[decimal] : (usual('decimal') ?? '.');
    // A reader could take a thousands point for a decimal one, so all but the English style group with a space.
    this.groupMark = usual('group') === ',' && this.decimalMark === '.' ? ',' : NO_BREAK_SPACE;
    this.isCustomary = !!options.isCustomary;
    this.plurals = new Intl.PluralRules(language);
    const used: readonly string[] = this.plurals.resolvedOptions().pluralCategories;
    this.pluralCategories = PLURAL_ORDER.filter((category) => used.includes(category));
  }

  with(options: TranslatorOptions): Translator {
    return new Translator(this.language, { ...this.options, ...options });
  }

  /** Fills in a message. Plural forms are listed in the order of `Intl.PluralRules`. */
  readonly t = (key: MessageKey, params: Params = {}): string =>
    templateOf(this.language, key).replace(PLACEHOLDER, (whole, name: string, forms?: string) => {
      const value = params[name] ?? (/^\d/.test(name) ? Number(name) : undefined);
      if (value === undefined) return whole;
      if (forms !== undefined) return this.pluralForm(forms.split('|'), value);
      if (typeof value === 'object') return this.format(value);
      return typeof value === 'number' ? this.number(value) : value;
    });

  /** The last form also stands for any categories that come after it. */
  private pluralForm(forms: readonly string[], count: Params[string]): string {
    const category = typeof count === 'number' ? this.plurals.select(count) : 'other';
    return forms[this.pluralCategories.indexOf(category)] ?? forms[forms.length - 1];
  }

  format({ key, params }: Message): string {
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
   * where it can only be grouping: in a count of things. Beside a decimal point, "1,050" of anything else is refused.
   */
  parse(typed: string, isCount = false): number {
    let text = typed.replace(/\s/g, '').replace('−', '-');
    const grouped = (mark: string) =>
      new RegExp(`^-?[1-9]\\d{0,2}([${mark}]\\d{3})+([^${mark}\\d]\\d+)?$`).test(text);
    const several = (text.match(/[.,]/g) ?? []).length > 1;
    if (grouped(',') && (several || isCount)) text = text.replaceAll(',', '');
    else if (grouped('.') && (several || (isCount && this.groupMark !== ',')))
      text = text.replaceAll('.', '');
    else if (grouped(',') && this.decimalMark === '.') return NaN;
    text = text.replace(',', '.');
    return /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text) : NaN;
  }
}
