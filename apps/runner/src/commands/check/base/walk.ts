import { type Dirent, readdirSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Visits all that is under `root` in a fixed order, each folder before its content, by paths from
 * `root`. It follows no link, and stays out of a folder for which `visit` gives false.
 */
export function walk(
  root: string,
  visit: (path: string, entry: Dirent) => unknown,
  folder = '',
): void {
  const entries = readdirSync(join(root, folder), { withFileTypes: true });
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = join(folder, entry.name);
    if (visit(path, entry) !== false && entry.isDirectory()) walk(root, visit, path);
  }
}
