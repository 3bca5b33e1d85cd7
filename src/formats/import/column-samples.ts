import { sampleOf, type Layer } from './layer';
import { isBlank } from './numbers';

export const PLACE_FIELDS = ['x', 'y', 'x_up', 'y_up', 'x_down', 'y_down', 'wkt'];
export const PIPE_END_FIELDS = ['ground_up_m', 'ground_down_m', 'depth_up_m', 'depth_down_m'];

/** The columns to read each field from, in order; a feature uses the first in which it has a value. */
export type ColumnMap = Map<string, string[]>;

const known = new WeakMap<Layer, Map<string, unknown[]>>();

/** Some of the values in each column, blanks apart. */
export function samplesOf(layer: Layer): Map<string, unknown[]> {
  let samples = known.get(layer);
  if (!samples) {
    known.set(layer, (samples = new Map()));
    const sampled = new Set(sampleOf(layer.features, 2000));
    for (const feature of layer.features) {
      for (const column in feature.attributes) {
        const values = samples.get(column) ?? [];
        const value = feature.attributes[column];
        if (
          (values.length < 20 || sampled.has(feature)) &&
          !isBlank(value) &&
          !(feature.share && values.at(-1) === value)
        )
          values.push(value);
        samples.set(column, values);
      }
    }
  }
  return samples;
}

export const columnsOf = (layer: Layer) => [...samplesOf(layer).keys()];
