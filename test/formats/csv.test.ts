import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { designProject } from '../../src/design/design-project';
import { WRITERS } from '../../src/formats/outputs';
import { Translator } from '../../src/i18n/translator';
import { network } from '../support/networks';

test.each([
  ['es', ';', '-3,200', 'Cota de fondo inicial (m)'],
  ['en', ',', '-3.200', 'Upstream invert (m)'],
])(
  'in %s, labels stay text and levels below the sea stay numbers',
  async (language, delimiter, invert, heading) => {
    const project = network(
      { A: [0, 0, -2, { id: 'a;b,"c"\nd' }], OUT: [50, 0, -3, { id: '=1+1' }] },
      { 'A>OUT': {} },
    );
    const bytes = WRITERS['.csv']({
      project,
      results: designProject(project),
      translator: new Translator(language),
    });
    expect([...bytes.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
    const [row] = Papa.parse(new TextDecoder().decode(bytes), { delimiter, header: true }).data;
    expect(Object.values(row).slice(2, 4)).toEqual(['a;b,"c"\nd', "'=1+1"]);
    expect(row[heading]).toBe(invert);
  },
);
