// All that a build is known to depend on. A needless rebuild costs a minute and a stale one gives a
// wrong answer, so whatever is in doubt goes into the key.

import { existsSync, readdirSync, statSync } from 'node:fs';
import { cpus, homedir, release } from 'node:os';
import { basename, delimiter, isAbsolute, join, relative } from 'node:path';
import { VERSION } from '../../../../model/version.js';
import { git, withoutRepository } from '../../../../system/git.js';
import type { Roots } from '../../paths.js';
import { digestOf, digestOfFolder } from '../digest.js';
import { isUnlockedInstall, type Step } from '../recipe.js';

const WORKING_TREE_VARIABLE = 'TWINBENCH_WORKING_TREE';
// These differ from one terminal, login or CI job to the next, and say nothing of how to build.
const INCIDENTAL = new RegExp(
  `^(${[
    '_|(OLD)?PWD|INIT_CWD|SHLVL|COLUMNS|LINES|(NO|FORCE)_COLOR|COLORTERM|TMPDIR|TE?MP',
    '(TERM|TMUX|SSH_|VSCODE_|ITERM_|KITTY_|WEZTERM_|ALACRITTY_|GNOME_|KONSOLE_|WT_|XDG_SESSION_|DBUS_).*',
    'STY|WINDOW(ID)?|DISPLAY|GPG_TTY|SECURITYSESSIONID|STARSHIP_SESSION_KEY|INVOCATION_ID|JOURNAL_STREAM',
    'npm_(command|lifecycle_.*)|TWINBENCH_(LOCK|CACHE)_DIR',
    'GITHUB_(RUN_.*|ACTION|OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)|RUNNER_TRACKING_ID',
  ].join('|')})$`,
  'i',
);
// rustup replaces a compiler without touching its launcher on the path.
const HOME_SETTINGS = [
  '.npmrc',
  '.yarnrc',
  '.yarnrc.yml',
  '.bunfig.toml',
  '.config/pnpm/rc',
  '.cargo/config.toml',
  '.rustup/settings.toml',
  '.rustup/update-hashes',
];

/**
 * Absent if the build has an input that no key could cover: the registry's versions of the day, or
 * the working tree.
 *
 * @param roots with the commit checked out, and not yet built
 * @param areGiven the steps are the user's, and so may run any script in the commit
 */
export function cacheKey(
  sha: string,
  { tree, base }: Roots,
  steps: Step[],
  areGiven: boolean,
): string | undefined {
  const commands = steps.map(({ command }) => command).join('\n');
  if (steps.some(isUnlockedInstall)) return undefined;
  if (commands.includes(WORKING_TREE_VARIABLE) || commands.includes(tree)) return undefined;
  let readsTree = false;
  // The files as they were written cover submodules, lock files, filters and line endings.
  const files = digestOfFolder(base, (path, bytes) => {
    if (areGiven || basename(path) === 'package.json')
      readsTree ||= bytes.includes(WORKING_TREE_VARIABLE);
  });
  if (readsTree) return undefined;

  const env = withoutRepository(process.env);
  const words = commands.split(/"([^"]*)"|'([^']*)'|[\s=;&|<>()]+/).filter(Boolean);
  return digestOf({
    project: [tree, sha, files],
    // For builds that take their version from `git describe`.
    history: [
      git(['for-each-ref', '--merged=HEAD', 'refs/tags'], { cwd: base, env }),
      existsSync(join(base, '.git', 'shallow')),
    ],
    steps: steps.map(({ command, cwd }) => [command, relative(base, cwd)]),
    namedFiles: words.filter((word) => isAbsolute(word)).map(stampOf),
    node: [VERSION, process.execPath, process.versions],
    machine: [process.platform, process.arch, release(), cpus()[0]?.model],
    environment: Object.entries(env)
      .filter(([name]) => !INCIDENTAL.test(name))
      .sort(),
    programs: (process.env.PATH ?? '')
      .split(delimiter)
      // The base installs its own, and each build of the working tree may touch these.
      .filter((folder) => isAbsolute(folder) && basename(folder) !== '.bin')
      .map(stampsIn),
    settings: HOME_SETTINGS.map((name) => stampsIn(join(homedir(), name))),
  });
}

function stampOf(path: string): unknown {
  try {
    const stats = statSync(path);
    return stats.isFile() && [path, stats.size, stats.mtimeMs];
  } catch {
    return false;
  }
}

/** Of a file, or of those in a folder. */
function stampsIn(path: string): unknown {
  try {
    return readdirSync(path)
      .sort()
      .map((name) => stampOf(join(path, name)));
  } catch {
    return stampOf(path);
  }
}
