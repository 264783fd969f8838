import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { BuildError, SetupError } from '../build-error.js';
import { DEFINES, runCompiler, type Toolchain } from './toolchain.js';

// node-gyp copies Node's own settings, and MSVC's linker refuses those of Node 26, which are Clang's.
// node-gyp 13 drops them itself, but does not run on Node 20.
const WITHOUT_LTO = ['--enable-lto=false', '--enable-thin-lto=false'];

// MSBuild's own errors, such as a missing SDK or toolset, are numbered from 8000.
const MSBUILD_SETUP_ERROR = /error (MSB8\d{3}: .*)/;

/** `flags` are for MSVC. */
export function compileWithGyp(flags: string[], env: NodeJS.ProcessEnv): Toolchain['compile'] {
  return (source, includeDirs, output) => {
    // Beside the output, because gyp wants sources on the same drive as its project.
    const project = mkdtempSync(join(dirname(output), 'gyp-'));
    try {
      const target = {
        target_name: 'addon',
        sources: [relative(project, source)],
        include_dirs: includeDirs,
        defines: [...DEFINES, '_HAS_EXCEPTIONS=1'],
        'defines!': ['_HAS_EXCEPTIONS=0'],
        msvs_settings: { VCCLCompilerTool: { ExceptionHandling: 1, AdditionalOptions: flags } },
      };
      writeFileSync(join(project, 'binding.gyp'), JSON.stringify({ targets: [target] }));
      const gyp = createRequire(import.meta.url).resolve('node-gyp/bin/node-gyp.js');
      configure([gyp, 'configure', '--directory', project, ...WITHOUT_LTO], env);
      build([gyp, 'build', '--directory', project], env);
      copyFileSync(join(project, 'build/Release/addon.node'), output);
      return [source];
    } finally {
      rmSync(project, { recursive: true, force: true, maxRetries: 3 });
    }
  };
}

/** Finds Python, Visual Studio and Node's headers. It reads none of the code. */
function configure(args: string[], env: NodeJS.ProcessEnv): void {
  const { status, stderr } = spawnSync(process.execPath, args, { env, encoding: 'utf8' });
  if (status === 0) return;
  throw cannotSetUp(/ERR! stack \w*Error: (.*)/.exec(stderr)?.[1] ?? `exit code ${status}`);
}

function build(args: string[], env: NodeJS.ProcessEnv): void {
  try {
    runCompiler(process.execPath, args, env);
  } catch (error) {
    const cause = error instanceof BuildError && MSBUILD_SETUP_ERROR.exec(error.message)?.[1];
    throw cause ? cannotSetUp(cause) : error;
  }
}

function cannotSetUp(cause: string): SetupError {
  return new SetupError(
    `node-gyp cannot set up the compiler (${cause.trim()}); fix that and rebuild`,
  );
}
