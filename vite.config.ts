import { defineConfig, normalizePath, type Plugin } from 'vite';

/** satellite.js also exports a WebAssembly propagator, which needs Node and which the page's policy would refuse. */
const plainSgp4: Plugin = {
  name: 'plain-sgp4',
  enforce: 'pre',
  load: (id) => (normalizePath(id).includes('/satellite.js/dist/wasm/index.js') ? 'export {};' : undefined),
};

export default defineConfig({
  root: `${import.meta.dirname}/client`,
  oxc: { jsx: { runtime: 'automatic', importSource: 'preact' } },
  plugins: [plainSgp4],
  optimizeDeps: { exclude: ['satellite.js'] },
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
