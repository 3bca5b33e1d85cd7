import { importFiles } from '../../src/formats/import/import-files';
import { networkOf } from '../../src/model/network';
import { report, shown } from './report';

/** A street grid as another program's layer: no manholes, no ids, and drawn any way round. */
function town(pipes) {
  const side = Math.ceil(Math.sqrt(pipes / 2));
  const place = (i, j) => [260_000 + i * 50, 8_700_000 + j * 50];
  const features = [];
  const add = (...coordinates) =>
    features.push({
      type: 'Feature',
      properties: { DIAMETRO: 200, MATERIAL: 'PVC' },
      geometry: { type: 'LineString', coordinates },
    });
  for (let i = 0; i < side; i++) {
    for (let j = 0; j < side; j++) {
      add(place(i, j), place(i + 1, j));
      add(...((i + j) % 3 ? [place(i, j + 1), place(i, j)] : [place(i, j), place(i, j + 1)]));
    }
  }
  features.push({
    type: 'Feature',
    properties: { kind: 'outfall' },
    geometry: { type: 'Point', coordinates: place(0, 0) },
  });
  const crs = { type: 'name', properties: { name: 'EPSG:32718' } };
  return {
    name: 'town.geojson',
    bytes: Buffer.from(JSON.stringify({ type: 'FeatureCollection', crs, features })),
  };
}

async function importTime(pipes) {
  const file = town(pipes);
  const start = performance.now();
  const { project } = await importFiles([file]);
  return { ms: performance.now() - start, links: networkOf(project).links.length };
}

const large = await importTime(50_000);
report(
  'Import of a 50,000-pipe GeoJSON, cold, ms',
  large.ms,
  5000,
  `${shown(large.links)} pipes joined and directed`,
);
const small = await importTime(20_000);
const larger = await importTime(200_000);
report(
  '200,000 pipes over 20,000, times',
  larger.ms / small.ms,
  13,
  `${shown(larger.ms)} and ${shown(small.ms)} ms`,
);
