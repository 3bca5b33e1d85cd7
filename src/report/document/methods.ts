import { frictionGradient, boreArea } from '../../hydraulics/head-loss';
import { formulaSlope, GRAVITY, USUAL_FORMULA_FACTOR } from '../../hydraulics/part-full';
import type { MessageKey } from '../../i18n/messages';
import { basisOf } from '../../standards/codes';
import { designFlow } from '../../standards/sewer-limits';
import { brief } from '../drawing/drawing';
import type { Subject } from '../drawing/plan';
import { quantity, UNITS, type Unit } from '../units';
import { waterFacts } from '../water-use';
import { pipeName } from '../format-results';
import { formatFormula } from '../format-formula';
import { paragraph, section, type Block } from './blocks';

const fine = (symbol: string, digits: number): Unit => ({ symbol, digits, perSi: 1 });

const greatest = <Item>(items: readonly Item[], size: (item: Item) => number) =>
  items.reduce<Item | undefined>((best, item) => (!best || size(item) > size(best) ? item : best), undefined);

/** The method, then the pipe with most flow worked by hand. */
export function sewerMethod({ project, results, translator }: Subject): Block[] {
  const rules = basisOf(project.settings).sewer;
  const blocks = [
    section(translator.t('system.sewer')),
    paragraph(translator.t('report.sewerMethod')),
    paragraph(translator.t(`report.sewer.${project.mode}`)),
  ];
  const [key, result] =
    greatest(
      [...results.sewers].filter(
        ([, { laid, waterDown = -Infinity }]) =>
          laid?.hydraulics?.depthRatio &&
          !laid.hydraulics.surcharged &&
          waterDown < laid.invertDown + laid.size.diameter,
      ),
      ([, { finalFlow = 0 }]) => finalFlow,
    ) ?? [];
  const laid = result?.laid;
  const flow = result?.laid?.hydraulics;
  if (!result || !laid || !flow) return blocks;

  const D = laid.size.diameter;
  const S = laid.slope;
  const n = laid.manningN;
  const sectionAt = (ratio: number) => {
    const θ = 2 * Math.acos(1 - 2 * ratio);
    const A = (D * D * (θ - Math.sin(θ))) / 8;
    return { θ, A, R: (2 * A) / (θ * D) };
  };
  const { θ, A, R } = sectionAt(flow.depthRatio);
  const first = sectionAt(flow.initialDepthRatio);
  const initial = designFlow(rules, result.initialFlow ?? 0);
  const final = Math.max(initial, designFlow(rules, result.finalFlow ?? 0));
  const step = (
    name: MessageKey,
    formula: string,
    inputs: Record<string, number>,
    value: number,
    unit: Unit,
  ) => formatFormula(translator, translator.t(name), formula, inputs, value, unit);
  const steps = [
    step(
      'column.slope',
      'S = ({z₁} − {z₂}) / {L}',
      { 'z₁': laid.invertUp, 'z₂': laid.invertDown, L: result.length },
      S,
      fine('m/m', 5),
    ),
    step('report.angle', 'θ = 2 × acos(1 − 2 × {y/D})', { 'y/D': flow.depthRatio }, θ, fine('rad', 4)),
    step('report.area', 'A = {D}² × ({θ} − sin {θ}) / 8', { D, θ }, A, fine('m²', 6)),
    step('report.radius', 'R = 2 × {A} / ({θ} × {D})', { A, θ, D }, R, fine('m', 5)),
    step('column.velocity', 'V = {R}^(2/3) × √{S} / {n}', { R, S, n }, flow.velocity, UNITS.velocity),
    step('column.designFlow', 'Q = 1000 × {V} × {A}', { V: flow.velocity, A }, final, UNITS.flow),
    step(
      'column.criticalVelocity',
      `Vc = 6 × √(${GRAVITY} × {R})`,
      { R },
      flow.criticalVelocity,
      UNITS.velocity,
    ),
    step('column.shear', `τ = 1000 × ${GRAVITY} × {Ri} × {S}`, { Ri: first.R, S }, flow.shear, UNITS.shear),
    ...((rules.min_shear_pa === 1 || rules.slope_formula_factor) && initial
      ? [
          step(
            'column.formulaSlope',
            `Smin = ${rules.slope_formula_factor ?? USUAL_FORMULA_FACTOR} × {Qi}^(−0.47)`,
            { Qi: initial * 1000 },
            formulaSlope(initial, rules.slope_formula_factor),
            fine('m/m', 5),
          ),
        ]
      : []),
  ];
  const params = {
    id: brief(project.elements.get(key ?? NaN)?.id ?? ''),
    pipe: brief(pipeName(laid.size, translator), 60),
    initial: quantity(translator, initial, UNITS.flow),
    final: quantity(translator, final, UNITS.flow),
  };
  return [...blocks, paragraph(translator.t('report.sewerExample', params)), { type: 'formulas', steps }];
}

const LOSSES = {
  hazen: 'hf = 10.667 × {L} × ({Q} / {C})^1.852 / {D}^4.871',
  manning: 'hf = 10.29 × {L} × ({Q} × {n})² / {D}^(16/3)',
  darcy: `hf = {f} × ({L} / {D}) × {V}² / (2 × ${GRAVITY})`,
};

export function waterMethod({ project, results: { water }, translator }: Subject): Block[] {
  if (!water) return [];
  const { headloss } = basisOf(project.settings).water;
  const blocks: Block[] = [
    section(translator.t('system.water')),
    paragraph(translator.t('report.waterMethod')),
  ];
  const flowIn = (key: number) => Math.abs(water.states.main?.links.get(key)?.flow ?? 0);
  const [key = NaN, pipe] = greatest([...water.pipes], ([one]) => flowIn(one)) ?? [];
  const Q = flowIn(key);
  if (pipe?.size && pipe.roughness && Q) {
    const D = pipe.size.diameter;
    const L = pipe.length;
    const V = Q / boreArea(D);
    const gradient = frictionGradient(headloss, Q, D, pipe.roughness);
    const inputs = {
      Q,
      D,
      L,
      V,
      C: pipe.roughness,
      n: pipe.roughness,
      f: (gradient * D * 2 * GRAVITY) / V ** 2,
    };
    blocks.push(
      paragraph(
        translator.t('report.waterExample', {
          id: brief(project.elements.get(key)?.id ?? ''),
          pipe: brief(pipeName(pipe.size, translator), 60),
        }),
      ),
      {
        type: 'formulas',
        steps: [
          formatFormula(
            translator,
            translator.t('column.velocity'),
            'V = 4 × {Q} / (π × {D}²)',
            inputs,
            V,
            UNITS.velocity,
          ),
          formatFormula(
            translator,
            translator.t('report.friction'),
            LOSSES[headloss],
            inputs,
            gradient * L,
            UNITS.level,
          ),
        ],
      },
    );
  }
  return [...blocks, { type: 'facts', facts: waterFacts(project, water, translator) }];
}
