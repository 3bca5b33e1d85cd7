import type { Results, SewerResult } from '../../design/results';
import type { WaterResults, WaterState } from '../../design/water/results';
import { isLink, type Key, type Link, type Node } from '../../model/elements';
import type { Product } from '../../standards/catalogue';
import type { LaidSewer } from '../../standards/sewer-checks';
import { sizeLabel } from '../../report/format-results';
import type { Translator } from '../../i18n/translator';
import { shownUnit, UNITS, type Unit } from '../../report/units';
import type { Status } from '../../standards/findings';

export const COLOUR_CHOICES = [
  'status',
  'diameter',
  'depthRatio',
  'backwater',
  'velocity',
  'shear',
  'slope',
  'depth',
] as const;
export type ColourBy = (typeof COLOUR_CHOICES)[number];
export const WATER_COLOUR_CHOICES = [
  'status',
  'pressure',
  'minPressure',
  'diameter',
  'velocity',
  'headloss',
] as const;
export type ColourWaterBy = (typeof WATER_COLOUR_CHOICES)[number];

/** Okabe and Ito's colours, and a ramp that darkens steadily: both read without telling hues apart. */
export const STATUS_COLOURS: Record<Status, string> = { pass: '#0072b2', warn: '#e69f00', fail: '#d55e00' };
const RAMP = [
  '#3fb9a8',
  '#2aa0b8',
  '#2385bb',
  '#2668b2',
  '#3049a0',
  '#4a3190',
  '#5d1f7c',
  '#5c0f5c',
  '#3b0a35',
];
export const FORCE_MAIN = '#8c510a';
export const NO_VALUE = '#8b949e';

const rampColour = (index: number, count: number) =>
  RAMP[count < 2 ? 0 : Math.round((index * (RAMP.length - 1)) / (count - 1))];

const SEWER_SCALES = {
  depthRatio: {
    unit: UNITS.ratio,
    steps: [0.2, 0.35, 0.5, 0.75],
    of: ({ hydraulics }) => hydraulics?.depthRatio,
  },
  velocity: { unit: UNITS.velocity, steps: [0.6, 1, 1.5, 3], of: ({ hydraulics }) => hydraulics?.velocity },
  shear: { unit: UNITS.shear, steps: [1, 1.5, 2.5, 5], of: ({ hydraulics }) => hydraulics?.shear },
  slope: { unit: UNITS.slope, steps: [0.005, 0.01, 0.02, 0.05], of: ({ slope }) => slope },
  depth: { unit: UNITS.length, steps: [1.5, 2, 3, 4.5], of: ({ greatestDepth }) => greatestDepth },
} satisfies Record<string, { unit: Unit; steps: number[]; of(laid: LaidSewer): number | undefined }>;

export interface Colouring {
  classes: { label: string; colour: string }[];
  /** Undefined leaves a node white, and a link grey. */
  colourOf(element: Link | Node, status: Status): string | undefined;
}

const byStatus = (translator: Translator): Colouring => ({
  classes: [{ label: translator.t('status.pass'), colour: STATUS_COLOURS.pass }],
  colourOf: (element, status) => (isLink(element) ? STATUS_COLOURS[status] : undefined),
});

/** With more sizes than colours, neighbouring sizes share one. */
function bySize<Pipe>(
  pipes: ReadonlyMap<Key, Pipe> | undefined,
  sizeOf: (pipe?: Pipe) => Product | undefined,
  translator: Translator,
): Colouring {
  const known = new Map<number, Product>();
  for (const pipe of pipes?.values() ?? []) {
    const size = sizeOf(pipe);
    if (size) known.set(size.nominalMm, size);
  }
  const distinct = [...known.values()].sort((a, b) => a.nominalMm - b.nominalMm);
  const colours = new Map(distinct.map(({ nominalMm }, i) => [nominalMm, rampColour(i, distinct.length)]));
  const classes = [...new Set(colours.values())].map((colour) => {
    const alike = distinct.filter(({ nominalMm }) => colours.get(nominalMm) === colour);
    return { colour, label: sizeLabel(alike[0], translator) + (alike.length > 1 ? '…' : '') };
  });
  return { classes, colourOf: ({ key }) => colours.get(sizeOf(pipes?.get(key))?.nominalMm ?? NaN) };
}

function byScale(
  unit: Unit,
  steps: number[],
  of: (element: Link | Node) => number | undefined,
  translator: Translator,
): Colouring {
  const { perSi, symbol } = shownUnit(translator, unit);
  const shown = steps.map((step) => translator.number(Number((step * perSi).toPrecision(3))));
  const labels = [
    `< ${shown[0]}`,
    ...shown.slice(1).map((to, i) => `${shown[i]} – ${to}`),
    `≥ ${shown.at(-1)}`,
  ];
  return {
    classes: labels.map((label, i) => ({
      label: `${label} ${symbol}`,
      colour: rampColour(i, labels.length),
    })),
    colourOf(element) {
      const value = of(element) ?? NaN;
      return Number.isNaN(value)
        ? undefined
        : rampColour(steps.filter((step) => value >= step).length, labels.length);
    },
  };
}

/** The greatest y/D in a pipe with its backwater. Above 1 it is under pressure. */
function deepestWater({ laid, waterUp = NaN, waterDown = NaN }: Partial<SewerResult> = {}):
  number | undefined {
  return laid && Math.max(waterUp - laid.invertUp, waterDown - laid.invertDown) / laid.size.diameter;
}

export function sewerColouring(
  by: ColourBy,
  results: Results | undefined,
  translator: Translator,
): Colouring {
  if (by === 'status') return byStatus(translator);
  if (by === 'diameter') return bySize(results?.sewers, (sewer) => sewer?.laid?.size, translator);
  if (by === 'backwater')
    return byScale(
      UNITS.ratio,
      [0.5, 0.75, 1, 2],
      ({ key }) => deepestWater(results?.sewers.get(key)),
      translator,
    );
  const { unit, steps, of } = SEWER_SCALES[by];
  const valueOf = ({ key }: Link | Node) => {
    const laid = results?.sewers.get(key)?.laid;
    return laid && of(laid);
  };
  return byScale(unit, steps, valueOf, translator);
}

export function waterColouring(
  by: ColourWaterBy,
  water: WaterResults | undefined,
  state: WaterState | undefined,
  translator: Translator,
): Colouring {
  const pressureAt = (key: Key) => state?.nodes.get(key)?.pressure ?? NaN;
  switch (by) {
    case 'status':
      return byStatus(translator);
    case 'diameter':
      return bySize(water?.pipes, (pipe) => pipe?.size, translator);
    case 'pressure':
      return byScale(
        UNITS.head,
        [10, 15, 20, 30, 50],
        (one) => (isLink(one) ? (pressureAt(one.from) + pressureAt(one.to)) / 2 : pressureAt(one.key)),
        translator,
      );
    case 'minPressure':
      return byScale(
        UNITS.head,
        [0, 10, 20, 30],
        ({ key }) => water?.pipes.get(key)?.minPressure,
        translator,
      );
    case 'velocity':
      return byScale(
        UNITS.velocity,
        [0.3, 0.6, 1.5, 3],
        ({ key }) => state?.links.get(key)?.velocity,
        translator,
      );
    case 'headloss':
      return byScale(
        UNITS.gradient,
        [0.001, 0.005, 0.01, 0.02],
        ({ key }) => (state?.links.get(key)?.headloss ?? NaN) / (water?.pipes.get(key)?.length ?? NaN),
        translator,
      );
  }
}
