import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { askGit } from '../../system/git.js';
import { reasonOf } from '../../system/write-file.js';

/** Has git keep both sides' lines in a merge, unless the repository already has a rule for the file. */
export function ensureUnionMerge(path: string, onNotice: (message: string) => void): void {
  const [folder, name] = [dirname(path), basename(path)];
  const ask = (...args: string[]): string | undefined =>
    askGit([...args, '--', `./${name}`], { cwd: folder, optional: true }).output;
  if (!ask('check-attr', 'merge')?.endsWith(': unspecified')) return;
  if (ask('check-ignore') !== undefined) return;

  const attributes = join(folder, '.gitattributes');
  // A pattern ends at a space, and `*`, `?` and `[` are wildcards in it.
  const rule = `/${name.replace(/[*?[\\]/g, '\\$&').replace(/\s/g, '[[:space:]]')} merge=union`;
  try {
    const isOpen = existsSync(attributes) && /[^\n]$/.test(readFileSync(attributes, 'utf8'));
    appendFileSync(attributes, `${isOpen ? '\n' : ''}${rule}\n`);
    onNotice(`Wrote "${rule}" to ${attributes}. Commit it, and branches merge without conflicts.`);
  } catch (error) {
    onNotice(`Warning: cannot add "${rule}" to ${attributes}: ${reasonOf(error)}.`);
  }
}
