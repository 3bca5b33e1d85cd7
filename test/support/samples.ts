import { utm } from '../../src/geo/crs';
import { existsSync } from 'node:fs';
import { designProject, engineFor } from '../../src/design/design-project';
import { importFiles } from '../../src/formats/import/import-files';
import { Translator } from '../../src/i18n/translator';
import { fileAt, network, ZONE } from './networks';

export async function sample(name, crs = ZONE) {
  const files = ['geojson', 'asc'].map((ending) => `data/samples/${name}.${ending}`).filter(existsSync);
  return (await importFiles(files.map(fileAt), { crs })).project;
}

/** What every writer takes. */
export const designed = async (project, language = 'en') => ({
  project,
  results: designProject(project, await engineFor(project)),
  translator: new Translator(language),
});

export const AWKWARD = [
  '=1+1',
  '<b>&amp;',
  'a;b',
  'a b',
  'a_b',
  'Ñandú',
  'two\nlines',
  '%%c^J\u0001',
  `${'é'.repeat(299)}1`,
  `${'é'.repeat(299)}2`,
];

/** A chain whose manholes and pipes bear the labels that break writers. */
export function awkwardChain() {
  const project = network(
    Object.fromEntries(
      [...AWKWARD, 'OUT'].map((_, i) => [
        i < AWKWARD.length ? `N${i}` : 'OUT',
        [i * 50, 0, 50 - i, { inflow: i < AWKWARD.length ? 0.001 : undefined }],
      ]),
    ),
    Object.fromEntries(AWKWARD.map((_, i) => [`N${i}>${i + 1 < AWKWARD.length ? `N${i + 1}` : 'OUT'}`, {}])),
    { name: '[<b>];\n=1+1' },
  );
  for (const element of project.elements.values())
    element.id = AWKWARD[Number(/^N(\d+)/.exec(element.id)?.[1])] ?? element.id;
  return project;
}

export const motupe = () => sample('motupe', utm(17, true));

/** What a reader's calculator makes of a formula with its numbers put in, in English. */
export function calculated(numbers) {
  const sum = numbers
    .replace(/,|\u00a0/g, '')
    .replaceAll(';', ',')
    .replaceAll('×', '*')
    .replaceAll('−', '-')
    .replaceAll('^', '**')
    .replaceAll('²', '**2')
    .replace(/(√|sin )([\d.]+)/g, '$1($2)')
    .replaceAll('√', 'sqrt')
    .replaceAll('⌈', 'ceil(-1e-9 + ')
    .replaceAll('⌉', ')')
    .replaceAll('π', 'PI');
  return new Function('{ sqrt, sin, tan, acos, ceil, max, min, PI, E: e }', `return ${sum}`)(Math);
}
