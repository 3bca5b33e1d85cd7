import * as v from 'valibot';
import { message } from '../../i18n/messages';
import { isRecord, SETTINGS } from '../../model/settings';
import { placeOf, type Layer, type RawFeature } from '../import/layer';
import { excerpt, InputError, nearestName, type InputFile } from '../input-error';
import { readJson } from '../json';
import { checkLimit } from '../limits';
import { modelFileSchema } from '../model-schemas';
import { readSettings } from '../settings';
import { featuresOf } from './shapes';

export const GEOJSON_VERSION = 1;

export function readGeoJson(file: InputFile): Layer {
  const json = readJson(file);
  const features = isRecord(json) && (json.type === 'Feature' ? [json] : json.features);
  if (!isRecord(json) || !Array.isArray(features))
    throw new InputError(file.name, message('error.notGeoJson'));
  checkLimit(file.name, 'features', features.length);
  return {
    file: file.name,
    crsName: crsNameOf(json.crs),
    header: headerOf(file.name, json.rasante),
    features: features.flatMap((feature, i) => readFeature(file.name, feature, i + 1)),
  };
}

/** RFC 7946 dropped the member, but GDAL and QGIS still write it for projected data. */
function crsNameOf(crs: unknown): string | undefined {
  if (crs === undefined || crs === null) return undefined;
  const { name, code } =
    isRecord(crs) && isRecord(crs.properties) ? crs.properties : { name: crs, code: undefined };
  return typeof name === 'string' ? name : code ? `EPSG:${excerpt(code)}` : excerpt(crs);
}

function headerOf(file: string, member: unknown): Layer['header'] {
  if (member === undefined || member === null) return undefined;
  if (!isRecord(member))
    throw new InputError(
      file,
      message('error.settingGroup', { choices: 'version, settings' }),
      message('place.setting', { path: 'rasante' }),
    );
  const known = ['version', 'settings', 'name', 'credit', 'results', 'plain_grid', 'epanet'];
  const stray = Object.keys(member).find((key) => !known.includes(key));
  const { version = GEOJSON_VERSION, settings, name, credit } = member;
  if (Number(version) !== GEOJSON_VERSION) {
    throw new InputError(
      file,
      message('error.version', { version: excerpt(version), known: GEOJSON_VERSION }),
    );
  }
  if (stray !== undefined) {
    const nearest = Object.hasOwn(SETTINGS.members, stray) ? `settings.${stray}` : nearestName(stray, known);
    throw new InputError(
      file,
      message('error.unknownSetting', { nearest }),
      message('place.setting', { path: `rasante.${excerpt(stray)}` }),
    );
  }
  const text = (value: unknown) => (typeof value === 'string' ? value : undefined);
  const model = v.safeParse(v.optional(modelFileSchema), member.epanet);
  if (!model.success) throw new InputError(file, message('error.notShape', { name: 'rasante.epanet' }));
  return {
    settings: readSettings(file, settings ?? {}),
    name: text(name),
    credit: text(credit),
    plainGrid: text(member.plain_grid),
    modelFile: model.output,
  };
}

function readFeature(file: string, feature: unknown, number: number): RawFeature[] {
  const attributes =
    isRecord(feature) && ('geometry' in feature || 'properties' in feature) && (feature.properties ?? {});
  if (!isRecord(feature) || !isRecord(attributes))
    throw new InputError(file, message('error.notFeature'), placeOf(number, undefined));
  const ownId =
    typeof feature.id === 'string' || typeof feature.id === 'number' ? String(feature.id) : undefined;
  return featuresOf(file, { number, ownId, attributes }, feature.geometry);
}
