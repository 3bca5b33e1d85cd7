import { builtinModules } from 'node:module';
import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';

/** A folder may import from its own row and from the rows below it, except that those of the top row never meet. */
const ROWS = [
  ['app', 'cli', 'library'],
  ['formats', 'report'],
  ['i18n'],
  ['design'],
  ['standards'],
  ['hydraulics', 'geo', 'model'],
];
/** The folders of `design`, each of which may import only from those after it. */
const DESIGN_FOLDERS = [
  'layout',
  'sewage',
  'supply',
  'works',
  'budget',
  'pumping',
  'sewer',
  'water',
  'cost',
  'demand',
];
const PAGE_GLOBALS = ['window', 'document', 'navigator', 'localStorage', 'indexedDB', 'fetch'];

function importPatterns(folder, row) {
  const barred = [...ROWS.slice(0, row).flat(), ...ROWS[0]].filter((other) => other !== folder);
  const patterns = [
    { regex: `^(\\.\\./)+(${barred.join('|')})/`, message: 'Imports point down the layers.' },
  ];
  if (folder !== 'app') patterns.push({ regex: '^(maplibre|svelte)', message: 'Only app touches the page.' });
  if (folder !== 'cli') {
    patterns.push({ regex: `^(node:|(${builtinModules.join('|')})$)`, message: 'Only cli touches Node.' });
  }
  return patterns;
}

function layer(folder, row) {
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: importPatterns(folder, row) }],
      'no-restricted-globals': [
        'error',
        ...(folder === 'app' ? [] : PAGE_GLOBALS),
        ...(folder === 'cli' ? [] : ['process', 'Buffer']),
      ],
    },
  };
}

function designFolder(folder, place) {
  const row = ROWS.findIndex((folders) => folders.includes('design'));
  const above = DESIGN_FOLDERS.slice(0, place);
  const patterns = importPatterns('design', row).concat(
    above.map((other) => ({ regex: `^(\\.\\./)+${other}/`, message: 'This import would allow a cycle.' })),
  );
  return { files: [`src/design/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default ts.config(
  { ignores: ['dist', 'test-results'] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    rules: {
      complexity: ['error', 20],
      eqeqeq: 'error',
      'one-var': ['error', 'never'],
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'VariableDeclarator[id.type=ArrayPattern] > ArrayExpression.init:not(:has(> SpreadElement))',
          message: 'Write one declaration to a line.',
        },
      ],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  ROWS.flatMap((folders, row) => folders.map((folder) => layer(folder, row))),
  DESIGN_FOLDERS.map(designFolder),
);
