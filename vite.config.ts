import { svelte } from '@sveltejs/vite-plugin-svelte';
import type { UserConfig } from 'vite';
import { defineConfig } from 'vitest/config';

/** A program for Node, with its libraries bundled so that it starts quickly. */
function nodeProgram(name: string, entry: string, outDir: string): UserConfig {
  return {
    publicDir: false,
    logLevel: 'warn',
    // pdfkit reads data files from its own folder.
    ssr: { noExternal: true, external: ['pdfkit'] },
    build: { ssr: true, target: 'node20', outDir, rolldownOptions: { input: { [name]: entry } } },
  };
}

export default defineConfig(({ mode }) => {
  if (mode === 'cli') return nodeProgram('rasante', 'src/cli/main.ts', 'dist/cli');
  if (mode === 'bench') return nodeProgram('bench', 'test/bench/main.ts', 'dist/bench');
  return {
    base: './',
    logLevel: 'warn',
    plugins: [svelte({ configFile: false })],
    worker: { format: 'es' },
    build: { outDir: 'dist/app', assetsInlineLimit: 0, chunkSizeWarningLimit: 1800 },
    test: {
      testTimeout: 60_000,
      projects: [
        { extends: true, test: { name: 'unit', include: ['test/**/*.test.ts'], exclude: ['test/field/**'] } },
        { extends: true, test: { name: 'field', include: ['test/field/**/*.test.ts'] } },
      ],
    },
  };
});
