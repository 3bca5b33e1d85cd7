import type { Results } from '../../design/results';
import { isPlainGrid, type Crs } from '../../geo/crs';
import { wktOf } from '../../geo/wkt';
import type { Translator } from '../../i18n/translator';
import type { Project } from '../../model/project';
import { workingCrs } from '../../report/working-crs';
import { zip } from '../archive';
import { fittedNames } from '../fitted-names';
import { elementFeatures } from '../geojson/write';
import { gisLayers } from '../gis-layers';
import { encodeText } from '../text';
import { encodeShapes, encodeTable, LONGEST_TEXT } from './encode';
import { KEY_FILE, writeFieldKey } from './field-key';

const MOST_FIELDS = 255;
const SHORT: Readonly<Record<string, string | undefined>> = {
  diameter_mm: 'diam_mm',
  invert_up_m: 'inv_up_m',
  invert_down_m: 'inv_dn_m',
  flow_initial_lps: 'flow_i_lps',
  velocity_ms: 'vel_ms',
  velocity_critical_ms: 'vel_cr_ms',
  depth_ratio: 'y_over_d',
  cover_min_m: 'cover_m',
  surveyed_length_m: 'taped_m',
  population_served: 'pop_served',
  manning_n_used: 'n_used',
  manhole_diameter_m: 'mh_diam_m',
  pressure_static_m: 'p_static_m',
  pressure_fire_m: 'p_fire_m',
};

const shortened = (name: string) =>
  (Object.hasOwn(SHORT, name) && SHORT[name]) ||
  name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/\W/g, '_')
    .replace(/^(?![A-Za-z])/, 'f');

/** A zip of a layer for each kind of element. A system that a .prj cannot spell out gives way to the local UTM zone. */
export function writeShapefiles(
  project: Project,
  results: Results | undefined,
  translator: Translator,
  asked = workingCrs(project),
): Uint8Array {
  const crs: Crs = isPlainGrid(asked) || wktOf(asked) ? asked : workingCrs({ ...project, crs: null });
  const features = [...elementFeatures(project, results, crs)];
  const names = fittedNames(
    features.flatMap(({ properties }) => Object.keys(properties)),
    10,
    shortened,
    '_',
  );
  const ids = fittedNames(
    [...project.elements.values()].map(({ id }) => id).filter((id) => encodeText(id).length >= LONGEST_TEXT),
    LONGEST_TEXT,
  );
  const files: Record<string, Uint8Array> = { [KEY_FILE]: writeFieldKey(names) };
  for (const [layer, own] of gisLayers(features, translator)) {
    const used = [...new Set(own.flatMap(({ properties }) => Object.keys(properties)))].slice(0, MOST_FIELDS);
    const columns = used.map((name) => ({
      name: names.get(name) ?? name,
      values: own.map(({ properties: { [name]: value } }) =>
        ['id', 'from', 'to'].includes(name) ? (ids.get(String(value)) ?? value) : value,
      ),
    }));
    const wkt = !isPlainGrid(crs) && wktOf(crs);
    const parts = {
      ...encodeShapes(own.map(({ geometry }) => geometry)),
      dbf: encodeTable(columns),
      cpg: encodeText('UTF-8'),
      ...(wkt && { prj: encodeText(wkt) }),
    };
    for (const [extension, bytes] of Object.entries(parts)) files[`${layer}.${extension}`] = bytes;
  }
  return zip(files);
}
