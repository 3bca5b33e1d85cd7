import { isPossibleIn, projectionOf, utm, WGS84, type Crs } from './crs';
import { isOnEarth, type Position } from './position';

/**
 * Reads "latitude, longitude", or "easting northing" in the given system or in a UTM zone typed beside them
 * ("18S"). Decimal commas are understood.
 */
export function parseCoordinates(text: string, projected: Crs): { position: Position; crs: Crs } | undefined {
  const zone = /(?:^|\s)(\d{1,2}) ?([NS])(?=[\s,;]|$)/i.exec(text);
  const rest = (zone ? text.replace(zone[0], ' ') : text)
    .replaceAll('−', '-')
    .replace(/^[\s,;]+|[\s,;]+$|°/g, '');
  const spaced = rest.split(/[,;]?\s+|;/);
  const parts = spaced.length === 2 ? spaced : rest.split(',');
  if (parts.length !== 2 || !parts.every((part) => /^[-+]?\d+([.,]\d+)?$/.test(part))) return undefined;
  const [first, second] = parts.map((part) => Number(part.replace(',', '.')));

  if (!zone && isOnEarth([second, first])) return { position: [second, first], crs: WGS84 };
  if (zone && (Number(zone[1]) < 1 || Number(zone[1]) > 60)) return undefined;
  const crs = zone ? utm(Number(zone[1]), zone[2].toUpperCase() === 'S') : projected;
  const position = projectionOf(crs).toPosition([first, second]);
  return isPossibleIn(crs, [first, second], position) ? { position, crs } : undefined;
}
