// Finding and linking hundreds of modules took most of the command's start. They become one CommonJS
// file, in which a module behind a dynamic import still runs only when it is asked for. The library
// and the tests use the separate files.
import { readFileSync, writeFileSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { build } from 'esbuild';
import { licencesOf } from './licences.mjs';

const FOLDER = resolve('dist/commands');

// In the bundle, this gives a module the URL that it has outside. For another package's module it
// gives the package's entry point, by which the package finds its addon.
const BANNER = `'use strict';
const unbundledUrl = (id) => require('node:url').pathToFileURL(require.resolve(id)).href;`;

function idOf(path) {
  const [, name] = /^packages[\\/]([\w-]+)/.exec(relative('../..', path)) ?? [];
  return name ? `@twinbench/${name}` : `./${relative(FOLDER, path).replaceAll(sep, '/')}`;
}

const keepPlaces = {
  name: 'keep-places',
  setup({ onLoad }) {
    onLoad({ filter: /\.js$/ }, ({ path }) => {
      const source = readFileSync(path, 'utf8');
      if (!source.includes('import.meta.url')) return undefined;
      return { contents: `const moduleUrl = unbundledUrl('${idOf(path)}'); ${source}` };
    });
  },
};

const { metafile } = await build({
  entryPoints: ['dist/commands/main.js'],
  outfile: 'dist/commands/bundle.cjs',
  bundle: true,
  format: 'cjs',
  platform: 'node',
  // Names stay, for the sake of stack traces.
  minifyWhitespace: true,
  lineLimit: 200,
  // These are large and seldom needed. The kernels must also match the binaries installed with them.
  external: ['tar', 'tinyglobby', 'csv-stringify', '@twinbench/*-bench'],
  banner: { js: BANNER },
  define: { 'import.meta.url': 'moduleUrl' },
  plugins: [keepPlaces],
  metafile: true,
});
const [{ inputs }] = Object.values(metafile.outputs);
writeFileSync('dist/commands/bundle.LICENSE.txt', `${licencesOf(inputs, '.')}\n`);
