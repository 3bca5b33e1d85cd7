import type { Results, SewerResult } from '../../design/results';
import type { Words } from '../../i18n/words';
import { UNITS, type Unit } from '../../report/units';
import type { Status } from '../../standards/findings';

export const COLOUR_CHOICES = [
  'status',
  'diameter',
  'depthRatio',
  'velocity',
  'shear',
  'slope',
  'depth',
] as const;
export type ColourBy = (typeof COLOUR_CHOICES)[number];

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
export const NO_VALUE = '#8b949e';

const rampColour = (index: number, count: number) =>
  RAMP[count < 2 ? 0 : Math.round((index * (RAMP.length - 1)) / (count - 1))];

const SCALES = {
  depthRatio: {
    unit: UNITS.ratio,
    steps: [0.2, 0.35, 0.5, 0.75],
    of: ({ laid }) => laid?.hydraulics?.depthRatio,
  },
  velocity: { unit: UNITS.velocity, steps: [0.6, 1, 1.5, 3], of: ({ laid }) => laid?.hydraulics?.velocity },
  shear: { unit: UNITS.shear, steps: [1, 1.5, 2.5, 5], of: ({ laid }) => laid?.hydraulics?.shear },
  slope: { unit: UNITS.slope, steps: [0.005, 0.01, 0.02, 0.05], of: ({ laid }) => laid?.slope },
  depth: { unit: UNITS.length, steps: [1.5, 2, 3, 4.5], of: ({ laid }) => laid?.greatestDepth },
} satisfies Record<string, { unit: Unit; steps: number[]; of(result: SewerResult): number | undefined }>;

export interface Colouring {
  classes: { label: string; colour: string }[];
  colourOf(result: SewerResult | undefined, status: Status): string;
}

export function sizeLabel(
  { nominal, diameter }: { nominal?: string; diameter: number },
  words: Words,
): string {
  return `Ø${nominal ?? words.number(Math.round(diameter * 1e4) / 10)}`;
}

export function colouringOf(by: ColourBy, results: Results | undefined, words: Words): Colouring {
  if (by === 'status') {
    return {
      classes: [{ label: words.t('status.pass'), colour: STATUS_COLOURS.pass }],
      colourOf: (result, status) => (result ? STATUS_COLOURS[status] : NO_VALUE),
    };
  }
  if (by === 'diameter') {
    const sizes = [...(results?.sewers.values() ?? [])].flatMap(({ laid }) => laid?.size ?? []);
    const distinct = [...new Map(sizes.map((size) => [size.nominalMm, size])).values()].sort(
      (a, b) => a.nominalMm - b.nominalMm,
    );
    const colours = new Map(distinct.map(({ nominalMm }, i) => [nominalMm, rampColour(i, distinct.length)]));
    return {
      classes: distinct.map((size, i) => ({
        label: sizeLabel(size, words),
        colour: rampColour(i, distinct.length),
      })),
      colourOf: (result) => colours.get(result?.laid?.size.nominalMm ?? NaN) ?? NO_VALUE,
    };
  }
  const { unit, steps, of } = SCALES[by];
  const shown = steps.map((step) => words.number(step * unit.perSi));
  const labels = [
    `< ${shown[0]}`,
    ...shown.slice(1).map((to, i) => `${shown[i]} – ${to}`),
    `≥ ${shown.at(-1)}`,
  ];
  return {
    classes: labels.map((label, i) => ({
      label: `${label} ${unit.symbol}`,
      colour: rampColour(i, labels.length),
    })),
    colourOf(result) {
      const value = result && of(result);
      return value === undefined
        ? NO_VALUE
        : rampColour(steps.filter((step) => value >= step).length, labels.length);
    },
  };
}
