import { importFiles } from '../../src/formats/import/import-files';
import { InputError, wordRemark } from '../../src/formats/input-error';
import { Words } from '../../src/i18n/words';

export const english = new Words('en');

/** What an English user is told of files that cannot be read. Anything but a worded refusal fails the test. */
export async function refusal(files, options) {
  const error = await importFiles(files, options).then(
    () => new Error('The files were accepted'),
    (thrown) => thrown,
  );
  if (!(error instanceof InputError)) throw error;
  return wordRemark(english, error.remark);
}

export const wordNotes = (notes) => notes.map((note) => wordRemark(english, note)).join('\n');
