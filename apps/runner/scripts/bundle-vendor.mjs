// The libraries behind src/vendor/ are hundreds of small files, and loading those one by one took
// half a second of every command. Each becomes one file, beside its licence.
import { copyFileSync } from 'node:fs';
import { build } from 'esbuild';

const LIBRARIES = {
  acorn: 'acorn',
  zod: 'zod',
  't-quantile': '@stdlib/stats-base-dists-t-quantile',
};

await build({
  entryPoints: Object.keys(LIBRARIES).map((name) => `src/vendor/${name}.ts`),
  outdir: 'dist/vendor',
  bundle: true,
  format: 'esm',
  platform: 'node',
  minify: true,
  legalComments: 'linked',
  banner: {
    js: "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);",
  },
});
for (const [name, library] of Object.entries(LIBRARIES)) {
  copyFileSync(`node_modules/${library}/LICENSE`, `dist/vendor/${name}.LICENSE.txt`);
}
