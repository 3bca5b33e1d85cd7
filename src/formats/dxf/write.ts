import {
  DxfWriter,
  LWPolylineFlags,
  point2d,
  point3d,
  TextHorizontalAlignment,
  TextVerticalAlignment,
  Units,
} from '@tarikjabiri/dxf';
import type { Crs } from '../../geo/crs';
import { centreOf, type Point } from '../../geo/position';
import { PENS, type Mark, type Pen } from '../../report/drawing/drawing';
import type { Subject } from '../../report/drawing/plan';
import { modelSpace } from '../../report/drawing/sheets';
import { encodeText } from '../text';

const ALIGNMENTS = {
  left: TextHorizontalAlignment.Left,
  centre: TextHorizontalAlignment.Center,
  right: TextHorizontalAlignment.Right,
};

/** CAD reads %%, ^ and \U+ in a text as commands. Each is written so that it shows as typed. */
const literal = (text: string) =>
  text
    .replace(/%(?=%)|(?<=%)%/g, '%%%')
    .replace(/\^/g, '^ ')
    .replace(/\\(?=[UM]\+)/gi, '\\U+005C');

const rounded = ([x, y]: Point) => [Number(x.toFixed(4)), Number(y.toFixed(4))] as const;

export function writeDxf(subject: Subject, crs: Crs): Uint8Array {
  const { plan, details, window, metresPerMillimetre: unit } = modelSpace(subject, crs);
  const { translator } = subject;
  const dxf = new DxfWriter();
  dxf.setUnits(Units.Meters);
  dxf.addLType('DASHED', '__ __', [2.4 * unit, -1.2 * unit]);
  const style = dxf.tables.addStyle('RASANTE');
  style.fontFileName = 'arial.ttf';
  const layers = new Set<string>();
  const layerOf = (pen: Pen, prefix: string) => {
    const name = prefix + translator.t(`pen.${pen}`);
    if (!layers.has(name)) dxf.addLayer(name, PENS[pen].index, PENS[pen].dashed ? 'DASHED' : 'Continuous');
    layers.add(name);
    return name;
  };

  const add = (mark: Mark, prefix: string) => {
    const layerName = layerOf(mark.pen, prefix);
    if (mark.type === 'circle')
      return dxf.addCircle(point3d(...rounded(mark.at)), mark.radius, { layerName });
    if (mark.type === 'line') {
      const flags = mark.closed ? LWPolylineFlags.Closed : LWPolylineFlags.None;
      return dxf.addLWPolyline(
        mark.points.map((point) => ({ point: point2d(...rounded(point)) })),
        { layerName, flags },
      );
    }
    const at = point3d(...rounded(mark.at));
    const options = {
      layerName,
      rotation: mark.angle,
      secondAlignmentPoint: at,
      horizontalAlignment: ALIGNMENTS[mark.align ?? 'left'],
      verticalAlignment: TextVerticalAlignment.Middle,
    };
    dxf.addText(at, Number(mark.height.toFixed(4)), literal(mark.text), options).textStyle = style.name;
  };
  for (const mark of plan) add(mark, '');
  for (const mark of details) add(mark, translator.t('pen.profile'));

  // The library's own fit would take in the profiles too, and measures every entity.
  dxf.modelSpace.centerView = () => point3d(...centreOf(window));
  dxf.modelSpace.viewHeight = () => 1.3 * Math.max(window[3] - window[1], (window[2] - window[0]) / 1.6);
  return encodeText(dxf.stringify());
}
