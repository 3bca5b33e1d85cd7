import * as v from 'valibot';
import type { Bounds } from '../../geo/position';
import { PLACE_SEARCH, TIMEOUT_MS } from './services';

const degrees = v.pipe(v.string(), v.toNumber());
const answer = v.array(
  v.object({ display_name: v.string(), boundingbox: v.tuple([degrees, degrees, degrees, degrees]) }),
);

export async function searchPlaces(
  text: string,
  language: string,
): Promise<{ name: string; bounds: Bounds }[]> {
  const query = new URLSearchParams({ q: text, format: 'jsonv2', limit: '5', 'accept-language': language });
  const response = await fetch(`${PLACE_SEARCH}?${query}`, { signal: AbortSignal.timeout(TIMEOUT_MS) });
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return v
    .parse(answer, await response.json())
    .map(({ display_name, boundingbox: [south, north, west, east] }) => ({
      name: display_name,
      bounds: [west, south, east, north],
    }));
}
