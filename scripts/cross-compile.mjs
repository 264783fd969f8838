// Compiles every package's addon for the systems that this one is not, with warnings as errors.
// Arguments pick targets. One whose compiler is missing is skipped, and fails under CI=true.
import { execFile, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { COMPILE_FLAGS } from '../packages/build/dist/native/posix.js';
import { warningsAreErrors } from '../packages/build/dist/native/toolchain.js';
import { symbolFaults } from './linux-symbols.mjs';
import { ROOT, WITH_ADDONS } from './workspace.mjs';

const run = promisify(execFile);
const require = createRequire(join(ROOT, 'packages/build/package.json'));
const headers = require('node-api-headers');
const INCLUDES = [dirname(require.resolve('node-addon-api')), headers.include_dir];
const OUT = join(ROOT, 'dist/cross');
const MINGW = 'x86_64-w64-mingw32';
// Unlike Clang itself, zig forbids 512-bit registers even to a function that asks for AVX-512.
const WIDE_VECTORS = '-mcpu=baseline+evex512';

// Not linked: zig would first spend a minute on each target's C++ library, and these systems
// leave an addon's undefined symbols to the loader.
const withZig = (triple, ...options) => ({
  command: ['zig', 'c++', '-target', triple, ...options],
  from: "conda-forge's zig",
  ending: async () => ['-c'],
});

const TARGETS = {
  'win32-x64': {
    command: [`${MINGW}-g++-posix`],
    from: "Debian's g++-mingw-w64-x86-64-posix",
    ending: async (folder) => ['-shared', '-static', await nodeImportLibrary(folder)],
  },
  'darwin-arm64': withZig('aarch64-macos.11.0'),
  'darwin-x64': withZig('x86_64-macos.11.0', WIDE_VECTORS),
  'linux-x64-musl': withZig('x86_64-linux-musl', WIDE_VECTORS),
  // As .github/workflows/prebuilds.yml builds it.
  'linux-x64': {
    command: ['x86_64-conda-linux-gnu-g++'],
    from: "conda-forge's gxx_impl_linux-64=12 and sysroot_linux-64=2.28",
    ending: async () => [
      '-shared',
      ...['-static-libstdc++', '-static-libgcc', '-Wl,--exclude-libs,ALL', '-ldl'],
    ],
    check: symbolFaults,
  },
};

/** Node-API, and the one function of libuv's that the lock calls. */
async function nodeImportLibrary(folder) {
  const [definitions, library] = [join(folder, 'node.def'), join(folder, 'libnode.a')];
  const nodeApi = readFileSync(headers.def_paths.node_api_def, 'utf8');
  writeFileSync(definitions, `${nodeApi}\nuv_get_osfhandle\n`);
  await run(`${MINGW}-dlltool`, ['-d', definitions, '-l', library], { cwd: folder });
  return library;
}

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

async function jobsFor(target) {
  const {
    command: [compiler, ...options],
    from,
    ending,
    check,
  } = TARGETS[target];
  if (spawnSync(compiler, [...options, '--version']).status !== 0) {
    const message = `${target} was not compiled: ${compiler} is missing. Install ${from}.`;
    (warningsAreErrors(process.env) ? fail : console.log)(message);
    return [];
  }
  const folder = join(OUT, target);
  mkdirSync(folder, { recursive: true });
  // Optimising would take several times as long.
  const flags = [...options, ...COMPILE_FLAGS, '-Werror', '-O0'];
  const includes = INCLUDES.flatMap((dir) => ['-isystem', dir]);
  const last = await ending(folder);
  return WITH_ADDONS.map(({ name, dir }) => async () => {
    const output = join(folder, `${basename(dir)}.${last.includes('-c') ? 'o' : 'node'}`);
    const source = join(dir, 'native/addon.cc');
    try {
      await run(compiler, [...flags, ...includes, source, '-o', output, ...last]);
    } catch (error) {
      return fail(`${error.stderr}${name} does not compile for ${target}.`);
    }
    const faults = check?.(output, target) ?? [];
    for (const fault of faults) fail(`${name} for ${target} ${fault}.`);
    if (faults.length === 0) console.log(`${name} compiles for ${target}.`);
  });
}

const jobs = [];
for (const target of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(TARGETS)) {
  if (Object.hasOwn(TARGETS, target)) jobs.push(...(await jobsFor(target)));
  else fail(`${target} is no target. Choose from ${Object.keys(TARGETS).join(', ')}.`);
}
await Promise.all(
  Array.from({ length: availableParallelism() }, async () => {
    while (jobs.length > 0) await jobs.shift()();
  }),
);
