// Bundles the pages' scripts and style into the files that report/html/document.ts embeds.
import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { licencesOf } from './licences.mjs';

const pageFolder = fileURLToPath(new URL('../page', import.meta.url));
const outdir = join(pageFolder, '../dist/report/html/assets');

const { outputFiles, metafile } = await build({
  absWorkingDir: pageFolder,
  entryPoints: { result: 'result/main.ts', history: 'history/main.ts', page: 'styles/page.css' },
  // The timer's entry point loads an addon, and a page needs only this function of it.
  alias: {
    '@twinbench/timer': fileURLToPath(
      new URL('format-duration.js', import.meta.resolve('@twinbench/timer')),
    ),
  },
  // The flame graph's own style is replaced by styles/profiles.css.
  plugins: [
    {
      name: 'no-library-style',
      setup: ({ onLoad }) =>
        onLoad({ filter: /d3-flamegraph\.css$/ }, () => ({ contents: '', loader: 'js' })),
    },
  ],
  bundle: true,
  minify: true,
  format: 'iife',
  target: 'es2023',
  legalComments: 'none',
  metafile: true,
  write: false,
  outdir,
});

/** Every page is a copy of its libraries' code, and so carries their licences. */
function notices(inputs) {
  const text = licencesOf(inputs, pageFolder);
  return text && `/*!\n${text.replaceAll('*/', '* /')}\n*/\n`;
}

mkdirSync(outdir, { recursive: true });
for (const { path, text } of outputFiles) {
  const [, { inputs }] = Object.entries(metafile.outputs).find(
    ([output]) => basename(output) === basename(path),
  );
  const whole = notices(inputs) + text;
  if (/<!--|<\/script|<\/style/i.test(whole))
    throw new Error(`${basename(path)} holds markup that would end its element in the page.`);
  writeFileSync(path, whole);
}
