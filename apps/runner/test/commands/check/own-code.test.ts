import { existsSync, mkdirSync, readFileSync, symlinkSync, utimesSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { library, QUICK, repository, SIMPLE, suite } from './repository.js';

/** A WASM module whose `value()` gives a number below 64. */
const wasm = (value) =>
  Buffer.from(
    `0061736d010000000105016000017f030201000709010576616c756500000a0601040041${value.toString(16).padStart(2, '0')}0b`,
    'hex',
  );

/** Each side's output, which the check shows when they differ. */
const outputs = ({ result, stderr }) =>
  /returned (.*), but .* returned (.*)\./.exec(result?.cases[0].variants[1].message)?.slice(1) ??
  stderr;

const giving = (imports, value) =>
  `${imports}\nexport default { name: 'a', variants: { js: () => () => ${value} } };`;

test('each side loads its own workspace packages, build, aliases, WASM and data', () => {
  const sources = (n) => ({
    'app/packages/lib/source.txt': `export default ${n};`,
    'app/src/aliased.ts': `export default ${n} as number;`,
    'app/kernel.wasm': wasm(n),
    'app/data.txt': `${n}`,
  });
  const user = repository({
    ...sources(1),
    'app/package.json': JSON.stringify({ workspaces: ['packages/*'] }),
    'app/tsconfig.json': JSON.stringify({ compilerOptions: { paths: { '~/*': ['./src/*'] } } }),
    'app/packages/lib/package.json': JSON.stringify({
      name: 'lib',
      version: '1.0.0',
      exports: './dist/index.mjs',
      scripts: { build: "node -e \"fs.cpSync('source.txt', 'dist/index.mjs')\"" },
    }),
  });
  user.write({
    ...sources(2),
    'app/packages/lib/dist/index.mjs': 'export default 2;',
    'app/a.bench.ts': giving(
      `import { readFileSync } from 'node:fs';
      import built from 'lib';
      import aliased from '~/aliased';
      const bytes = readFileSync(new URL('./kernel.wasm', import.meta.url));
      const { value } = new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports;
      const data = Number(readFileSync('app/data.txt', 'utf8'));`,
      '[built, aliased, value(), data]',
    ),
  });
  mkdirSync(user.path('app/node_modules'));
  symlinkSync(user.path('app/packages/lib'), user.path('app/node_modules/lib'), 'junction');

  const run = user.check(QUICK, { npm_config_offline: 'true' });
  expect(outputs(run)).toEqual(['[ 2, 2, 2, 2 ]', '[ 1, 1, 1, 1 ]']);
  expect(user.leftovers()).toEqual([]);
});

test("the NODE_PATH that pnpm's launchers set leads the base to its own packages", () => {
  const user = repository({
    'hoisted/lib.js': 'module.exports = 1;',
    'a.bench.cjs': "module.exports = { name: 'a', variants: { js: () => () => require('lib') } };",
  });
  user.write({ 'hoisted/lib.js': 'module.exports = 2;' });
  expect(outputs(user.check(QUICK, { NODE_PATH: user.path('hoisted') }))).toEqual(['2', '1']);
});

const ADDON = new URL(
  `../../../../../packages/memset-bench/prebuilds/${process.platform}-${process.arch}/addon.node`,
  import.meta.url,
);

test.for([
  ['lib.mjs', (path) => `await import('${pathToFileURL(path)}')`],
  ['kernel.wasm', (path) => `readFileSync(${JSON.stringify(path)})`],
  ['addon.node', (path) => `process.dlopen({ exports: {} }, ${JSON.stringify(path)})`],
])("a base that loads the working tree's %s is refused", ([name, load], { skip }) => {
  skip(name === 'addon.node' && !existsSync(ADDON) && !process.env.CI, 'no addon was built');
  const user = repository({ ...SIMPLE, 'kernel.wasm': wasm(1) });
  if (name === 'addon.node') user.write({ [name]: readFileSync(ADDON) });
  user.write({
    'a.bench.mjs': giving(`import { readFileSync } from 'node:fs'; ${load(user.path(name))};`, 1),
  });
  const { status, stderr } = user.check();
  expect(status).toBe(2);
  expect(stderr).toContain(`the base loaded ${name} from the working tree`);
});

test("both sides run the working tree's suite and its new helpers; a changed one needs --share", () => {
  const user = repository({
    'bench/a.bench.mjs': giving('', "'the old suite'"),
    'bench/size.mjs': 'export default 1;',
  });
  user.write({
    'bench/a.bench.mjs': giving(
      "import size from './size.mjs'; import added from './added.mjs';",
      '[size, added]',
    ),
    'bench/size.mjs': 'export default 2;',
    'bench/added.mjs': 'export default 7;',
  });
  const unshared = user.check();
  expect(outputs(unshared)).toEqual(['[ 2, 7 ]', '[ 1, 7 ]']);
  expect(unshared.stderr).toContain('add --share bench/size.mjs');

  const shared = user.check([...QUICK, '--share', 'bench']);
  expect(shared.result.cases[0].variants.map(({ status }) => status)).toEqual(['ok', 'ok']);
  expect(shared.stderr).not.toContain('--share');
});

test('a source that changed after the working tree was built gets a warning', () => {
  const user = repository({
    'src/lib.js': library(2_000),
    'a.bench.mjs': suite('a', './dist/lib.mjs'),
  });
  const check = () =>
    user.check([...QUICK, '--prepare', "node -e \"fs.cpSync('src/lib.js', 'dist/lib.mjs')\""]);
  user.write({ 'src/lib.js': library(2_001), 'dist/lib.mjs': library(2_001) });
  expect(check().stderr).not.toContain('Warning');
  utimesSync(user.path('dist/lib.mjs'), 1, 1);
  expect(check().stderr).toContain('src/lib.js changed after the working tree was built');
});

test("the base gets its own commit of a submodule, and the repository's filters", () => {
  const module = repository({ 'value.mjs': 'export default 1;' });
  const user = repository({
    '.gitattributes': 'stored.mjs filter=store',
    'stored.mjs': 'export default POINTER;',
    'a.bench.mjs': giving(
      "import value from './sub/value.mjs'; import stored from './stored.mjs';",
      '[value, stored]',
    ),
  });
  user.git('-c', 'protocol.file.allow=always', 'submodule', 'add', module.dir, 'sub');
  user.commit();
  user.git('config', 'filter.store.smudge', 'sed s/POINTER/1/');
  user.write({ 'sub/value.mjs': 'export default 2;', 'stored.mjs': 'export default 2;' });
  expect(outputs(user.check())).toEqual(['[ 2, 2 ]', '[ 1, 1 ]']);
});
