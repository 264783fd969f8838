import { spawnSync } from 'node:child_process';
import { BuildError } from '../build-error.js';

export interface Toolchain {
  /** The compiler's name and version. */
  compiler: string;
  flags: string[];
  /** Gives the files that it read, system headers aside, as far as it can tell. */
  compile(source: string, includeDirs: string[], output: string): string[];
}

export type ToolchainSearch = { toolchain: Toolchain } | { missing: string };

export const DEFINES = [
  'NAPI_VERSION=8',
  'NAPI_CPP_EXCEPTIONS',
  'NODE_ADDON_API_DISABLE_DEPRECATED',
];

export function warningsAreErrors(env: NodeJS.ProcessEnv): boolean {
  return !['', '0', 'false'].includes(env.CI ?? '');
}

export function words(text: string | undefined): string[] {
  return text?.split(/\s+/).filter(Boolean) ?? [];
}

export function runCompiler(
  command: string,
  args: string[],
  env: NodeJS.ProcessEnv,
  failure = 'The C++ code did not compile.',
): void {
  const run = spawnSync(command, args, { env, encoding: 'utf8', maxBuffer: 2 ** 28 });
  const output = run.error ? `${run.error.message}\n` : run.stdout + run.stderr;
  if (run.status !== 0) throw new BuildError(output + failure);
  process.stderr.write(output);
}
