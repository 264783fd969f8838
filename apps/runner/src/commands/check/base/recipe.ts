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

/** Code can import from the `node_modules` of any package above it, so each may need an install. */
function stepsFor(folder: string, root: string): Step[] {
  const packages = upTo(folder, root).filter((one) => has(one, 'package.json'));
  const project =
    packages.find((one) => isWorkspace(one) || MANAGERS.some((kind) => isLocked(one, kind))) ??
    packages.find((one) => manifestOf(one).scripts?.build) ??
    packages[0];
  if (project === undefined) return [];

  const needsInstall = (one: string, index: number): boolean =>
    one === project || (hasDependencies(one) && !packages.slice(index + 1).some(isWorkspace));
  const installed = packages.filter(needsInstall).reverse();
  const outer = installed.slice(0, installed.indexOf(project));
  return [
    ...installed.map((cwd) => {
      const manager = managerOf(cwd, root);
      return { cwd, command: isLocked(cwd, manager) ? manager.lockedInstall : manager.install };
    }),
    ...outer.flatMap((cwd) => buildSteps(cwd, cwd, managerOf(cwd, root))),
    ...buildSteps(folder, project, managerOf(project, root)),
  ];
}

function buildSteps(folder: string, cwd: string, manager: Manager): Step[] {
  const builder = upTo(folder, cwd).findLast((one) => manifestOf(one).scripts?.build);
  const build = (one: string): Step => ({ cwd: one, command: `${manager.name} run build` });
  if (builder === cwd || !isWorkspace(cwd)) return builder ? [build(builder)] : [];
  if (manager.buildAll) return [{ cwd, command: manager.buildAll }];
  const builders = [...buildOrder(cwd), builder ?? cwd];
  return builders.filter((one) => manifestOf(one).scripts?.build).map(build);
}

/** A package that shows no sign of its manager has that of the nearest package above it. */
function managerOf(folder: string, root: string): Manager {
  const [nearest = NPM] = upTo(folder, root).flatMap((one) => {
    const named = `${manifestOf(one).packageManager}`.split('@')[0];
    return (
      MANAGERS.find(({ name }) => name === named) ??
      MANAGERS.find((kind) => isLocked(one, kind)) ??
      (has(one, 'pnpm-workspace.yaml') ? PNPM : [])
    );
  });
  return nearest;
}

/** Without a lock file, an install takes the versions of the day. */
export function isUnlockedInstall({ command, cwd }: Step): boolean {
  const [, name] = /\b(p?npm|yarn|bun) (i|install)\b/.exec(command) ?? [];
  const manager = MANAGERS.find((one) => one.name === name);
  return !!manager && !isLocked(cwd, manager) && (hasDependencies(cwd) || isWorkspace(cwd));
}

/** An install with no package to fetch and no script to run. It would still take a second. */
export function isIdleInstall({ command, cwd }: Step): boolean {
  const { scripts = {}, peerDependencies } = manifestOf(cwd);
  return (
    [NPM.install, NPM.lockedInstall].includes(command) &&
    !(hasDependencies(cwd) || peerDependencies || isWorkspace(cwd) || has(cwd, 'binding.gyp')) &&
    !Object.keys(scripts ?? {}).some((name) => /^(pre|post)?(install|prepare|publish)$/.test(name))
  );
}

function isLocked(folder: string, { lockFiles }: Manager): boolean {
  return lockFiles.some((name) => has(folder, name));
}

function hasDependencies(folder: string): boolean {
  const { dependencies, devDependencies, optionalDependencies } = manifestOf(folder);
  return Object.keys({ ...dependencies, ...devDependencies, ...optionalDependencies }).length > 0;
}

function has(folder: string, name: string): boolean {
  return existsSync(join(folder, name));
}

function isWorkspace(folder: string): boolean {
  return has(folder, 'pnpm-workspace.yaml') || manifestOf(folder).workspaces !== undefined;
}
