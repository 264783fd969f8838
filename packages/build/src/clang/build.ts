import { copyFileSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { BuildError } from '../build-error.js';
import { parseDepfile } from '../depfile.js';
import { runCompiler, warningsAreErrors, words } from '../native/toolchain.js';
import { buildRecorded, type NativeOutcome } from '../recorded-build.js';
import { findClang } from './find.js';
import { LANGUAGES, type Language } from './languages.js';

// The features that AssemblyScript's modules use too.
const FEATURES = ['-msimd128', '-mbulk-memory', '-msign-ext', '-mnontrapping-fptoint'];

const LINK_FLAGS = [
  // A library with no `main`. `loadWasm` runs its constructors.
  '-mexec-model=reactor',
  // The C library's debugging data holds paths. The functions' names stay.
  '-Wl,--strip-debug',
  // By default the stack has 64 KiB, and overflows into the program's data without a trap.
  '-Wl,--stack-first,-z,stack-size=1048576',
];

/**
 * Compiles `native/wasm.cc` or `native/wasm.c` in `dir` to `wasm/clang/kernel.wasm`. Without a
 * complete clang it leaves the reason for the loader to give; code that does not compile throws.
 */
export async function buildClangWasm(
  dir: string,
  env: NodeJS.ProcessEnv = process.env,
): Promise<NativeOutcome> {
  const language = languageOf(dir);
  const module = resolve(dir, 'wasm/clang/kernel.wasm');
  const clang = findClang(language, env);
  if ('missing' in clang) return buildRecorded(dir, module, clang);

  const compileFlags = [
    ...[...language.flags, '-O3', ...FEATURES],
    ...['-Wall', '-Wextra', '-Wshadow', ...(warningsAreErrors(env) ? ['-Werror'] : [])],
    ...words(env.WASM_CFLAGS),
  ];
  const linkFlags = [...LINK_FLAGS, ...words(env.WASM_LDFLAGS)];
  const run = (failure: string, ...args: string[]): void =>
    runCompiler(clang.command, [...clang.prefix, clang.target, ...args], env, failure);

  function compile(output: string): string[] {
    const scratch = mkdtempSync(join(tmpdir(), 'twinbench-clang-'));
    const object = join(scratch, 'kernel.o');
    const depfile = join(scratch, 'kernel.d');
    // The linker writes this file's name into the module.
    const linked = join(scratch, 'kernel.wasm');
    try {
      run(
        `${language.entry} did not compile for WASM.`,
        ...[...compileFlags, `-ffile-prefix-map=${resolve(dir)}=.`],
        ...['-c', resolve(dir, language.entry), '-o', object],
        ...['-MMD', '-MT', 'kernel', '-MF', depfile],
      );
      // Linking is a step of its own, with no -O. With one, clang runs any wasm-opt that is on the
      // PATH, as AssemblyScript's is under npm, which changes the code and drops the names.
      run(`${language.entry} did not link for WASM.`, object, ...linkFlags, '-o', linked);
      requireExports(linked, language);
      copyFileSync(linked, output);
      return parseDepfile(readFileSync(depfile, 'utf8'));
    } finally {
      rmSync(scratch, { recursive: true, force: true });
    }
  }

  const flags = [clang.target, ...compileFlags, ...linkFlags];
  return buildRecorded(dir, module, { compiler: clang.version, flags, settings: clang, compile });
}

function languageOf(dir: string): Language {
  const [found, other] = LANGUAGES.filter(({ entry }) => existsSync(join(dir, entry)));
  const entries = LANGUAGES.map(({ entry }) => entry);
  if (!found) {
    throw new BuildError(`${dir} has neither ${entries.join(' nor ')}. One is the module's entry.`);
  }
  if (other) {
    throw new BuildError(`${dir} has both ${entries.join(' and ')}. Keep one as the entry.`);
  }
  return found;
}

/** The linker drops all that is not exported, and is content to leave nothing. */
function requireExports(file: string, { entry }: Language): void {
  const bytes = readFileSync(file);
  // The user's flags may ask for a feature that only another engine has.
  if (!WebAssembly.validate(bytes)) return;
  const exported = WebAssembly.Module.exports(new WebAssembly.Module(bytes));
  if (exported.some(({ kind, name }) => kind === 'function' && name !== '_initialize')) return;
  throw new BuildError(
    `${entry} exports no function. Put __attribute__((export_name("name"))) before each one that JavaScript calls.`,
  );
}
