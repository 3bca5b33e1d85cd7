import type { Map as MapLibre } from 'maplibre-gl';
import type { StructureKind } from '../../model/systems';
import { STATUS_COLOURS } from './colouring';

const SIZE = 24;
const SHARPNESS = 2;
export const INK = '#1c2733';

const EXCLAMATION = 'M11 8h2v6h-2zM11 15.5h2v2h-2z';

/** An icon is a list of SVG paths with their fills, outlined in white. */
type Icon = [path: string, fill: string][];

const ICONS: Record<string, Icon> & Record<StructureKind, Icon> = {
  arrow: [['M7 7l11 5-11 5 2.5-5z', INK]],
  dry: [['M5 10.5h14v3H5z', INK]],
  outfall: [
    ['M3 5h18l-9 16z', INK],
    ['M8 8h8l-4 7z', '#56b4e9'],
  ],
  lift_station: [
    ['M3 3h18v18H3z', INK],
    ['M12 5.5l5.5 7H14V18h-4v-5.5H6.5z', '#fff'],
  ],
  air_valve: [['M12 13L7 4h10z', STATUS_COLOURS.pass]],
  washout: [['M12 11l-5 9h10z', '#cc79a7']],
  tank: [
    ['M3 4h18v11H3zM9 15h6v6H9z', INK],
    ['M5 8h14v5H5z', '#56b4e9'],
  ],
  source: [
    ['M12 2c4 5.5 7 9 7 13a7 7 0 0 1-14 0c0-4 3-7.5 7-13z', INK],
    ['M12 6.5c3 4 5 6 5 8.5a5 5 0 0 1-10 0c0-2.5 2-4.5 5-8.5z', '#56b4e9'],
  ],
  break_chamber: [
    ['M5 5h14v14H5z', INK],
    ['M7 11h10v6H7z', '#56b4e9'],
  ],
  hydrant: [
    ['M12 4l8 8-8 8-8-8z', '#7a2e8e'],
    ['M9.3 9h1.6v2.2h2.2V9h1.6v6h-1.6v-2.3h-2.2V15H9.3z', '#fff'],
  ],
  pump: [
    ['M12 3a9 9 0 1 0 0.01 0z', INK],
    ['M12 5.5l5.5 10h-11z', '#fff'],
  ],
  valve: [['M5 3h14l-7 9 7 9H5l7-9z', INK]],
  gate: [['M8 7h8l-4 5 4 5H8l4-5z', INK]],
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
