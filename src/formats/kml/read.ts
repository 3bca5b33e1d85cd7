import { kmlWithFolders, type Folder, type Root } from '@tmcw/togeojson';
import { DOMParser, type Document } from '@xmldom/xmldom';
import { WGS84 } from '../../geo/crs';
import { message } from '../../i18n/messages';
import { append } from '../../model/network';
import { isRecord } from '../../model/settings';
import { featuresOf } from '../geojson/shapes';
import { layersOf, nameWithin, type Layers, type RawFeature } from '../import/layer';
import { excerpt, InputError, reasonOf, type InputFile, type Remark } from '../input-error';
import { checkLimit } from '../limits';
import { textOf } from '../text';

const STYLING =
  /^(style(Url|Hash|MapHash)|(stroke|fill|icon|label)(-.*)?|visibility|open|coordinateProperties)$/;
const NUMBER = String.raw`[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?`;
const TUPLE = new RegExp(`^${NUMBER}(,${NUMBER}){1,2},?$`, 'i');

/** A layer for each folder and kind of shape. */
export function readKml(input: InputFile): Layers {
  const { name: file } = input;
  const document = parseXml(input);
  checkLimit(file, 'features', document.getElementsByTagName('Placemark').length);
  // The library leaves out, in silence, a vertex that it cannot read.
  for (const element of [...document.getElementsByTagName('coordinates')]) {
    const tuples =
      (element.textContent ?? '')
        .split(',')
        .map((part) => part.trim())
        .join(',')
        .match(/\S+/g) ?? [];
    const wrong = tuples.find((tuple) => !TUPLE.test(tuple));
    if (wrong !== undefined)
      throw new InputError(
        file,
        message('error.kmlVertex', { value: excerpt(wrong) }),
        message('place.row', { line: String(element.lineNumber) }),
      );
    element.textContent = tuples.join(' ');
  }

  const groups = new Map<string, RawFeature[]>();
  let number = 0;
  const visit = ({ children }: Root | Folder, title: string) => {
    for (const child of children) {
      if (child.type === 'folder') {
        const own = excerpt(child.meta.name ?? '').trim();
        visit(child, title && own ? nameWithin(title, own) : title || own);
      } else if (!child.properties?.['@geometry-type']) {
        const feature = { number: ++number, attributes: attributesOf(child.properties ?? {}) };
        for (const part of featuresOf(file, feature, child.geometry)) append(groups, title, part);
      }
    }
  };
  try {
    visit(kmlWithFolders(document), '');
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError(file, message('error.xml', { detail: reasonOf(error) }));
  }

  const notes = ['NetworkLink', 'GroundOverlay'].flatMap((type): Remark[] => {
    const count = document.getElementsByTagName(type).length;
    return count
      ? [{ file, message: message('note.notRead', { list: `${count} ${type}` }), caution: true }]
      : [];
  });
  return { layers: layersOf(file, groups, { crsName: WGS84.name }), notes };
}

function parseXml(input: InputFile): Document {
  const text = textOf(input);
  let depth = 0;
  let deepest = 0;
  for (const [tag] of text.matchAll(/<\/?(?:Folder|Document|MultiGeometry)\b(?!\/)/g))
    deepest = Math.max(deepest, (depth += tag[1] === '/' ? -1 : 1));
  checkLimit(input.name, 'nesting', deepest);
  let line: number | undefined;
  try {
    return new DOMParser({
      // Google Earth and ArcGIS use prefixes that they never declare.
      xmlns: Object.fromEntries(['xsi', 'gx', 'atom', 'kml'].map((prefix) => [prefix, `urn:${prefix}`])),
      onError: (_level, _text, context: { locator?: { lineNumber?: number } }) =>
        (line = context.locator?.lineNumber),
    }).parseFromString(text.trimStart(), 'text/xml');
  } catch (error) {
    throw new InputError(
      input.name,
      message('error.xml', { detail: reasonOf(error) }),
      line ? message('place.row', { line: String(line) }) : undefined,
    );
  }
}

/** ArcGIS puts the attributes in a two-column table inside the description. */
function attributesOf({ description, ...properties }: Record<string, unknown>): Record<string, unknown> {
  const html = String((isRecord(description) ? description.value : description) ?? '');
  const unescaped = (text: string) =>
    text
      .trim()
      .replace(
        /&(lt|gt|quot|amp);/g,
        (_, name: 'lt' | 'gt' | 'quot' | 'amp') => ({ lt: '<', gt: '>', quot: '"', amp: '&' })[name],
      );
  const rows = [...html.matchAll(/<t[dh][^<>]*>([^<]+)<\/t[dh]>\s*<td[^<>]*>([^<]*)<\/td>/gi)].map(
    ([, name, value]) => [unescaped(name), unescaped(value)],
  );
  return Object.fromEntries([
    ...(rows.length ? rows : html ? [['description', html]] : []),
    ...Object.entries(properties).filter(([name]) => !STYLING.test(name)),
  ]);
}
