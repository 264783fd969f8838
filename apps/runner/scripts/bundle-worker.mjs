// Every trial starts a worker for each variant, and loading its forty modules one by one took a
// third of that. What a worker always needs becomes one CommonJS file. Its dynamic imports, which
// only a case's first trial makes, stay files of their own.
import { readFileSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { build, transform } from 'esbuild';

const FOLDER = resolve('dist/worker');
const fromBundle = (path) => `./${relative(FOLDER, path).replaceAll(sep, '/')}`;

const BANNER = `'use strict';
const unbundledUrl = (path) => require('node:url').pathToFileURL(require('node:path').resolve(__dirname, path)).href;
const packageUrl = (name) => unbundledUrl(require.resolve(name));`;

/** Source for the URL that a file has outside the bundle. A package finds its addon by that. */
function urlOf(path) {
  const [, name] = /packages[\\/](\w+)[\\/]dist/.exec(relative('.', path)) ?? [];
  return name ? `packageUrl('@twinbench/${name}')` : `unbundledUrl('${fromBundle(path)}')`;
}

const keepPlaces = {
  name: 'keep-places',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) =>
      kind === 'dynamic-import'
        ? { path: fromBundle(resolve(resolveDir, path)), external: true }
        : undefined,
    );
    onLoad({ filter: /\.js$/ }, async ({ path }) => {
      // `define` passes over strings, in which the loader writes code for other modules.
      const define = { 'import.meta.url': 'MODULE_URL' };
      const { code } = await transform(readFileSync(path, 'utf8'), { define });
      return { contents: code.replaceAll('MODULE_URL', urlOf(path)) };
    });
  },
};

await build({
  entryPoints: ['dist/worker/main.js'],
  outfile: 'dist/worker/bundle.cjs',
  bundle: true,
  format: 'cjs',
  platform: 'node',
  banner: { js: BANNER },
  plugins: [keepPlaces],
});
