import type { Geometry, Position } from 'geojson';
import type { Results } from '../../design/results';
import { isPlainGrid, WGS84 } from '../../geo/crs';
import { message } from '../../i18n/messages';
import type { Translator } from '../../i18n/translator';
import type { Kind } from '../../model/kinds';
import { systemOfKind } from '../../model/systems';
import type { Project } from '../../model/project';
import { elementFeatures, type Written } from '../geojson/write';
import { gisLayers } from '../gis-layers';
import { InputError } from '../input-error';
import { encodeText, xmlSafe } from '../text';

/** KML writes a colour as alpha, blue, green, red. */
const COLOURS = {
  sewer: 'ff1f6fb5',
  water: 'ffe9b456',
  force_main: 'ffa779cc',
  load: 'ffb8c9d3',
  warn: 'ff42e4f0',
  fail: 'ff1a1ae6',
};

const escaped = (text: string) => xmlSafe(text).replace(/[&<>"\r\n]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const coordinates = (points: readonly Position[]) => `<coordinates>${points.join(' ')}</coordinates>`;

function shapeOf(geometry: Geometry): string {
  if (geometry.type === 'Point') return `<Point>${coordinates([geometry.coordinates])}</Point>`;
  if (geometry.type === 'LineString')
    return `<LineString><tessellate>1</tessellate>${coordinates(geometry.coordinates)}</LineString>`;
  const polygons =
    geometry.type === 'Polygon'
      ? [geometry.coordinates]
      : geometry.type === 'MultiPolygon'
        ? geometry.coordinates
        : [];
  const ring = (points: Position[], i: number, tag = i ? 'innerBoundaryIs' : 'outerBoundaryIs') =>
    `<${tag}><LinearRing>${coordinates(points)}</LinearRing></${tag}>`;
  const parts = polygons.map(
    (rings) => `<Polygon>${rings.map((points, i) => ring(points, i)).join('')}</Polygon>`,
  );
  return parts.length > 1 ? `<MultiGeometry>${parts.join('')}</MultiGeometry>` : parts[0];
}

function styleOf({
  properties: { kind, status, diameter_mm },
}: Written): [colour: keyof typeof COLOURS, width: number] {
  const own =
    kind === 'building' || kind === 'service_area'
      ? 'load'
      : kind === 'force_main'
        ? kind
        : systemOfKind(kind as Kind);
  const width = Math.round(Math.min(8, Math.max(2, Number(diameter_mm ?? 0) / 60)));
  return status === 'fail' ? ['fail', width + 3] : [status === 'warn' ? 'warn' : own, width];
}

/** A folder for each layer. Pipes are coloured by their network or their findings, and are as wide as they are large. */
export function writeKml(project: Project, results: Results | undefined, translator: Translator): Uint8Array {
  if (isPlainGrid(project.crs)) throw new InputError(undefined, message('error.noPlaceOnEarth'));
  const styles = new Map<string, string>();
  const placemark = (feature: Written) => {
    const [name, width] = styleOf(feature);
    const colour = `<color>${COLOURS[name]}</color>`;
    const icon = `<IconStyle>${colour}<scale>0.5</scale><Icon><href>https://maps.google.com/mapfiles/kml/shapes/placemark_circle.png</href></Icon></IconStyle>`;
    styles.set(
      name + width,
      `<Style id="${name}${width}">${icon}<LabelStyle><scale>0.6</scale></LabelStyle><LineStyle>${colour}<width>${width}</width></LineStyle><PolyStyle><color>40${COLOURS[name].slice(2)}</color></PolyStyle></Style>`,
    );
    const data = Object.entries(feature.properties).flatMap(([key, value]) =>
      value === null || value === undefined
        ? []
        : `<Data name="${escaped(key)}"><value>${escaped(typeof value === 'string' ? value : JSON.stringify(value))}</value></Data>`,
    );
    return `<Placemark><name>${escaped(String(feature.properties.id))}</name><styleUrl>#${name}${width}</styleUrl><ExtendedData>${data.join('')}</ExtendedData>${shapeOf(feature.geometry)}</Placemark>`;
  };
  const folders = [...gisLayers([...elementFeatures(project, results, WGS84)], translator)].map(
    ([name, features]) => `<Folder><name>${name}</name>\n${features.map(placemark).join('\n')}\n</Folder>`,
  );
  const head = `<Document><name>${escaped(project.name || 'Rasante')}</name><description>${translator.t('legend.kml')}</description>`;
  return encodeText(
    [
      '<?xml version="1.0" encoding="UTF-8"?>',
      '<kml xmlns="http://www.opengis.net/kml/2.2">',
      head,
      ...styles.values(),
      ...folders,
      '</Document></kml>\n',
    ].join('\n'),
  );
}
