import { defineConfig } from 'vite';

export default defineConfig({
  root: `${import.meta.dirname}/client`,
  oxc: { jsx: { runtime: 'automatic', importSource: 'preact' } },
  worker: { format: 'es' },
  build: {
    outDir: '../dist/page',
    emptyOutDir: true,
    license: { fileName: 'licenses.md' },
    reportCompressedSize: false,
    // MapLibre alone is a megabyte, and the page comes over loopback.
    chunkSizeWarningLimit: 2500,
  },
});
