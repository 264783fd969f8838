// A script may save what its tool measured. The stand-ins measure nothing, so that must not reach
// a file that holds real results.

import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { devNull } from 'node:os';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { remember } from '../../loader/notes.js';
import { isScriptRunning } from './script.js';

const WRITERS = ['writeFile', 'appendFile', 'createWriteStream', 'open'];
/** These write to their second argument. */
const MOVERS = ['rename', 'copyFile'];
const REMOVERS = ['rm', 'unlink'];
// A larger file is an input.
const MAX_RESULTS_BYTES = 64 * 2 ** 20;

const { readFileSync } = fs;

/** What the listing, which sees the whole script, tells the later workers of a file. */
type Role = 'results' | 'scratch';

/**
 * Once a script has results, it cannot write to, move or remove a file that it did not make. It may
 * open its results file earlier, as it would an input. The listing then puts that file back.
 */
export class SavedResults {
  #hasResults = false;
  readonly #isListing: boolean;
  readonly #own = new Set<string>();
  /** The files made since the last run. Until another comes, they may be its input. */
  #recent: string[] = [];
  /** The files that were not there before. A worker that stops half-way leaves them for the next. */
  readonly #scratch: string[] = [];
  /** The user's files that were changed before any run, and how each stood at the last run. */
  readonly #originals = new Map<string, { content: Buffer; stamp?: string }>();

  constructor({ isListing = false } = {}) {
    this.#isListing = isListing;
    for (const owner of [fs, fs.promises]) {
      for (const verb of [...WRITERS, ...MOVERS, ...REMOVERS]) {
        for (const name of [verb, `${verb}Sync`]) {
          const original: unknown = Reflect.get(owner, name);
          if (typeof original !== 'function') continue;
          Reflect.set(owner, name, (...args: unknown[]): unknown => {
            const allowed = isScriptRunning() ? this.#redirect(verb, args) : args;
            if (allowed) return original.apply(owner, allowed);
            const done = args.at(-1);
            if (typeof done === 'function') process.nextTick(done, null);
            return owner === fs ? undefined : Promise.resolve();
          });
        }
      }
    }
    syncBuiltinESMExports();
  }

  noteRun(): void {
    this.#hasResults = true;
    this.#recent = [];
    for (const [path, original] of this.#originals) original.stamp = stampOf(path);
  }

  /** When the script is over, what it wrote after its last run can only be its results. */
  undo(): void {
    const changed = [...this.#originals].filter(
      ([path, { stamp }]) => stampOf(path) !== undefined && stampOf(path) !== stamp,
    );
    for (const path of this.#recent.splice(0)) fs.rmSync(path, { force: true });
    for (const path of this.#scratch) roleOf(path, 'scratch');
    for (const [path, { content }] of changed) {
      // A script that puts a file back itself had changed it for its benchmarks.
      if (statsOf(path) && readFileSync(path).equals(content)) continue;
      fs.writeFileSync(path, content);
      roleOf(path, 'results');
    }
  }

  /** The arguments to call with, or none if the call is to be dropped. */
  #redirect(verb: string, args: unknown[]): unknown[] | undefined {
    if (verb === 'open' && !/^[wa]/.test(`${args[1]}`)) return args;
    if (REMOVERS.includes(verb)) return this.#mayRemove(pathOf(args[0])) ? args : undefined;
    if (verb === 'rename' && !this.#mayRemove(pathOf(args[0]))) return undefined;
    const at = MOVERS.includes(verb) ? 1 : 0;
    const path = pathOf(args[at]);
    if (path === undefined || this.#own.has(path)) return args;
    const exists = fs.existsSync(path);
    if (exists && this.#isGuarded(path))
      return verb === 'rename' ? undefined : args.with(at, devNull);
    if (this.#isListing && !exists && !this.#originals.has(path)) this.#scratch.push(path);
    this.#keep(path);
    this.#own.add(path);
    // What is renamed may be an input.
    if (this.#hasResults && (verb !== 'rename' || this.#recent.includes(`${pathOf(args[0])}`)))
      this.#recent.push(path);
    return args;
  }

  #isGuarded(path: string): boolean {
    const role = roleOf(path);
    return role === 'results' || (this.#hasResults && role !== 'scratch');
  }

  #mayRemove(path: string | undefined): boolean {
    if (path === undefined || this.#own.has(path)) return true;
    if (roleOf(path) === 'results') return false;
    const stats = statsOf(path);
    // A newer file may be a benchmark's, or a library's.
    if (!stats || stats.mtimeMs > performance.timeOrigin) return true;
    if (this.#isGuarded(path)) return false;
    this.#keep(path);
    return true;
  }

  #keep(path: string): void {
    if (!this.#isListing || this.#originals.has(path)) return;
    const stats = statsOf(path);
    if (stats && stats.size <= MAX_RESULTS_BYTES)
      this.#originals.set(path, { content: readFileSync(path) });
  }
}

function roleOf(path: string, found?: Role): Role | undefined {
  return remember(`role ${path}`, () => found);
}

/** None for a descriptor or a handle. */
function pathOf(target: unknown): string | undefined {
  if (target instanceof URL) return fileURLToPath(target);
  return typeof target === 'string' || Buffer.isBuffer(target) ? resolve(`${target}`) : undefined;
}

/** Only of a regular file. */
function statsOf(path: string): fs.Stats | undefined {
  const stats = fs.existsSync(path) ? fs.statSync(path) : undefined;
  return stats?.isFile() ? stats : undefined;
}

/** None for an empty file: a stream that only benchmarks write to holds no results. */
function stampOf(path: string): string | undefined {
  const stats = statsOf(path);
  return stats?.size ? `${stats.size} ${stats.mtimeMs}` : undefined;
}
