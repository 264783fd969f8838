import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { parseDepfile } from '../depfile.js';
import {
  DEFINES,
  runCompiler,
  type ToolchainSearch,
  warningsAreErrors,
  words,
} from './toolchain.js';

export const COMPILE_FLAGS = [
  ...['-std=c++17', '-O3', '-fPIC', '-fvisibility=hidden', '-pthread'],
  // Without this, a hot loop's speed depends on the size of the unrelated code before it.
  ...['-falign-functions=64', '-falign-loops=32'],
  ...['-Wall', '-Wextra', '-Wshadow'],
  ...DEFINES.map((define) => `-D${define}`),
];

/**
 * GCC or Clang, called directly: an addon is one translation unit, so this needs neither make nor
 * Python. There is no `-march`, because an addon must run on any CPU of its architecture.
 */
export function findPosixToolchain(env: NodeJS.ProcessEnv): ToolchainSearch {
  const flags = [
    ...COMPILE_FLAGS,
    '-shared',
    ...(warningsAreErrors(env) ? ['-Werror'] : []),
    ...(process.platform === 'darwin' ? ['-undefined', 'dynamic_lookup'] : []),
    ...words(env.CXXFLAGS),
  ];
  for (const candidate of env.CXX ? [env.CXX] : ['c++', 'g++', 'clang++']) {
    // CXX is either a path, which may hold spaces, or a command such as `ccache g++`.
    const [command = '', ...prefix] = existsSync(candidate) ? [candidate] : words(candidate);
    if (!command) continue;
    const probe = spawnSync(command, [...prefix, '--version'], { env, encoding: 'utf8' });
    if (probe.status !== 0) continue;
    const compile = (source: string, includeDirs: string[], output: string): string[] => {
      const includes = includeDirs.flatMap((dir) => ['-isystem', dir]);
      const args = [...prefix, ...flags, ...includes, source, '-o', output, ...words(env.LDFLAGS)];
      const depfile = `${output}.d`;
      try {
        runCompiler(command, [...args, '-MMD', '-MT', 'addon', '-MF', depfile], env);
        return parseDepfile(readFileSync(depfile, 'utf8'));
      } finally {
        rmSync(depfile, { force: true });
      }
    };
    return { toolchain: { compiler: probe.stdout.split('\n')[0] ?? command, flags, compile } };
  }
  if (env.CXX) return { missing: `CXX is "${env.CXX}", which does not run; fix it and rebuild` };
  const install = process.platform === 'darwin' ? 'run `xcode-select --install`' : 'install g++';
  return { missing: `no C++ compiler was found; ${install} and rebuild` };
}
