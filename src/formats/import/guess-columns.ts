import { FIELD_LIST } from '../../model/fields';
import { RESULT_NAMES } from '../properties';
import { bareName, looksLikeInvert, NAME_PATTERNS } from './column-names';
import { medianOf, sampleOf, shapesOf, type Layer } from './layer';
import { isUnknownWord, looksNumeric, roughNumber } from './numbers';
import { flagOf } from './vocabulary';
import { PIPE_END_FIELDS, PLACE_FIELDS, samplesOf, type ColumnMap } from './column-samples';

const onlyOn = (family: string) =>
  FIELD_LIST.filter(({ on }) => on.join() === family).map(({ name }) => name);
const LINK_FIELDS = new Set([...onlyOn('link'), ...PIPE_END_FIELDS, 'section', 'roughness']);
const NODE_FIELDS = new Set([...onlyOn('node'), 'depth_m']);
const TEXT_FIELDS = ['id', 'kind', 'from', 'to', 'wkt', 'section', 'diameter_mm', 'material'];
const FLAG_FIELDS = ['starts_dry', 'check_valve', 'closed'];
/** A guess at one of these is worth nothing without the rest. */
const GROUPS = [
  ['x', 'y'],
  ['from', 'to'],
  ['x_up', 'y_up', 'x_down', 'y_down'],
];

/** With nothing to be a depth from, a column of heights whose median passes this holds levels. */
const DEEPEST_MANHOLE = 8;

/** Adds to a layer's columns those that other programs' names, and the values under them, suggest. */
export function guessColumns(layer: Layer, mapped: ColumnMap, isOpen: (name: string) => boolean): void {
  const guesser = new ColumnGuesser(layer, mapped, isOpen);
  guesser.guessPlaces();
  const { hasLinks, hasNodes } = guesser.contents();
  for (const name of NAME_PATTERNS.keys()) {
    if (PLACE_FIELDS.includes(name) || name === 'from' || name === 'to') continue;
    if ((hasLinks || !LINK_FIELDS.has(name)) && (hasNodes || !NODE_FIELDS.has(name))) guesser.guess(name);
  }
  if (hasLinks && !hasNodes) guesser.guessLooseInverts();
  guesser.settleHeight();
  if (hasNodes) guesser.settleElevation();
  guesser.settleRoughness();
  if (mapped.has('depth_max_m')) guesser.guess('tank_diameter_m', 'diameter_mm');
}

class ColumnGuesser {
  private readonly samples: Map<string, unknown[]>;
  private readonly isTable: boolean;
  private readonly taken: Set<string>;
  /** Each column's name without its unit and small words. */
  private readonly names: Map<string, string>;
  private readonly guessed = new Set<string>();

  constructor(
    private readonly layer: Layer,
    private readonly mapped: ColumnMap,
    private readonly isOpen: (name: string) => boolean,
  ) {
    this.samples = samplesOf(layer);
    this.isTable = layer.origin === 'table';
    this.taken = new Set([...mapped.values()].flat());
    this.names = new Map([...this.samples.keys()].map((column) => [column, bareName(column)]));
  }

  /** Takes the best column that is named like a field, by default the same one. */
  guess(name: string, namedLike = name): void {
    this.put(name, this.candidates(namedLike)[0]);
  }

  guessPlaces(): void {
    const hasShapes = this.isTable || shapesOf(this.layer).has('line');
    for (const group of this.isTable ? GROUPS : [GROUPS[1]]) {
      const found = group.map((name) => this.columnOf(name) ?? this.candidates(name)[0]);
      // Points have ends only where their columns clearly name nodes, as a pump's do.
      const isDoubtful = group[0] === 'from' && !hasShapes && !found.every((one) => /node/i.test(one));
      if (found.every(Boolean) && !isDoubtful) group.forEach((name, i) => this.put(name, found[i]));
    }
    if (this.isTable) this.guess('wkt');
  }

  contents(): { hasLinks: boolean; hasNodes: boolean } {
    const { mapped } = this;
    const shapes = shapesOf(this.layer);
    const drawsLines = mapped.has('x_up') || /LINE/i.test(String(this.valuesOf(this.columnOf('wkt'))[0]));
    const hasLinks = shapes.has('line') || drawsLines || (mapped.has('from') && mapped.has('to'));
    return { hasLinks, hasNodes: shapes.has('point') || mapped.has('x') || (this.isTable && !hasLinks) };
  }

  /** Words such as "in" and "salida" may mean either end, but the higher invert is the upstream one. */
  guessLooseInverts(): void {
    const loose = [...this.names.keys()].filter(
      (column) =>
        !this.taken.has(column) &&
        !RESULT_NAMES.has(column) &&
        looksLikeInvert(column) &&
        this.valuesOf(column).some(looksNumeric),
    );
    const missing = ['invert_up_m', 'invert_down_m'].filter((name) => !this.mapped.has(name));
    const falls = (a: string, b: string) =>
      medianOf(
        sampleOf(this.layer.features)
          .map(({ attributes }) => roughNumber(attributes[a]) - roughNumber(attributes[b]))
          .filter(Number.isFinite),
      ) ?? 0;
    if (loose.length === missing.length)
      loose.sort((a, b) => falls(b, a)).forEach((column, i) => this.put(missing[i], column));
  }

  /** With nothing to be a depth from, "altura" or "H" is a level. */
  settleHeight(): void {
    const column = this.columnOf('depth_m');
    const hasLevels = ['ground_m', 'invert_m', 'z'].some((name) => this.mapped.has(name));
    if (!hasLevels && /^(altura|h)$/.test(this.nameOf(column)) && this.medianIn(column) > DEEPEST_MANHOLE)
      this.put('z', this.drop('depth_m'));
  }

  /** A bare "elevation" is the ground, unless it stands beside one or has SWMM's MaxDepth above it. */
  settleElevation(): void {
    const level = this.columnOf('z');
    if (level === undefined) return;
    const isFloor = this.mapped.has('ground_m')
      ? /^(sys)?elev$/.test(this.nameOf(level))
      : this.nameOf(this.columnOf('depth_m')) === 'maxdepth';
    this.put(isFloor ? 'invert_m' : 'ground_m', this.drop('z'));
  }

  /** A bare "roughness" is told by its values. */
  settleRoughness(): void {
    const column = this.drop('roughness');
    const typical = this.medianIn(column);
    if (typical >= 50 && typical <= 160) this.put('hazen_c', column);
    if (typical >= 0.008 && typical <= 0.03) this.put('manning_n', column);
  }

  private readonly columnOf = (name: string) => this.mapped.get(name)?.[0];
  private readonly nameOf = (column = '') => this.names.get(column) ?? '';
  private readonly valuesOf = (column = '') => this.samples.get(column) ?? [];
  private readonly medianIn = (column?: string) => medianOf(this.valuesOf(column).map(roughNumber)) ?? NaN;

  private put(name: string, column: string | undefined): void {
    if (column === undefined || !this.isOpen(name)) return;
    this.mapped.set(name, [column]);
    this.taken.add(column);
    this.guessed.add(name);
  }

  /** Takes back a guess, and returns its column. */
  private drop(name: string): string | undefined {
    const column = this.guessed.delete(name) ? this.columnOf(name) : undefined;
    if (column !== undefined && this.mapped.delete(name)) this.taken.delete(column);
    return column;
  }

  private candidates(name: string): string[] {
    const found = (NAME_PATTERNS.get(name) ?? []).flatMap((pattern) =>
      [...this.names].flatMap(([column, bare]) =>
        pattern.test(bare) && this.suits(name, column) ? column : [],
      ),
    );
    const isUnique = (column: string) =>
      new Set(this.valuesOf(column)).size >= 0.8 * this.valuesOf(column).length;
    return name === 'id' ? found.filter(isUnique) : found;
  }

  private suits(name: string, column: string): boolean {
    const values = this.valuesOf(column).filter((value) => !isUnknownWord(value));
    // The contract's results are never inputs, but a table typed by hand has none.
    const isResult = RESULT_NAMES.has(column) && (!this.isTable || this.samples.has('status'));
    if (
      this.taken.has(column) ||
      !values.length ||
      isResult ||
      values.some((value) => typeof value === 'object')
    )
      return false;
    if (FLAG_FIELDS.includes(name)) return values.every((value) => flagOf(value, name) !== undefined);
    return (
      TEXT_FIELDS.includes(name) || values.some((value) => looksNumeric(value) || /^-?\d/.test(String(value)))
    );
  }
}
