import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const NOTICES_FILE = 'THIRD-PARTY-NOTICES.md';
const PACKAGE_FOLDER = /^.*[/\\]node_modules[/\\](@[^/\\]+[/\\])?[^/\\]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;

/**
 * Writes the licence of every package that ends up in a build. Vite's own option misses what only a worker imports,
 * so `collect` also goes among the workers' plugins. `unseen` names the packages that another plugin bundles.
 */
export function thirdPartyNotices(unseen: readonly string[] = []) {
  const folders = new Set(unseen.map((name) => join('node_modules', name)));
  const collect = (): Plugin => ({
    name: 'collect-packages',
    renderChunk(_code, { moduleIds }) {
      for (const id of moduleIds) {
        const folder = PACKAGE_FOLDER.exec(id.replace('\0', ''))?.[0];
        if (folder) folders.add(folder);
      }
    },
  });
  const write: Plugin = {
    name: 'third-party-notices',
    generateBundle() {
      const notices = [...new Set([...folders].map(noticeOf))].sort();
      const source = ['# Third-party notices', 'Rasante includes these packages.', ...notices].join('\n\n');
      this.emitFile({ type: 'asset', fileName: NOTICES_FILE, source: `${source}\n` });
    },
  };
  return { collect, write };
}

function noticeOf(folder: string): string {
  const {
    name,
    version,
    license = 'see below',
  } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LICENCE_FILE.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim());
  return [`## ${name} ${version} (${license})`, ...texts].join('\n\n');
}
