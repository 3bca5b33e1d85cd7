import { expose } from 'comlink';
import { remarkOf, type Remark } from '../../formats/input-error';
import { subjectOf, WRITERS, type Extension, type Output } from '../../formats/outputs';
import { Translator, type TranslatorOptions } from '../../i18n/translator';

export type Request = Omit<Output, 'translator' | 'onProgress' | 'onRemark'> & {
  language: string;
  numbers: TranslatorOptions;
};

async function priceList(output: Output) {
  const [{ writeWorkbook }, { priceSheet }] = await Promise.all([
    import('../../formats/table/write-workbook'),
    import('../../report/price-list'),
  ]);
  return writeWorkbook([priceSheet(await subjectOf(output))]);
}

const service = {
  async write(
    what: Extension | 'prices',
    { language, numbers, ...request }: Request,
    onProgress: Output['onProgress'],
  ) {
    const remarks: Remark[] = [];
    const output = {
      ...request,
      translator: new Translator(language, numbers),
      onProgress,
      onRemark: (remark: Remark) => remarks.push(remark),
    };
    try {
      return { bytes: await (what === 'prices' ? priceList : WRITERS[what])(output), remarks };
    } catch (error) {
      return { remarks: [remarkOf(error)] };
    }
  },
};

export type ExportService = typeof service;
expose(service);
