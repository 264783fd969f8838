// Every trial starts a worker for each variant, and loading its forty modules one by one took a
// third of that. What a worker always needs becomes one CommonJS file. Its dynamic imports, which
// only a case's first trial makes, stay files of their own.
import { readFileSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { build } from 'esbuild';

const FOLDER = resolve('dist/worker');
const fromBundle = (path) => `./${relative(FOLDER, path).replaceAll(sep, '/')}`;

/** Source for the URL that a file has outside the bundle. A package finds its addon by that. */
function urlOf(path) {
  const [, name] = /packages[\\/](\w+)[\\/]dist/.exec(relative('.', path)) ?? [];
  const file = name
    ? `require.resolve('@twinbench/${name}')`
    : `require('node:path').join(__dirname, '${fromBundle(path)}')`;
  return `require('node:url').pathToFileURL(${file}).href`;
}

const keepPlaces = {
  name: 'keep-places',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) =>
      kind === 'dynamic-import'
        ? { path: fromBundle(resolve(resolveDir, path)), external: true }
        : undefined,
    );
    onLoad({ filter: /\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replaceAll('import.meta.url', urlOf(path)),
    }));
  },
};

await build({
  entryPoints: ['dist/worker/main.js'],
  outfile: 'dist/worker/bundle.cjs',
  bundle: true,
  format: 'cjs',
  platform: 'node',
  banner: { js: "'use strict';" },
  logOverride: { 'require-resolve-not-external': 'silent' },
  plugins: [keepPlaces],
});
