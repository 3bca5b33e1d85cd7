import { templateOf, type Message, type MessageKey, type Params } from './messages';

const PLURAL_ORDER = ['zero', 'one', 'two', 'few', 'many', 'other'];

/** Formats messages and numbers in one language. */
export class Translator {
  readonly decimalMark: string;
  private readonly groupMark: string;
  private readonly plurals: Intl.PluralRules;
  private readonly pluralCategories: readonly string[];

  constructor(
    readonly language: string,
    /** Quantities are shown in US customary units. */ readonly isCustomary = false,
  ) {
    this.plurals = new Intl.PluralRules(language);
    const used: readonly string[] = this.plurals.resolvedOptions().pluralCategories;
    this.pluralCategories = PLURAL_ORDER.filter((category) => used.includes(category));
    // Spanish groups with a space, so that no reader takes a thousands point for a decimal one.
    [this.decimalMark, this.groupMark] = language === 'es' ? [',', '\u00a0'] : ['.', ','];
  }

  /** `{name}` takes a parameter. `{count|pipe|pipes}` takes a plural form, listed in the order of `Intl.PluralRules`. */
  readonly t = (key: MessageKey, params: Params = {}): string =>
    templateOf(this.language, key).replace(
      /\{(\w+)(?:\|([^}]*))?\}/g,
      (whole, name: string, forms?: string) => {
        const value = params[name];
        if (value === undefined) return whole;
        if (forms !== undefined) return this.pluralForm(forms.split('|'), value);
        if (typeof value === 'object') return this.format(value);
        return typeof value === 'number' ? this.number(value) : value;
      },
    );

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
