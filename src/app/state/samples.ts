import galagarza from '../../../data/samples/galagarza.geojson?url';
import pasto from '../../../data/samples/pasto-grande.geojson?url';
import pastoTerrain from '../../../data/samples/pasto-grande.asc?url';
import galagarzaTerrain from '../../../data/samples/galagarza.asc?url';
import huaral from '../../../data/samples/huaral.geojson?url';
import motupeTerrain from '../../../data/samples/motupe.asc?url';
import motupe from '../../../data/samples/motupe.geojson?url';
import townTerrain from '../../../data/samples/villa-rasante.asc?url';
import town from '../../../data/samples/villa-rasante.geojson?url';
import { utm } from '../../geo/crs';
import type { Mode, Project } from '../../model/project';
import type { ColourBy } from '../map/colouring';

/** `zone` is the southern UTM zone of a sample's terrain. */
export const SAMPLES = {
  town: {
    files: { 'villa-rasante.geojson': town, 'villa-rasante.asc': townTerrain },
    zone: 18,
    mode: 'design',
    colourBy: 'diameter',
  },
  motupe: {
    files: { 'motupe.geojson': motupe, 'motupe.asc': motupeTerrain },
    zone: 17,
    mode: 'design',
    colourBy: 'diameter',
  },
  huaral: { files: { 'huaral.geojson': huaral }, zone: 18, mode: 'check', colourBy: 'status' },
  galagarza: {
    files: { 'galagarza.geojson': galagarza, 'galagarza.asc': galagarzaTerrain },
    zone: 18,
    mode: 'design',
    colourBy: 'status',
  },
  pasto: {
    files: { 'pasto-grande.geojson': pasto, 'pasto-grande.asc': pastoTerrain },
    zone: 19,
    mode: 'design',
    colourBy: 'status',
  },
} satisfies Record<string, { files: Record<string, string>; zone: number; mode: Mode; colourBy: ColourBy }>;

export type Sample = keyof typeof SAMPLES;

export async function loadSample(sample: Sample): Promise<Project> {
  const { files, zone, mode } = SAMPLES[sample];
  const read = Object.entries(files).map(async ([name, url]) => {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`${name}: HTTP ${response.status}`);
    return { name, bytes: new Uint8Array(await response.arrayBuffer()) };
  });
  const { importFiles } = await import('../../formats/import/import-files');
  const { project } = await importFiles(await Promise.all(read), {
    crs: utm(zone, true),
  });
  return { ...project, mode };
}
