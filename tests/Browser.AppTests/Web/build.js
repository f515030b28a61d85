// Bundles the pages, and the workers that they start, into dist.
import { copyFileSync } from 'node:fs';
import { build } from 'esbuild';

const pages = ['chat', 'lexical', 'monaco', 'msw', 'pdf', 'tiptap'].map(name => [name, `pages/${name}.js`]);
await build({
  entryPoints: {
    ...Object.fromEntries(pages),
    'editor.worker': 'monaco-editor/editor/editor.worker.js',
    'json.worker': 'monaco-editor/language/json/json.worker.js',
    'pdf.worker': 'pdfjs-dist/build/pdf.worker.mjs',
  },
  bundle: true,
  format: 'esm',
  outdir: 'dist',
  loader: { '.ttf': 'file', '.svg': 'dataurl', '.gif': 'dataurl' },
  logLevel: 'error',
});
copyFileSync('node_modules/msw/lib/mockServiceWorker.js', 'dist/mockServiceWorker.js');
