import { readFileSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';

/** The real paths of the two sides' roots. */
export interface Roots {
  tree: string;
  base: string;
  /** Is told before a path on the base is replaced, and may move it away. */
  setAside?(path: string): void;
}

export function isInside(path: string, folder: string): boolean {
  const rest = relative(folder, path);
  return rest.split(sep)[0] !== '..' && !isAbsolute(rest);
}

export function isInstalled(path: string, root: string): boolean {
  return relative(root, path).split(sep).includes('node_modules');
}

/** The base's counterpart of a path in the working tree. */
export function onBase(path: string, { tree, base }: Roots): string {
  return join(base, relative(tree, path));
}

/** Whether the base lacks this file of the working tree, or has another version. */
export function differs(file: string, roots: Roots): boolean {
  try {
    return !readFileSync(file).equals(readFileSync(onBase(file, roots)));
  } catch {
    return true;
  }
}

/** A folder and those above it, nearest first, as far as `root`. */
export function upTo(folder: string, root: string): string[] {
  const atEnd = relative(root, folder) === '' || dirname(folder) === folder;
  return atEnd ? [folder] : [folder, ...upTo(dirname(folder), root)];
}

export function shown(path: string): string {
  return relative('.', path).replaceAll(sep, '/');
}
