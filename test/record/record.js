import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { seededTown } from './seeded-town.js';

/**
 * Writes what the built program makes of many inputs into a folder, so that a refactoring can be held against an
 * earlier record with `diff -r`. It uses only the public library and command line.
 */

const [folder, build = 'dist/cli'] = process.argv.slice(2);
if (!folder) throw new Error('Name the folder to write the record into.');
const { design, read } = await import(new URL(`${build}/library.js`, `file://${process.cwd()}/`));

const FIELD = process.env.RASANTE_FIELD_DATA ?? '../shared/field-data';
const CASES = 'test/fixtures/false-pass';
const MODELS = ['epanet', 'swmm', 'water-design'];
/** Larger models take minutes to size, so they are only checked. */
const LARGEST_DESIGNED = 150_000;
const LARGEST_CHECKED = 1_000_000;

const fileAt = (path) => ({ name: basename(path), bytes: readFileSync(path) });
const filesIn = (path, pattern) =>
  existsSync(path)
    ? readdirSync(path)
        .filter((name) => pattern.test(name))
        .map((name) => fileAt(join(path, name)))
    : [];

function* inputs() {
  for (const name of ['huaral', 'villa-rasante', 'motupe', 'galagarza', 'pasto-grande']) {
    const crs = { motupe: 'EPSG:32717', 'pasto-grande': 'EPSG:32719' }[name] ?? 'EPSG:32718';
    yield { name, crs, files: filesIn('data/samples', new RegExp(`^${name}\\.`)), withDocuments: true };
  }
  for (const name of readdirSync(CASES))
    yield { name, crs: 'EPSG:32718', files: filesIn(join(CASES, name), /^in\.geojson$|\.(asc|inp)$/) };
  for (const file of MODELS.flatMap((path) => filesIn(join(FIELD, path), /\.inp$/)))
    if (file.bytes.length < LARGEST_CHECKED) yield { name: file.name, files: [file] };
  for (const [name, pattern] of Object.entries({
    'giswater-sant-boi': /^(arc|node|dem)/,
    'qesg-finished': /\.zip$/,
    victoria: /\.geojson$/,
  }))
    yield { name, files: filesIn(join(FIELD, 'sewer-gis', name), pattern) };
  for (let seed = 1; seed <= 12; seed++) yield { name: `town-${seed}`, files: [seededTown(seed)] };
}

async function record({ name, files, crs, withDocuments }) {
  const save = (ending, content) => writeFileSync(join(folder, `${name}.${ending}`), content);
  try {
    const { project, notes } = await read(files, { crs });
    save('notes.txt', notes.join('\n'));
    const isLarge = files.some((file) => file.name.endsWith('.inp') && file.bytes.length > LARGEST_DESIGNED);
    for (const mode of isLarge ? ['check'] : ['design', 'check']) {
      const designed = await design(project, { mode });
      save(`${mode}.txt`, designed.findings.map(({ id, message }) => `${id} ${message}`).join('\n'));
      save(`${mode}.geojson`, await designed.write('.geojson'));
    }
    for (const language of withDocuments ? ['es', 'en'] : []) {
      const designed = await design(project, { language });
      for (const ending of ['csv', 'dxf', 'kml', 'inp'])
        save(`${language}.${ending}`, await designed.write(`.${ending}`).catch(({ message }) => message));
      const text = spawnSync('pdftotext', ['-raw', '-', '-'], { input: await designed.write('.pdf') }).stdout;
      save(`${language}.pdf.txt`, text);
    }
  } catch (error) {
    if (error.name !== 'RasanteError') throw error;
    save('refused.txt', error.message);
  }
}

function recordLayout(name, ...options) {
  const streets = [
    'data/samples/streets.geojson',
    '--terrain',
    'data/samples/motupe.asc',
    '--crs',
    'EPSG:32717',
  ];
  const output = ['--lang', 'en', '-o', join(folder, `${name}.geojson`)];
  spawnSync(process.execPath, [`${build}/rasante.js`, 'layout', ...streets, ...options, ...output]);
}

mkdirSync(folder, { recursive: true });
for (const input of inputs()) if (input.files.length) await record(input);
recordLayout('layout-sewers', '--outfall', '641970,9319694');
recordLayout('layout-water', '--network', 'water', '--effort', '0');
