import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Argument, Command } from 'commander';
import { BuildError } from './build-error.js';
import { buildClangWasm } from './clang/build.js';
import { LANGUAGES } from './clang/languages.js';
import { buildNative, NATIVE_ENTRY } from './native/build.js';
import type { NativeOutcome } from './recorded-build.js';
import { buildWasm, WASM_ENTRY } from './wasm.js';

const CLANG_ENTRIES = LANGUAGES.map(({ entry }) => entry);

const TARGETS = {
  wasm: { entries: [WASM_ENTRY], build: buildWasm },
  'wasm-clang': {
    entries: CLANG_ENTRIES,
    build: async (dir: string) => tellSkip('WASM build with clang', await buildClangWasm(dir)),
  },
  native: {
    entries: [NATIVE_ENTRY],
    build: async (dir: string) => tellSkip('Native build', await buildNative(dir)),
  },
};

type Target = keyof typeof TARGETS;

function tellSkip(what: string, outcome: NativeOutcome): void {
  if (outcome.status === 'skipped') console.error(`${what} skipped: ${outcome.reason}`);
}

async function build(target: Target | undefined, dir: string): Promise<void> {
  const all = Object.values(TARGETS);
  const present = all.filter(({ entries }) => entries.some((one) => existsSync(join(dir, one))));
  // Someone whose only WASM is from C or C++ means that one.
  const isClangsAlone = present.includes(TARGETS['wasm-clang']) && !present.includes(TARGETS.wasm);
  const meant = target === 'wasm' && isClangsAlone ? 'wasm-clang' : target;
  const chosen = meant ? [TARGETS[meant]] : present;
  if (chosen.length === 0) {
    const entries = all.flatMap((one) => one.entries).join(' nor ');
    throw new BuildError(`${dir} has neither ${entries}: nothing to build.`);
  }
  for (const one of chosen) await one.build(dir);
}

await new Command('twinbench-build')
  .description(
    `Compile ${WASM_ENTRY} to WASM, ${CLANG_ENTRIES.join(' or ')} to WASM with clang, and ${NATIVE_ENTRY} to a Node addon.`,
  )
  .addArgument(new Argument('[target]', 'build only this one').choices(Object.keys(TARGETS)))
  .option('--dir <folder>', "the kernel's folder", '.')
  .addHelpText(
    'after',
    '\nExamples:\n  CXX=clang++ twinbench-build native\n  WASI_SDK_PATH=~/wasi-sdk twinbench-build wasm-clang',
  )
  .exitOverride((error) => process.exit(error.exitCode === 0 ? 0 : 2))
  .action((target: Target | undefined, { dir }: { dir: string }) =>
    build(target, dir).catch((error: unknown) => {
      if (!(error instanceof BuildError)) throw error;
      console.error(error.message);
      process.exitCode = 1;
    }),
  )
  .parseAsync();
