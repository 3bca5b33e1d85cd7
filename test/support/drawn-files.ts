/** Small files of each format, written out here. */

export const SWMM = `[OPTIONS]
FLOW_UNITS CFS
[RAINGAGES]
G INTENSITY 1:00 1 TIMESERIES T
[JUNCTIONS]
A 100 10
B 98 0
[OUTFALLS]
Out 95 FREE
[CONDUITS]
C1 A b 300 0.013 0 0.5
C2 B Out 200 0.015 0 0
[WEIRS]
W B Out TRANSVERSE 1 3.3
[XSECTIONS]
C1 CIRCULAR 1 0 0 0 1
C2 EGG 3 0 0 0 1
W RECT_OPEN 1 2 0 0
[DWF]
A FLOW 0.5 "day"
[COORDINATES]
A 0 0
B 300 0
Out 500 0
[VERTICES]
C1 150 5
`;

/** An entity is its type and layer, then its group codes and values. */
export const entity = (type, layer, ...groups) => [0, type, 8, layer, ...groups];
export const dxf = (entities, blocks = []) =>
  [
    0,
    'SECTION',
    2,
    'BLOCKS',
    ...blocks.flat(),
    0,
    'ENDSEC',
    0,
    'SECTION',
    2,
    'ENTITIES',
    ...entities.flat(),
    0,
    'ENDSEC',
    0,
    'EOF',
    '',
  ].join('\r\n');

/** In metres from the test origin. */
export const xy = (x, y, corner = 0) => [10 + corner, 500_000 + x, 20 + corner, 8_700_000 + y];

export const DRAWING = dxf(
  [
    entity('LINE', 'RED_DESAG\\U+00DCE', ...xy(0.6, 0), ...xy(49.4, 0, 1)),
    entity('LWPOLYLINE', 'RED_DESAG\\U+00DCE', 90, 2, ...xy(50, 0), 91, 1, 42, 0.2, ...xy(100, 0)),
    entity('CIRCLE', 'BUZONES', ...xy(0, 0), 40, 0.6),
    // Mirrored, so its x is negated.
    entity('CIRCLE', 'BUZONES', 10, -500_050, 20, 8_700_000, 40, 0.6, 210, 0, 220, 0, 230, -1),
    entity('INSERT', 'BUZONES', 66, 1, 2, 'BZ', ...xy(100, 0)),
    entity('ATTRIB', '0', 1, 'BZ-9', 2, 'NOMBRE'),
    entity('ATTRIB', '0', 1, '20,50', 2, 'CT'),
    entity('SEQEND', '0'),
    ...[22, 21, 20].map((level, i) =>
      entity('LWPOLYLINE', 'CN-MAYOR', 90, 2, 38, level, ...xy(i * 50, -20), ...xy(i * 50, 20)),
    ),
    entity('INSERT', 'MANZANAS', 2, 'MZ', ...xy(0, 10), 50, 90),
    entity('LINE', 'MEMBRETE', 10, 0, 20, 0, 11, 400, 21, 0),
    entity('LINE', 'RED_DESAG\\U+00DCE', 67, 1, 10, 0, 20, 0, 11, 9, 21, 0),
    entity('TEXT', 'BUZONES', ...xy(1, 1), 1, 'BZ-1'),
  ],
  [
    entity('BLOCK', '0', 2, 'BZ', 10, 0, 20, 0),
    entity('CIRCLE', '0', 10, 0, 20, 0, 40, 0.6),
    entity('ENDBLK', '0'),
    entity('BLOCK', '0', 2, 'MZ', 10, 5, 20, 0),
    entity('LINE', '0', 10, 5, 20, 0, 11, 85, 21, 0),
    entity('ENDBLK', '0'),
  ],
);

export const KML = `<?xml version="1.0"?><kml xmlns="http://www.opengis.net/kml/2.2"><Document xsi:schemaLocation="x">
<Folder><name>Colectores</name><Placemark><name>T-1</name>
<description><![CDATA[<table><tr><td>DIAMETRO</td><td>200</td></tr></table>]]></description>
<LineString><coordinates>-77.2, -11.5, 0
-77.199,-11.5,0</coordinates></LineString></Placemark></Folder>
<Folder><name>Buzones</name><Placemark><name>A &amp; B</name>
<ExtendedData><Data name="cota_tapa"><value>180.5</value></Data></ExtendedData>
<Point><coordinates>-77.2,-11.5</coordinates></Point></Placemark></Folder>
<Folder><name>Calles</name><Placemark><name>Jr. Lima</name>
<LineString><coordinates>-77.2,-11.501 -77.199,-11.501</coordinates></LineString></Placemark></Folder>
</Document></kml>`;
