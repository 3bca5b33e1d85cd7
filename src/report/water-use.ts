import type { PressureAt, WaterResults, WaterState } from '../design/water/results';
import type { Translator } from '../i18n/translator';
import type { Project } from '../model/project';
import type { Fact } from './station-facts';
import { figure, quantity, UNITS, type Unit } from './units';
import { clockTime } from './format-results';

/** The junctions that draw water in a state, what they draw in all, and the one with the least pressure. */
export function waterUse(project: Project, state: WaterState | undefined) {
  const junctions = [...(state?.nodes ?? [])]
    .filter(([key, { demand }]) => demand > 0 && project.elements.get(key)?.kind === 'junction')
    .map(([key, { demand, pressure }]) => ({ key, demand, pressure }));
  return {
    junctions,
    drawn: state && junctions.reduce((sum, { demand }) => sum + demand, 0),
    lowest: junctions.length
      ? junctions.reduce((a, b) => ((b.pressure ?? Infinity) < (a.pressure ?? Infinity) ? b : a))
      : undefined,
  };
}

/** Of any junction, whether or not it draws water, since the findings look at them all. */
export function lowestPressure(project: Project, state: WaterState | undefined): number | undefined {
  let lowest: number | undefined;
  for (const [key, { pressure }] of state?.nodes ?? [])
    if (project.elements.get(key)?.kind === 'junction' && (pressure ?? Infinity) < (lowest ?? Infinity))
      lowest = pressure;
  return lowest;
}

export function waterFacts(project: Project, water: WaterResults, translator: Translator): Fact[] {
  const { t } = translator;
  const idOf = (key: number) => project.elements.get(key)?.id ?? '';
  const { states, worstFire, lowestLevels, zoneBelow, hydrantSpacing, longestSegment } = water;
  const { drawn } = waterUse(project, states.main);
  const { lowest, highest } = water.extremes;
  const placeOf = (found?: PressureAt) =>
    found &&
    [idOf(found.element), ...(found.time === undefined ? [] : [`${clockTime(found.time)} h`])].join(' · ');
  const fact = (name: string, value: number | undefined, unit: Unit, where = '') =>
    Number.isFinite(value)
      ? [[name, `${where && `${where} · `}${quantity(translator, value, unit)}`] as const]
      : [];
  return [
    ...fact(t('water.pipes'), water.length, UNITS.length, figure(translator, water.pipes.size, UNITS.count)),
    ...fact(`${t('column.drawn')}: ${t('report.mainCase')}`, drawn, UNITS.flow),
    ...fact(t('water.lowestPressure'), lowest?.pressure, UNITS.head, placeOf(lowest)),
    ...fact(t('water.highestStatic'), highest?.pressure, UNITS.head, placeOf(highest)),
    ...(worstFire
      ? fact(
          t('water.worstFire', { id: idOf(worstFire.hydrant) }),
          worstFire.pressure,
          UNITS.head,
          idOf(worstFire.node),
        )
      : []),
    ...[...lowestLevels]
      .slice(0, 4)
      .flatMap(([key, level]) => fact(t('water.lowestLevel'), level, UNITS.head, idOf(key))),
    ...fact(t('water.zoneBelow'), zoneBelow, UNITS.head),
    ...fact(t('setting.water.max_hydrant_spacing_m'), hydrantSpacing, UNITS.length),
    ...fact(t('water.longestSegment'), longestSegment, UNITS.length),
  ];
}
