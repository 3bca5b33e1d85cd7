import { importFiles } from '../../src/formats/import/import-files';
import { InputError, formatRemark } from '../../src/formats/input-error';
import { Translator } from '../../src/i18n/translator';

export const english = new Translator('en');

/** What an English user is told of files that cannot be read. Anything but a worded refusal fails the test. */
export async function refusal(files, options) {
  const error = await importFiles(files, options).then(
    () => new Error('The files were accepted'),
    (thrown) => thrown,
  );
  if (!(error instanceof InputError)) throw error;
  return formatRemark(english, error.remark);
}

export const wordNotes = (notes) => notes.map((note) => formatRemark(english, note)).join('\n');
