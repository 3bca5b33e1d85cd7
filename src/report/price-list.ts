import { ownPipePrice, pipePrice, sizeName } from '../design/cost/pipe-prices';
import { bandsOf, isIllustrativeBand } from '../design/cost/trench';
import type { Results } from '../design/results';
import { Catalogue, type Product } from '../standards/catalogue';
import { basisOf, settingAt, type Basis } from '../standards/codes';
import { PressureCatalogue } from '../standards/pressure-catalogue';
import { bandText } from './budget-sheets';
import type { Subject } from './drawing/plan';
import { pathsIn, specAt, unitOf } from './setting-labels';
import { column, type Cell, type Sheet } from './sheet';
import { pipeName } from './format-results';

const distinct = (pipes: readonly (Product | undefined)[]) =>
  [
    ...new Map(
      pipes.flatMap((pipe) => (pipe ? [[`${pipe.material} ${sizeName(pipe)}`, pipe] as const] : [])),
    ).values(),
  ].sort((a, b) => (a.material ?? '').localeCompare(b.material ?? '') || a.nominalMm - b.nominalMm);

/** The pipes in the design that are priced apart from their trench. */
export function pipesInUse({ sewer, water, pumping }: Basis, results: Results): Product[] {
  return distinct([
    ...(sewer.catalogue ? [] : [...results.sewers.values()].map(({ laid }) => laid?.size)),
    ...(water.catalogue ? [] : [...(results.water?.pipes.values() ?? [])].map(({ size }) => size)),
    ...(pumping.catalogue
      ? []
      : [...results.pumped.values()].flatMap(({ segments }) => segments.map(({ pipe }) => pipe))),
  ]);
}

/** Every price with its code, to be filled in and loaded back. The design may turn to any size, so all are listed. */
export function priceSheet({ project: { settings }, results, translator }: Subject): Sheet {
  const basis = basisOf(settings);
  const { prices } = basis;
  const { currency } = prices;
  const shown = (value: unknown): Cell =>
    typeof value === 'number'
      ? { value, unit: { symbol: '', perSi: 1, digits: 2 } }
      : typeof value === 'string'
        ? value
        : undefined;
  const row = (code: string, name: string, unit: string, value: unknown, isOwn: boolean) => ({
    cells: [code, name, unit, isOwn ? undefined : shown(value), isOwn ? shown(value) : undefined],
  });
  const pipes = distinct([
    ...pipesInUse(basis, results),
    ...(results.sewers.size && !basis.sewer.catalogue ? new Catalogue(basis.sewer).sizes : []),
    ...(results.water && !basis.water.catalogue ? new PressureCatalogue(basis.water).sizes : []),
    ...(prices.pipes ?? []).map(({ nominal, material }) => ({
      nominal,
      material,
      diameter: 0,
      wall: 0,
      nominalMm: parseFloat(nominal),
      pricePerMetre: 0,
    })),
  ]);
  return {
    title: translator.t('tab.prices'),
    columns: [
      ...(['budget.code', 'budget.item', 'budget.unit'] as const).map((key) => column(translator.t(key))),
      ...(['prices.illustrative', 'prices.own'] as const).map((key) =>
        column(translator.t(key), { symbol: '' }),
      ),
    ],
    rows: [
      ...pathsIn('prices').flatMap((path) =>
        specAt(path).type === 'table'
          ? []
          : row(
              path.slice('prices.'.length),
              translator.t(`setting.${path}`),
              unitOf(path, currency, translator),
              settingAt(basis, path),
              settingAt(settings, path) !== undefined,
            ),
      ),
      ...bandsOf(prices).map(({ top, bottom, price }) =>
        row(
          `trench:${top}`,
          translator.t('item.digging', { band: bandText([top, bottom], translator) }),
          `${currency}/m³`,
          price,
          !isIllustrativeBand({ top, price }),
        ),
      ),
      ...pipes.map((pipe) =>
        row(
          `pipe:${pipe.material ?? ''}:${sizeName(pipe)}`,
          pipeName(pipe, translator),
          `${currency}/m`,
          pipePrice(prices, pipe),
          ownPipePrice(prices, pipe) !== undefined,
        ),
      ),
      ...(prices.lump_sums ?? []).map(({ name, cost }) => row(`lump:${name}`, name, currency, cost, true)),
    ],
  };
}
