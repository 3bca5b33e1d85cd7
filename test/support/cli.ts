import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The built program, as a user runs it. `npm test` builds it first. */
export const PROGRAM = 'dist/cli/rasante.js';
const env = { ...process.env, LC_ALL: 'C' };

export const scratch = () => mkdtempSync(join(tmpdir(), 'rasante-'));

export function rasante(...args) {
  return spawnSync(process.execPath, [PROGRAM, ...args], { encoding: 'utf8', env, maxBuffer: 1e9 });
}

export async function serveApp(...args) {
  const server = spawn(process.execPath, [PROGRAM, ...args, '--port', '0'], { env });
  const [line] = await once(server.stdout, 'data');
  return { url: String(line).trim(), stop: () => server.kill() };
}

export const propertiesOf = (text, kind) =>
  JSON.parse(text)
    .features.map(({ properties }) => properties)
    .filter((one) => !kind || one.kind === kind);
