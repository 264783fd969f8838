import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, delimiter, join } from 'node:path';
import { words } from '../native/toolchain.js';
import type { Language } from './languages.js';

/** A clang that was seen to compile and link the language for WASM. */
export interface Clang {
  command: string;
  /** What every call of it starts with. These may hold paths. */
  prefix: string[];
  target: string;
  version: string;
}

// One target, before and after its renaming. A system's C library is under either name.
const TARGETS = ['--target=wasm32-wasi', '--target=wasm32-wasip1'];
const USUAL_SDK = '/opt/wasi-sdk';
// Debian 12 and 13 and Ubuntu 24.04 all have it.
const PACKAGED_VERSION = '19';

/** Many machines have a clang without WASM's linker or libraries, so each one is tried out. */
export function findClang(language: Language, env: NodeJS.ProcessEnv): Clang | { missing: string } {
  const variable = ['WASM_CLANG', 'WASI_SDK_PATH'].find((name) => env[name]);
  const sysroot = env.WASI_SYSROOT ? [`--sysroot=${env.WASI_SYSROOT}`] : [];
  let incomplete: string | undefined;
  for (const [command = '', ...rest] of candidates(env)) {
    if (!command) continue;
    const asked = spawnSync(command, [...rest, '--version'], { env, encoding: 'utf8' });
    if (asked.status !== 0) continue;
    const version = asked.stdout.split(/\r?\n/)[0] as string;
    const prefix = [...rest, language.driverMode, ...sysroot];
    for (const target of TARGETS) {
      const clang = { command, prefix, target, version };
      const complaint = tryOut(clang, language, env);
      if (complaint === undefined) return clang;
      incomplete ??= `${basename(command)} cannot build ${language.name} for WASM (${complaint})`;
    }
  }
  if (variable && !incomplete) {
    return {
      missing: `${variable} is "${env[variable]}", which gives no clang that runs; fix it and rebuild`,
    };
  }
  const remedy = variable ? `complete it or change ${variable}` : howToInstall();
  return { missing: `${incomplete ?? 'no clang was found'}; ${remedy}, and rebuild` };
}

/** Commands, in the order to try them. A variable's choice is never replaced by another compiler. */
function candidates(env: NodeJS.ProcessEnv): string[][] {
  const { WASM_CLANG: chosen, WASI_SDK_PATH: sdk } = env;
  // It is either a path, which may hold spaces, or a command such as `ccache clang`.
  if (chosen) return [existsSync(chosen) ? [chosen] : words(chosen)];
  if (sdk) return [[join(sdk, 'bin', 'clang')]];
  const names = (env.PATH ?? '').split(delimiter).flatMap(namesIn);
  const numbered = [...new Set(names.filter((name) => /^clang-\d+$/.test(name)))];
  numbered.sort((a, b) => b.localeCompare(a, 'en', { numeric: true }));
  return ['clang', ...numbered, join(USUAL_SDK, 'bin', 'clang')].map((command) => [command]);
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** The first thing that goes wrong with a program that is known to be right, if anything does. */
function tryOut(clang: Clang, language: Language, env: NodeJS.ProcessEnv): string | undefined {
  const scratch = mkdtempSync(join(tmpdir(), 'twinbench-clang-'));
  try {
    const source = join(scratch, basename(language.entry));
    writeFileSync(source, language.probe);
    // With -Werror, a clang that deprecates the target's old name goes on to the new one.
    const args = [...clang.prefix, clang.target, ...language.flags, '-Werror', source];
    const output = ['-mexec-model=reactor', '-o', join(scratch, 'probe.wasm')];
    const run = spawnSync(clang.command, [...args, ...output], { env, encoding: 'utf8' });
    if (run.status === 0) return undefined;
    return /error: (.*)/.exec(run.stderr ?? '')?.[1]?.trim() ?? 'it failed on a test program';
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function howToInstall(): string {
  const sdk = 'unpack wasi-sdk and set WASI_SDK_PATH to it';
  if (!existsSync('/etc/debian_version')) return sdk;
  const packages = 'clang-N lld-N libclang-rt-N-dev-wasm32 libc++-N-dev-wasm32';
  return `run \`apt install ${packages.replaceAll('N', PACKAGED_VERSION)}\` or ${sdk}`;
}
