import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../support/cli';

/** A folder outside the checkout, with the package as `npm pack` makes it and the one library that it leaves out. */
const folder = scratch();
const run = (command, ...args) => spawnSync(command, args, { cwd: folder, encoding: 'utf8' });
const installed = join(folder, 'node_modules/rasante');
const [{ files }] = JSON.parse(
  spawnSync('npm', ['pack', '--dry-run', '--json', '--ignore-scripts', '--foreground-scripts=false'], {
    encoding: 'utf8',
  }).stdout,
);
for (const { path } of files) cpSync(path, join(installed, path));
mkdirSync(join(folder, 'data'));
symlinkSync(resolve('data/samples'), join(folder, 'data/samples'));
symlinkSync(resolve('node_modules/pdfkit'), join(folder, 'node_modules/pdfkit'));
const program = join(installed, JSON.parse(readFileSync('package.json', 'utf8')).bin.rasante);

const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const blocks = (language) =>
  pages.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, 'gs'))].map(
      ([, text]) => text,
    ),
  );
const commands = blocks('sh')
  .flatMap((text) => text.replaceAll('\\\n', '').split('\n'))
  .filter((line) => line.startsWith('npx rasante '));

test('the manual shows commands and a script', () =>
  expect([commands.length > 3, blocks('js').length > 0]).toEqual([true, true]));

test.each([...new Set(commands)])('%s', (line) => {
  const { status, stderr } = run(
    process.execPath,
    program,
    ...line.replace(/#.*/, '').trim().split(/\s+/).slice(2),
  );
  expect(status, stderr).toBe(line.includes('# exits 1') ? 1 : 0);
});

test.each(blocks('js'))('the library example runs, and agrees with its types (%#)', (text) => {
  writeFileSync(join(folder, 'example.mjs'), text);
  const { status, stdout, stderr } = run(process.execPath, 'example.mjs');
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/T-11.*\n.*T-27/);
  const options = `--noEmit --strict --checkJs --skipLibCheck --module nodenext --types node --typeRoots ${resolve('node_modules/@types')}`;
  expect(
    run(process.execPath, resolve('node_modules/typescript/bin/tsc'), ...options.split(' '), 'example.mjs')
      .stdout,
  ).toBe('');
});

test('installing the package pulls few others, and what it bundles has its notice', () => {
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  expect(Object.values(packages).filter(({ dev }) => !dev).length).toBeLessThanOrEqual(25);
  const notices = (part) => readFileSync(join(installed, 'dist', part, 'THIRD-PARTY-NOTICES.md'), 'utf8');
  // The page itself imports the map, and only its workers import the others.
  for (const name of ['maplibre-gl', 'pdfkit', 'write-excel-file'])
    expect(notices('app')).toContain(`## ${name} `);
  expect(notices('cli')).toMatch(/## epanet-js [^#]*Permission is hereby granted/);
});

test('every link between pages leads somewhere', () => {
  for (const page of pages)
    for (const [, target] of readFileSync(page, 'utf8').matchAll(/\]\((?!http)([^)#]+)/g))
      expect(readFileSync(join(page, '..', target)).length, `${page}: ${target}`).toBeGreaterThan(0);
});
