import type { PumpedLink } from '../../design/pumping/results';
import { pipeResult, type NodeResult, type Results } from '../../design/results';
import { tankOf } from '../../design/water/system';
import type { Element, Key, Node } from '../../model/elements';
import type { NumberField } from '../../model/fields';

type Values = Partial<Record<NumberField, number>>;

export const sizeIn = (results: Results | undefined, key: Key) => pipeResult(results, key).size;

function tankValues(tank: Node, result: NodeResult = {}): Values {
  const { ground } = result;
  const { floor = NaN, min, max, initial, diameter } = tankOf(tank, result);
  const tower = floor - (ground ?? floor) || 0;
  return { tower, levelMin: min, levelMax: max, levelInitial: initial, tankDiameter: diameter };
}

function forceMainValues(stations: Results['stations'], link: PumpedLink, key: Key): Values {
  const { links, pumping } = stations.get(link.station) ?? {};
  return {
    surveyedLength: link.length,
    hazenC: link.size?.formula === 'hazen' ? link.size.roughness.aged : undefined,
    minorLoss: (links?.length === 1 && pumping?.route.fittings) || undefined,
    invertDown: links?.at(-1) === key ? pumping?.route.outlet : undefined,
  };
}

function stationValues({ stations, pumped }: Results, key: Key): Values {
  const station = stations.get(key);
  const link = pumped.get(key);
  if (link) return forceMainValues(stations, link, key);
  if (!station) return {};
  const { inflows, well, pumping } = station;
  return {
    inflowLowest: inflows.lowest,
    inflowMean: inflows.mean,
    inflowPeak: inflows.peak,
    pumpFlow: station.flow || undefined,
    dutyPumps: station.duty,
    standbyPumps: station.standby,
    efficiency: pumping?.pumps.efficiency,
    pumpLevel: well?.levels.mouth ?? pumping?.suction,
    tailwater: well?.levels.overflow,
    wellVolume: well?.volume,
    wellWidth: well?.width,
    wellLength: well?.length,
  };
}

/** What design or the terrain supplies for a field. */
export function derivedValue(
  results: Results | undefined,
  element: Element,
  field: NumberField,
): number | undefined {
  const { key } = element;
  const sewer = results?.sewers.get(key);
  const main = results?.water?.pipes.get(key);
  const node = results?.nodes.get(key);
  const values: Values = {
    ...sewer?.laid,
    ...(element.kind === 'tank' && tankValues(element, node)),
    ...(main && { hazenC: main.roughness, roughness: main.roughness, manningN: main.roughness }),
    ground: node?.ground,
    invert: node?.invert,
    head: node?.sized?.head ?? node?.ground,
    diameter: sizeIn(results, key)?.diameter,
    surveyedLength: (sewer ?? main)?.length,
    ...(results && stationValues(results, key)),
  };
  return values[field];
}
