import { importFiles } from '../../src/formats/import/import-files';
import { projectionOf } from '../../src/geo/crs';
import { networkOf } from '../../src/model/network';
import { at, ORIGIN, textFile, ZONE } from './networks';
import { wordNotes } from './refusal';

/** GeoJSON in few words. A place is an x, or [x, y], or [x, y, z], in metres from the test origin. */
const place = (where) => {
  const [x, y = 0, ...z] = [where].flat();
  return [...at(x, y), ...z];
};
export const feature = (type, coordinates, properties) => ({
  type: 'Feature',
  properties,
  geometry: { type, coordinates },
});
export const point = (where, properties) => feature('Point', place(where), properties);
export const line = (places, properties) => feature('LineString', places.map(place), properties);
export const lines = (parts, properties) =>
  feature(
    'MultiLineString',
    parts.map((part) => part.map(place)),
    properties,
  );
export const file = (features, rest, name = 'net.geojson') =>
  textFile(name, { type: 'FeatureCollection', ...rest, features });
export const read = async (...given) => (await importFiles([file(...given)])).project;

export const ends = (project) =>
  networkOf(project).links.map(({ from, to }) =>
    [from, to].map((key) => project.elements.get(key).id).join('>'),
  );

/** Each link as "x,y>x,y" in whole metres, sorted. */
export function runs(project) {
  const spot = (key) =>
    projectionOf(ZONE)
      .toPoint(project.elements.get(key).position)
      .map((value, axis) => Math.round(value - ORIGIN[axis]) + 0);
  return networkOf(project)
    .links.map(({ from, to }) => `${spot(from)}>${spot(to)}`)
    .sort();
}

/** The project, its network and its report in English. */
export async function imported(files, options, base) {
  const { project, notes } = await importFiles([files].flat(), options, base);
  const { nodes, links } = networkOf(project);
  return { project, nodes, links, notes, said: wordNotes(notes) };
}
