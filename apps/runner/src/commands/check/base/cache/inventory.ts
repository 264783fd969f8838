// A check writes its suites into the base, and the suites may write anything. A copy of a whole
// build for each check would take as long as many builds do, so the build is used in place, and is
// put back before it is used again. That also holds after a run that was killed.

import { existsSync, lstatSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { renameWhenFree } from '../../../../system/rename.js';
import { walk } from '../walk.js';

/** The stamp of everything in a build, by its path. */
export type Inventory = Map<string, string>;

function stampOf(path: string): { stamp: string; bytes: number } {
  const stats = lstatSync(path);
  if (stats.isDirectory()) return { stamp: 'folder', bytes: 0 };
  return { stamp: `${stats.mode} ${stats.size} ${stats.mtimeMs}`, bytes: stats.size };
}

export function takeInventory(build: string): { inventory: Inventory; bytes: number } {
  const taken = { inventory: new Map<string, string>(), bytes: 0 };
  walk(build, (path) => {
    const { stamp, bytes } = stampOf(join(build, path));
    taken.inventory.set(path, stamp);
    taken.bytes += bytes;
  });
  return taken;
}

/** Moves a part of the build into `shelf`, under its place in the inventory, unless it is there already. */
export function shelve(path: string, build: string, inventory: Inventory, shelf: string): void {
  const name = relative(build, path);
  if (!inventory.has(name) || !lstatSync(path, { throwIfNoEntry: false })) return;
  const target = join(shelf, `${[...inventory.keys()].indexOf(name)}`);
  mkdirSync(shelf, { recursive: true });
  if (!lstatSync(target, { throwIfNoEntry: false })) renameWhenFree(path, target);
}

/** Removes what was added, and returns what was shelved. Says whether the build is then as it was. */
export function restore(build: string, inventory: Inventory, shelf: string): boolean {
  const paths = [...inventory.keys()];
  for (const name of existsSync(shelf) ? readdirSync(shelf) : []) {
    const path = join(build, paths[Number(name)] as string);
    rmSync(path, { recursive: true, force: true });
    renameWhenFree(join(shelf, name), path);
  }
  let intact = 0;
  walk(build, (path) => {
    if (inventory.has(path)) {
      if (inventory.get(path) === stampOf(join(build, path)).stamp) intact++;
      return true;
    }
    rmSync(join(build, path), { recursive: true });
    return false;
  });
  return intact === inventory.size;
}
