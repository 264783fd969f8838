import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const MANAGERS = ['pnpm', 'yarn'];

/**
 * Makes `pnpm` and `yarn` run through corepack where they are not installed. They go at the end of
 * the path, and not into each command, because a project's scripts call its package manager too.
 */
export function withCorepack(env: NodeJS.ProcessEnv, folder: string): NodeJS.ProcessEnv {
  const name = Object.keys(env).find((one) => /^PATH$/i.test(one)) ?? 'PATH';
  const path = env[name]?.split(delimiter) ?? [];
  if (!path.some((one) => existsSync(join(one, 'corepack')))) return env;
  mkdirSync(folder, { recursive: true });
  for (const manager of MANAGERS) {
    const launcher = join(folder, manager);
    writeFileSync(launcher, `#!/bin/sh\nexec corepack ${manager} "$@"\n`, { mode: 0o755 });
    writeFileSync(`${launcher}.cmd`, `@corepack ${manager} %*\r\n`);
  }
  return { ...env, [name]: [...path, folder].join(delimiter) };
}
