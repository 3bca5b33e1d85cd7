import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';

/** Each part runs in a process of its own, so that its first run is a cold one. Name some to run only those. */
const PARTS = {
  sewers: () => import('./sewers'),
  edits: () => import('./edits'),
  browser: () => import('./browser'),
  city: () => import('./city'),
  import: () => import('./import'),
  documents: () => import('./documents'),
  layout: () => import('./layout'),
  model: () => import('./model'),
  station: () => import('./station'),
  swmm: async () => (await import('./swmm')).recordSwmmLevels(),
  water: () => import('./water'),
  works: () => import('./works'),
};

const asked = process.argv.slice(2);
if (asked.length === 1) {
  await PARTS[asked[0]]();
} else {
  console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
  for (const part of asked.length ? asked : Object.keys(PARTS)) {
    if (spawnSync(process.execPath, [process.argv[1], part], { stdio: 'inherit' }).status)
      process.exitCode = 1;
  }
}
