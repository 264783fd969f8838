import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The files of /proc and /sys. Tests give a folder of their own as the root. */
export class SystemFiles {
  readonly #root: string;

  constructor(root = '/') {
    this.#root = root;
  }

  /** `undefined` if it is missing, empty or cannot be read. */
  text(path: string): string | undefined {
    try {
      return readFileSync(join(this.#root, path), 'utf8').trim() || undefined;
    } catch {
      return undefined;
    }
  }

  /** `undefined` if the folder is missing or cannot be read. */
  names(path: string): string[] | undefined {
    try {
      return readdirSync(join(this.#root, path));
    } catch {
      return undefined;
    }
  }
}
