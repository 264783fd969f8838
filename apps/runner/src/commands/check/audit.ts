import { existsSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { UsageError } from '../../model/usage-error.js';
import type { ReadyBase } from './base/source.js';
import { differs, isInside, isInstalled, onBase, type Roots, shown, upTo } from './paths.js';
import { type Repository, sourceFiles } from './repository.js';
import { benchFolderOf } from './suite-files.js';

const COMPILED_FROM = /\.([cm]?[jt]sx?|c|cc|cpp|cxx|h|hh|hpp|rs|zig|go|wat)$/;
const NOT_COMPILED = /\.(bench|test|spec|config|d)\.\w+$/;

/** Judges what each side's workers really loaded. */
export class Audit {
  readonly #roots: Roots;
  readonly #sources: Set<string>;
  readonly #changed: string[];
  readonly #onLoaded: ReadyBase['onLoaded'];
  readonly #runner = runnerFolders();
  readonly #loadedByTree = new Set<string>();
  readonly #helpers = new Set<string>();
  readonly #rewritten = new Set<string>();

  constructor(repository: Repository, base: ReadyBase) {
    this.#roots = base.roots;
    this.#sources = new Set(sourceFiles(repository));
    this.#changed = base.changed;
    this.#onLoaded = base.onLoaded;
  }

  /** A base that runs the working tree's code would pass any slowdown. */
  admitBase(label: string, files: string[]): void {
    this.#onLoaded?.(files);
    const [leaked] = this.#projectFiles(files);
    if (leaked === undefined) return;
    throw new UsageError(
      `${label}: the base loaded ${shown(leaked)} from the working tree, so both sides would run the same code.\n` +
        'Import it by a relative path or a package name, not by an absolute path, and let --prepare install the base instead of linking it to the working tree.',
    );
  }

  /** A file on the base that was the working tree's until the check gave it stand-ins. */
  noteRewritten(file: string): void {
    this.#rewritten.add(file);
  }

  noteTree(suite: string, files: string[]): void {
    const folder = benchFolderOf(suite, this.#roots.tree);
    for (const file of this.#projectFiles(files)) {
      this.#loadedByTree.add(file);
      if (folder && isInside(file, folder) && this.#differs(file)) this.#helpers.add(file);
    }
  }

  /** Likely mistakes that no rule can prove. */
  doubts(): string[] {
    return [
      ...this.#staleBuilds(),
      ...[...this.#helpers].map(
        (file) =>
          `${shown(file)} differs between the sides, and counted as code under test. If it belongs to the suite, add --share ${shown(file)}.`,
      ),
    ];
  }

  /** A changed source that is newer than all that was loaded of its package's build. */
  #staleBuilds(): string[] {
    const builtAt = new Map<string, number>();
    for (const file of this.#loadedByTree) {
      if (this.#sources.has(file) && !/\.(wasm|node)$/.test(file)) continue;
      const folder = this.#packageOf(file);
      builtAt.set(folder, Math.max(builtAt.get(folder) ?? 0, modifiedAt(file)));
    }
    const unseen = this.#changed.filter(
      (file) =>
        COMPILED_FROM.test(file) && !NOT_COMPILED.test(file) && !this.#loadedByTree.has(file),
    );
    return [...builtAt].flatMap(([folder, time]) => {
      const newer = unseen.find(
        (file) => this.#packageOf(file) === folder && modifiedAt(file) > time,
      );
      if (newer === undefined) return [];
      return `${shown(newer)} changed after the working tree was built, so the change may not have been measured. Build, and check again.`;
    });
  }

  #projectFiles(files: string[]): string[] {
    const { tree } = this.#roots;
    return files.filter(
      (file) =>
        isInside(file, tree) &&
        !isInstalled(file, tree) &&
        !this.#runner.some((folder) => isInside(file, folder)),
    );
  }

  #packageOf(file: string): string {
    const { tree } = this.#roots;
    return upTo(dirname(file), tree).find((one) => existsSync(join(one, 'package.json'))) ?? tree;
  }

  #differs(file: string): boolean {
    return !this.#rewritten.has(onBase(file, this.#roots)) && differs(file, this.#roots);
  }
}

function modifiedAt(file: string): number {
  return statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

/** Every worker loads these, and in twinbench's own repository they are in the working tree. */
function runnerFolders(): string[] {
  const require = createRequire(import.meta.url);
  const packages = ['clock', 'host', 'kernel'].map((name) =>
    join(require.resolve(`@twinbench/${name}`), '..', '..'),
  );
  return [fileURLToPath(new URL('../../..', import.meta.url)), ...packages].map((folder) =>
    realpathSync.native(folder),
  );
}
