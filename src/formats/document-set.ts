import { message } from '../i18n/messages';
import { networkOf } from '../model/network';
import { zip } from './archive';
import { InputError, formatRemark, type Remark } from './input-error';
import { subjectOf, WRITERS, type Extension, type Output } from './outputs';
import { encodeText } from './text';

/** Every document of the project, in one zip. One that cannot be made is left out, and the zip says why. */
export async function writeDocumentSet(given: Output): Promise<Uint8Array> {
  const { project, translator, onProgress, onRemark } = given;
  const output = { ...given, ...(await subjectOf(given)), onProgress: undefined };
  const has = (kind: string) => networkOf(project).links.some((link) => link.kind === kind);
  if (!networkOf(project).links.length) throw new InputError(undefined, message('error.nothingToWrite'));
  const { t } = translator;
  const documents: [name: string, extension: Extension, rest?: Partial<Output> | false][] = [
    [
      t('document.report'),
      '.pdf',
      { onProgress: (done) => onProgress?.(done / 2, `${t('document.report')}.pdf`) },
    ],
    [t('document.drawings'), '.dxf'],
    [t('document.workbook'), '.xlsx'],
    [t('layer.sewers'), '.csv', has('sewer') && { system: 'sewer' }],
    [t('layer.waterPipes'), '.csv', has('water') && { system: 'water' }],
    [t('document.network'), '.shp.zip'],
    [t('document.network'), '.kml'],
    [t('document.network'), '.geojson'],
    ['swmm', '.inp', has('sewer') && { format: 'swmm' }],
    ['epanet', '.inp', has('water') && { format: 'epanet' }],
    [t('document.project'), '.rasante', { project, results: given.results }],
  ];
  const files: Record<string, Uint8Array> = {};
  const missing: Remark[] = [];
  for (const [i, [name, extension, rest]] of documents.entries()) {
    if (rest === false) continue;
    const file = name + extension;
    onProgress?.(i && 0.5 + (0.5 * (i - 1)) / documents.length, file);
    try {
      files[file] = await WRITERS[extension]({ ...output, ...rest });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      missing.push({
        file,
        message: message('document.missing', { reason: error.remark.message }),
        caution: true,
      });
    }
  }
  for (const remark of missing) onRemark?.(remark);
  if (missing.length)
    files[`${t('document.readMe')}.txt`] = encodeText(
      `\ufeff${missing.map((remark) => formatRemark(translator, remark)).join('\r\n')}\r\n`,
    );
  return zip(files);
}
