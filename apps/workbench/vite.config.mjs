import path from 'node:path';

import { defineConfig } from 'vite';

const PROJECT = path.resolve(import.meta.dirname, '../..');

export default defineConfig({
  root: import.meta.dirname,
  logLevel: 'warn',
  resolve: { alias: { '@drover/client': path.join(PROJECT, 'libs/client/src') } },
  // The server puts a new nonce in its place, each time that it sends the page.
  html: { cspNonce: 'NONCE_OF_THIS_RESPONSE' },
  build: {
    outDir: path.join(PROJECT, 'dist/apps/workbench'),
    emptyOutDir: true,
    target: ['chrome123', 'firefox128', 'safari17.5'],
    // The content security policy takes fonts only from the server.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1500,
    reportCompressedSize: false,
    // The icons say "use client", which means something only to React on a server.
    rolldownOptions: { checks: { moduleLevelDirective: false } },
    license: { fileName: 'third-party-licenses.md' },
  },
});
