import { readFileSync } from 'node:fs';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { runnerImport, type Plugin, type UserConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';
import { thirdPartyNotices } from './vite.notices.ts';

/** A program for Node, with its libraries bundled so that it starts quickly. */
function nodeProgram(input: Record<string, string>, outDir: string, plugins: Plugin[] = []): UserConfig {
  const notices = thirdPartyNotices();
  return {
    plugins: [notices.collect(), notices.write, ...plugins],
    publicDir: false,
    logLevel: 'warn',
    // pdfkit reads data files from its own folder.
    ssr: { noExternal: true, external: ['pdfkit', '@playwright/test'] },
    build: { ssr: true, target: 'node20', outDir, rolldownOptions: { input } },
  };
}

/** The library's types. Those of settings, rules and properties are written out from their tables. */
const libraryTypes: Plugin = {
  name: 'library-types',
  async generateBundle() {
    const { module } = await runnerImport<{ contractTypes(): string }>('./src/library/contract-types.ts');
    const files = {
      'contract.d.ts': module.contractTypes(),
      'library.d.ts': readFileSync('src/library/rasante.d.ts'),
    };
    for (const [fileName, source] of Object.entries(files))
      this.emitFile({ type: 'asset', fileName, source });
  },
};

/** Scripts come from the app alone. Tiles may come from any server that the user names. */
const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob: https: http:",
  "connect-src 'self' data: blob: https: http:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In the page itself, so that it holds on any static host. */
const securityPolicy: Plugin = {
  name: 'security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    {
      tag: 'meta',
      attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY },
      injectTo: 'head-prepend',
    },
  ],
};

/** A new version waits until the old one's tabs are closed, since they may still load its parts. */
const offline = () =>
  VitePWA({
    injectRegister: false,
    registerType: 'prompt',
    manifest: {
      name: 'Rasante',
      short_name: 'Rasante',
      description: 'Diseño de redes de alcantarillado y agua',
      lang: 'es',
      theme_color: '#ffffff',
      icons: [
        { src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' },
        { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
      ],
    },
    workbox: {
      globPatterns: ['**/*'],
      maximumFileSizeToCacheInBytes: 8e6,
      inlineWorkboxRuntime: true,
      clientsClaim: true,
      navigateFallback: null,
    },
  });

export default defineConfig(({ mode }) => {
  if (mode === 'cli')
    return nodeProgram({ rasante: 'src/cli/main.ts', library: 'src/library/main.ts' }, 'dist/cli', [
      libraryTypes,
    ]);
  if (mode === 'bench') return nodeProgram({ bench: 'test/bench/main.ts' }, 'dist/bench');
  const notices = thirdPartyNotices([
    'workbox-core',
    'workbox-precaching',
    'workbox-routing',
    'workbox-strategies',
  ]);
  return {
    base: './',
    logLevel: 'warn',
    plugins: [svelte({ configFile: false }), securityPolicy, notices.collect(), notices.write, offline()],
    worker: { format: 'es', plugins: () => [notices.collect()] },
    build: { outDir: 'dist/app', assetsInlineLimit: 0, chunkSizeWarningLimit: 2400 },
    test: {
      testTimeout: 60_000,
      // No test changes a module's state, so each worker loads the engine once.
      isolate: false,
      maxWorkers: '100%',
      projects: [
        { extends: true, test: { name: 'unit', include: ['test/**/*.test.ts'], exclude: ['test/field/**'] } },
        { extends: true, test: { name: 'field', include: ['test/field/**/*.test.ts'] } },
      ],
    },
  };
});
