import type { Map as MapLibre } from 'maplibre-gl';
import { STATUS_COLOURS } from './colouring';

const SIZE = 24;
const SHARPNESS = 2;
export const INK = '#1c2733';

const EXCLAMATION = 'M11 8h2v6h-2zM11 15.5h2v2h-2z';

/** Each icon is a list of SVG paths with their fills, outlined in white. */
const ICONS: Record<string, [path: string, fill: string][]> = {
  arrow: [['M7 7l11 5-11 5 2.5-5z', INK]],
  dry: [['M5 10.5h14v3H5z', INK]],
  outfall: [
    ['M3 5h18l-9 16z', INK],
    ['M8 8h8l-4 7z', '#56b4e9'],
  ],
  other: [['M6 6h12v12H6z', INK]],
  fail: [
    ['M8.5 4h7l5 5v7l-5 5h-7l-5-5V9z', STATUS_COLOURS.fail],
    [EXCLAMATION, '#fff'],
  ],
  warn: [
    ['M12 3l10 17H2z', STATUS_COLOURS.warn],
    ['M11.2 9h1.6v5.5h-1.6zM11.2 16h1.6v1.8h-1.6z', INK],
  ],
};

export function addIcons(map: MapLibre): void {
  const side = SIZE * SHARPNESS;
  for (const [name, paths] of Object.entries(ICONS)) {
    const context = new OffscreenCanvas(side, side).getContext('2d');
    if (!context) continue;
    context.scale(SHARPNESS, SHARPNESS);
    Object.assign(context, { strokeStyle: '#fff', lineWidth: 2.5, lineJoin: 'round' });
    context.stroke(new Path2D(paths[0][0]));
    for (const [path, fill] of paths) {
      context.fillStyle = fill;
      context.fill(new Path2D(path));
    }
    map.addImage(name, context.getImageData(0, 0, side, side), { pixelRatio: SHARPNESS });
  }
}
