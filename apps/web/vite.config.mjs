import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [react()],
  resolve: { alias: { '@milkpool/figures': fileURLToPath(new URL('../../libs/figures/src', import.meta.url)) } },
  build: {
    outDir: '../../dist/web',
    emptyOutDir: true,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 800,
    // The content security policy takes fonts from files only.
    assetsInlineLimit: 0,
    // The pages use a few formatting functions of the library, and should not carry the rest.
    rolldownOptions: {
      treeshake: { moduleSideEffects: [{ test: /libs[\\/]figures/, sideEffects: false }] },
      output: { codeSplitting: { groups: [{ name: 'react', test: /node_modules[\\/]react(-dom)?[\\/]/ }] } },
    },
  },
  server: { host: '127.0.0.1', proxy: { '/api': { target: 'http://127.0.0.1:3000', changeOrigin: false } } },
});
