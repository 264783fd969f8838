// A script may save what its tool measured. The stand-ins measure nothing, so that must not reach
// a file that holds real results.

import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { devNull } from 'node:os';
import { isScriptRunning } from './script.js';

const WRITERS = ['writeFile', 'appendFile', 'createWriteStream', 'open'];
/** These write to their second argument. */
const MOVERS = ['rename', 'copyFile'];

/** Once a script has results, what it writes to an existing file goes nowhere, unless it made that itself. */
export class SavedResults {
  #hasResults = false;
  readonly #own = new Set<string>();
  /** The files made since the last run. Until another comes, they may be its input. */
  #recent: fs.PathLike[] = [];

  constructor() {
    for (const owner of [fs, fs.promises]) {
      for (const name of [...WRITERS, ...MOVERS].flatMap((one) => [one, `${one}Sync`])) {
        const original: unknown = Reflect.get(owner, name);
        if (typeof original !== 'function') continue;
        Reflect.set(owner, name, (...args: unknown[]): unknown =>
          original.apply(owner, isScriptRunning() ? this.#redirect(name, args) : args),
        );
      }
    }
    syncBuiltinESMExports();
  }

  noteRun(): void {
    this.#hasResults = true;
    this.#recent = [];
  }

  /** When the script is over, what it made after its last run can only be its results. */
  remove(): void {
    for (const path of this.#recent.splice(0)) fs.rmSync(path, { force: true });
  }

  #redirect(name: string, args: unknown[]): unknown[] {
    if (name.startsWith('open') && !/^[wa]/.test(`${args[1]}`)) return args;
    const at = MOVERS.some((mover) => name.startsWith(mover)) ? 1 : 0;
    const path = args[at] as fs.PathLike;
    if (typeof path === 'number' || isHandle(path) || this.#own.has(`${path}`)) return args;
    if (this.#hasResults && fs.existsSync(path))
      return args.with(at, name.startsWith('rename') ? args[0] : devNull);
    this.#own.add(`${path}`);
    // What is renamed may be the user's own.
    if (
      this.#hasResults &&
      (!name.startsWith('rename') || this.#recent.includes(args[0] as string))
    )
      this.#recent.push(path);
    return args;
  }
}

function isHandle(target: unknown): boolean {
  return typeof target === 'object' && target !== null && 'fd' in target;
}
