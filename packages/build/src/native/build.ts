import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { BuildError } from '../build-error.js';
import { buildRecorded, type NativeOutcome } from '../recorded-build.js';
import { includeDirs } from './headers.js';
import { findPosixToolchain } from './posix.js';
import { prebuildFolder } from './prebuild-folder.js';
import { findWindowsToolchain } from './windows.js';

export const NATIVE_ENTRY = 'native/addon.cc';

/**
 * Compiles `native/addon.cc` in `dir` to `prebuilds/<platform>-<arch>/addon.node`. Without a
 * compiler it leaves the reason for the loader to give; code that does not compile throws.
 */
export async function buildNative(
  dir: string,
  env: NodeJS.ProcessEnv = process.env,
): Promise<NativeOutcome> {
  const source = resolve(dir, NATIVE_ENTRY);
  if (!existsSync(source))
    throw new BuildError(`${source} does not exist. It is the addon's entry.`);
  const addon = resolve(prebuildFolder(dir), 'addon.node');
  const search = process.platform === 'win32' ? findWindowsToolchain(env) : findPosixToolchain(env);
  if ('missing' in search) {
    const outcome = await buildRecorded(dir, addon, search);
    // The loader advises a rebuild for such an addon, so "up to date" would be no answer.
    return outcome.status === 'up-to-date' && !loads(addon, env)
      ? { status: 'skipped', reason: `${addon} does not load here, and ${search.missing}` }
      : outcome;
  }
  const includes = includeDirs(env);
  return buildRecorded(dir, addon, {
    ...search.toolchain,
    settings: [includes, env.LDFLAGS],
    compile: (output) => search.toolchain.compile(source, includes, output),
  });
}

function loads(addon: string, env: NodeJS.ProcessEnv): boolean {
  return (
    spawnSync(process.execPath, ['-e', 'require(process.argv[1])', addon], { env }).status === 0
  );
}
