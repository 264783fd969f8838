import { basename, delimiter, dirname, relative, resolve } from 'node:path';
import { asInstalled, type CommandLine, shellLine } from '../report/shell-line.js';

const EXECUTORS = new Map([
  ['npm', ['npx']],
  ['pnpm', ['pnpm', 'exec']],
  ['yarn', ['yarn']],
  ['bun', ['bunx']],
]);

export interface Start {
  env: NodeJS.ProcessEnv;
  /** The file that Node was given, with its links unresolved. */
  script: string;
  cwd: string;
}

/**
 * Writes commands the way that this process was started, so that they work in its user's shell.
 * A file may be read on another machine, so one for a file never holds the path of the program.
 */
export function launcherFor(
  place: 'terminal' | 'file',
  start: Start = { env: process.env, script: process.argv[1] ?? '', cwd: process.cwd() },
): CommandLine {
  const { env, script, cwd } = start;
  const manager = env.npm_config_user_agent?.split('/')[0] ?? '';
  // This repository's own `pnpm bench`, which stands for `twinbench run`.
  if (manager === 'pnpm' && env.npm_lifecycle_event === 'bench' && basename(script) === 'bench.mjs')
    return ([, ...args]) => shellLine(['pnpm', 'bench', ...args]);

  const isInstalled = /[\\/]node_modules[\\/]/.test(script);
  // A package manager puts node_modules/.bin on the path only for its own children.
  const executor = isInstalled ? EXECUTORS.get(manager) : undefined;
  if (executor) {
    const words = /[\\/]pnpm[\\/]dlx[\\/]/.test(script) ? ['pnpm', 'dlx'] : executor;
    return (args) => changeOfFolder(start) + shellLine([...words, 'twinbench', ...args]);
  }
  if (place === 'file' || isGlobal(start)) return asInstalled;
  return (args) => shellLine(['node', relative(cwd, script), ...args]);
}

/** A package's script runs in the package's folder, and its paths are from there. */
function changeOfFolder({ env, cwd }: Start): string {
  const folder = relative(env.INIT_CWD ?? cwd, cwd);
  return folder && `${shellLine(['cd', folder.replace(/^-/, './-')])} && `;
}

function isGlobal({ env, script, cwd }: Start): boolean {
  const path = (env.PATH ?? '').split(delimiter).map((folder) => resolve(cwd, folder));
  const isLinkOnPath = basename(script) === 'twinbench' && path.includes(dirname(script));
  // pnpm's global commands, and all of them on Windows, are scripts that name the real file.
  return isLinkOnPath || /[\\/](global|npm)[\\/].*node_modules[\\/]/.test(script);
}
