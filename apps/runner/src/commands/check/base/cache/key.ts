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
// Tools read these without being told their names.
const BUILD_FILE =
  /^(package\.json|(gnu)?makefile|CMakeLists\.txt|build\.rs|.*\.(gyp|config\.\w+))$/i;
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
  const namingTree: string[] = [];
  let manifests = '';
  // The files as they were written cover submodules, lock files, filters and line endings.
  const files = digestOfFolder(base, (path, bytes) => {
    if (basename(path) === 'package.json') manifests += bytes;
    if (bytes.includes(WORKING_TREE_VARIABLE)) namingTree.push(basename(path));
  });
  const mayRun = (file: string): boolean =>
    areGiven || BUILD_FILE.test(file) || manifests.includes(file);
  if (namingTree.some(mayRun)) return undefined;

  const env = withoutRepository(process.env);
  const settings = Object.entries(env).filter(([name]) => !INCIDENTAL.test(name));
  return digestOf({
    project: [tree, sha, files],
    // For builds that take their version from `git describe`.
    history: [
      git(['for-each-ref', '--merged=HEAD', 'refs/tags'], { cwd: base, env }),
      existsSync(join(base, '.git', 'shallow')),
    ],
    steps: steps.map(({ command, cwd }) => [command, relative(base, cwd)]),
    namedFiles: pathsIn(commands, env).map(stampOf),
    // Such as CC. Other files that variables name, such as a shell's history, change all the time.
    namedPrograms: settings
      .map(([, value = '']) => isProgram(value) && stampOf(value))
      .filter(Boolean)
      .sort(),
    node: [VERSION, process.execPath, process.versions],
    machine: [process.platform, process.arch, release(), cpus()[0]?.model],
    environment: settings.toSorted(),
    programs: (process.env.PATH ?? '')
      .split(delimiter)
      // The base installs its own, and each build of the working tree may touch these.
      .filter((folder) => isAbsolute(folder) && basename(folder) !== '.bin')
      .map(stampsIn),
    settings: HOME_SETTINGS.map((name) => stampsIn(join(homedir(), name))),
  });
}

/** The absolute paths among a command's words, with `~` and variables read as a shell would. */
function pathsIn(commands: string, env: NodeJS.ProcessEnv): string[] {
  const words = commands.match(/("[^"]*"|'[^']*'|[^\s=;&|<>()"'])+/g) ?? [];
  const expand = (word: string): string =>
    word
      .replace(/^~(?=\/)/, homedir)
      .replace(/"([^"]*)"|'([^']*)'/g, '$1$2')
      .replace(/\$\{?(\w+)\}?|%(\w+)%/g, (text, posix, cmd) => env[posix ?? cmd] ?? text);
  return words.map(expand).filter((word) => isAbsolute(word));
}

function isProgram(path: string): boolean {
  try {
    return isAbsolute(path) && ((statSync(path).mode & 0o111) !== 0 || /\.exe$/i.test(path));
  } catch {
    return false;
  }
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
