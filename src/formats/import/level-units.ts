import { projectionOf } from '../../geo/crs';
import { pathLength } from '../../geo/length';
import { samplesOf } from './column-samples';
import { isLevel } from './guess';
import { hasHeight, medianOf, sampleOf } from './layer';
import { roughNumber } from './numbers';
import type { Placed } from './place-layers';
import type { Report } from './report';
import { MEASURES } from './units';

const isFoot = (metres = 1) => Math.abs(metres / MEASURES.length.ft - 1) < 0.05;

/** Metres in a unit of a layer's stated lengths, by how they compare with its lines. */
function lengthUnitOf({ reading: { statedLength = '' }, features }: Placed): number | undefined {
  const ratios = sampleOf(features).map(({ shape, attributes }) =>
    shape?.type === 'line' ? pathLength(shape.points) / roughNumber(attributes[statedLength]) : NaN,
  );
  return medianOf(ratios.filter((ratio) => ratio > 0 && ratio < Infinity));
}

const inFeet = ({ crs }: Placed) => !!crs && isFoot(projectionOf(crs).metresPerUnit);

function levelsAreFeet(one: Placed, lengthUnits: readonly number[], hasInches: boolean): boolean {
  const { layer, columns, units, role } = one.reading;
  if ([...units].some(([name, unit]) => isLevel(name) && unit === 'ft')) return true;
  if (lengthUnits.length && role !== 'terrain') return lengthUnits.every(isFoot);
  const isSurvey = !!layer.origin || (role === 'terrain' && !columns.has('ground_m') && !columns.has('z'));
  return inFeet(one) && (isSurvey || hasInches);
}

/** Where the rest is in feet, 60 is inches and not millimetres, and 0.67 may be feet. */
function reconsiderSizeUnit({ layer, columns, units, sure }: Placed['reading']): void {
  if (sure.has('diameter_mm')) return;
  const typical =
    medianOf((samplesOf(layer).get(columns.get('diameter_mm')?.[0] ?? '') ?? []).map(roughNumber)) ?? NaN;
  if (typical >= 4 && typical < 100) units.set('diameter_mm', 'in');
  else if (units.get('diameter_mm') === 'm') units.delete('diameter_mm');
}

/** Levels whose unit nothing states are in that of the pipes' lengths or, in a survey, of its coordinates. */
export function settleLevelUnits(all: readonly Placed[], report: Report): void {
  const lengths = all.flatMap((one) => lengthUnitOf(one) ?? []);
  const inInches = all.some(({ reading }) => reading.units.get('diameter_mm') === 'in');
  for (const one of all) {
    const { layer, columns, units, role } = one.reading;
    const open = [...new Set([...columns.keys(), 'z'])].filter((name) => isLevel(name) && !units.has(name));
    const isUsed = (name: string) => columns.has(name) || one.features.some(({ shape }) => hasHeight(shape));
    const feet = levelsAreFeet(one, lengths, inInches);
    if (feet || (inFeet(one) && !lengths.length)) reconsiderSizeUnit(one.reading);
    for (const name of open) units.set(name, feet && !layer.header ? 'ft' : 'm');
    if (layer.header || role === 'street' || role === 'lot' || !open.some(isUsed)) continue;
    if (feet) report.add('caution', layer.file, 'note.levelsAsFeet');
    else if (inFeet(one) && (!lengths.length || role === 'terrain'))
      report.add('caution', layer.file, 'note.levelsAsMetres');
  }
}
