import { dirname, isAbsolute, join, relative, sep } from 'node:path';

/** The real paths of the two sides' roots. */
export interface Roots {
  tree: string;
  base: string;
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

/** A folder and those above it, nearest first, as far as `root`. */
export function upTo(folder: string, root: string): string[] {
  const atEnd = relative(root, folder) === '' || dirname(folder) === folder;
  return atEnd ? [folder] : [folder, ...upTo(dirname(folder), root)];
}

export function shown(path: string): string {
  return relative('.', path).replaceAll(sep, '/');
}
