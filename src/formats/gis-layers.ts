import { message } from '../i18n/messages';
import type { Translator } from '../i18n/translator';
import type { Kind } from '../model/kinds';
import { append } from '../model/network';
import { systemOfKind } from '../model/systems';
import type { Written } from './geojson/write';
import { InputError } from './input-error';

function layerOf({ geometry: { type }, properties }: Written) {
  const kind = properties.kind as Kind;
  if (kind === 'building') return type === 'Point' ? 'loads' : 'buildings';
  if (kind === 'service_area') return 'areas';
  if (kind === 'force_main') return 'forceMains';
  if (systemOfKind(kind) === 'water') return type === 'Point' ? 'waterNodes' : 'waterPipes';
  return type === 'Point' ? 'manholes' : 'sewers';
}

/** Features by layer, each of one kind of shape. */
export function gisLayers(features: readonly Written[], translator: Translator): Map<string, Written[]> {
  if (!features.length) throw new InputError(undefined, message('error.nothingToWrite'));
  const layers = new Map<string, Written[]>();
  for (const feature of features) append(layers, translator.t(`layer.${layerOf(feature)}`), feature);
  return layers;
}
