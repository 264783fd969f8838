import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { UsageError } from '../../../model/usage-error.js';

export const CONFIG_NAME = 'twinbench.config.json';
const READABLE = [CONFIG_NAME, 'twinbench.config'];

/** The nearest config file, from the working folder up to its repository's root. */
export function findConfig(): string | undefined {
  for (const folder of foldersToSearch(process.cwd())) {
    const names = configNames(folder);
    const [chosen] = READABLE.filter((name) => names.includes(name));
    // An editor's backup of the file is no rival to it.
    const other = names.find((name) => !(chosen && isCopyOf(chosen, name)));
    const shown = (name: string): string => relative('.', join(folder, name));
    if (other && chosen) {
      throw new UsageError(
        `There is both ${shown(chosen)} and ${shown(other)}. Keep the settings in the first, and remove the second.`,
      );
    }
    if (other) {
      throw new UsageError(
        `${shown(other)} cannot be read: the config file is plain JSON, named ${CONFIG_NAME}. For example: { "threshold": 5 }`,
      );
    }
    if (chosen) return shown(chosen);
  }
  return undefined;
}

function isCopyOf(chosen: string, name: string): boolean {
  return chosen === CONFIG_NAME ? /^twinbench\.config\.json($|\.)/.test(name) : name === chosen;
}

/** Outside a repository, nothing tells where the project ends. */
function foldersToSearch(start: string): string[] {
  const folders = [start];
  for (let folder = start; !existsSync(join(folder, '.git')); folder = dirname(folder)) {
    if (dirname(folder) === folder) return [start];
    folders.push(dirname(folder));
  }
  return folders;
}

function configNames(folder: string): string[] {
  try {
    return readdirSync(folder).filter((name) => /^twinbench\.config(\.\w+)*$/i.test(name));
  } catch {
    return [];
  }
}
