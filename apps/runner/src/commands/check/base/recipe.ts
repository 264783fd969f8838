import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { manifestOf } from '../../../system/manifest.js';
import { upTo } from '../paths.js';
import { buildOrder } from './build-order.js';

export interface Step {
  command: string;
  cwd: string;
}

interface Manager {
  name: string;
  lockFiles: string[];
  lockedInstall: string;
  install: string;
  /** For a workspace whose root has no build script. npm's own way ignores what depends on what. */
  buildAll?: string;
}

const NPM: Manager = {
  name: 'npm',
  lockFiles: ['package-lock.json', 'npm-shrinkwrap.json'],
  lockedInstall: 'npm ci --no-audit --no-fund',
  install: 'npm install --no-audit --no-fund',
};
const PNPM: Manager = {
  name: 'pnpm',
  lockFiles: ['pnpm-lock.yaml'],
  lockedInstall: 'pnpm install --frozen-lockfile',
  install: 'pnpm install --no-frozen-lockfile',
  buildAll: 'pnpm --recursive --if-present run build',
};
const MANAGERS: Manager[] = [
  PNPM,
  // Yarn's major versions share no flag for a locked install.
  {
    name: 'yarn',
    lockFiles: ['yarn.lock'],
    lockedInstall: 'yarn install',
    install: 'yarn install',
  },
  {
    name: 'bun',
    lockFiles: ['bun.lock', 'bun.lockb'],
    lockedInstall: 'bun install --frozen-lockfile',
    install: 'bun install',
  },
  NPM,
];

/** How to install and build the projects that hold these folders, none of which is above `root`. */
export function defaultSteps(folders: string[], root: string): Step[] {
  const steps = folders.flatMap((folder) => stepsFor(folder, root));
  return [...new Map(steps.map((step) => [`${step.cwd}\0${step.command}`, step])).values()];
}

function stepsFor(folder: string, root: string): Step[] {
  const packages = upTo(folder, root).filter((one) => has(one, 'package.json'));
  const isLocked = (one: string, { lockFiles }: Manager): boolean =>
    lockFiles.some((name) => has(one, name));
  const cwd =
    packages.find((one) => isWorkspace(one) || MANAGERS.some((kind) => isLocked(one, kind))) ??
    packages.find((one) => manifestOf(one).scripts?.build) ??
    packages[0];
  if (cwd === undefined) return [];

  const named = `${manifestOf(cwd).packageManager}`.split('@')[0];
  const manager =
    MANAGERS.find(({ name }) => name === named) ??
    MANAGERS.find((kind) => isLocked(cwd, kind)) ??
    (has(cwd, 'pnpm-workspace.yaml') ? PNPM : NPM);
  const install = {
    cwd,
    command: isLocked(cwd, manager) ? manager.lockedInstall : manager.install,
  };

  const builder = upTo(folder, cwd).findLast((one) => manifestOf(one).scripts?.build);
  const build = (one: string): Step => ({ cwd: one, command: `${manager.name} run build` });
  if (builder === cwd || !isWorkspace(cwd)) return builder ? [install, build(builder)] : [install];
  if (manager.buildAll) return [install, { cwd, command: manager.buildAll }];
  const builders = [...buildOrder(cwd), builder ?? cwd];
  return [install, ...builders.filter((one) => manifestOf(one).scripts?.build).map(build)];
}

function has(folder: string, name: string): boolean {
  return existsSync(join(folder, name));
}

function isWorkspace(folder: string): boolean {
  return has(folder, 'pnpm-workspace.yaml') || manifestOf(folder).workspaces !== undefined;
}
