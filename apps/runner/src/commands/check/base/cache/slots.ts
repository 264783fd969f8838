// The cache has a fixed number of slots, each with a file lock that its user holds until the end of
// the run. The OS frees a killed run's locks. A slot's record is written last and removed first, so
// a build that was cut short is never found.

import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, isAbsolute, join, resolve } from 'node:path';
import { type Lock, tryLockFile } from '@twinbench/host';
import { writeAtomically } from '../../../../system/atomic-write.js';
import { reasonOf } from '../../../../system/write-file.js';
import { isInside } from '../../paths.js';
import { paddedPath } from '../scratch.js';
import { type Inventory, restore, shelve, takeInventory } from './inventory.js';

// Enough for a bisection of thousands of commits.
const SLOTS = [...'0123456789abcdef'];
/** The age bounds the harm of an input that the key misses, such as a download in a build script. */
export const LIMITS = { bytes: 5 * 2 ** 30, ageMs: 7 * 24 * 3_600_000 };

interface SlotRecord {
  key: string;
  bytes: number;
  builtAtMs: number;
  usedAtMs: number;
}

export interface Slot {
  /** It holds the build if `isReady`, and is otherwise empty. */
  folder: string;
  isReady: boolean;
  /** Records the folder as a finished build. */
  keep(): Promise<void>;
  setAside(path: string): void;
  release(): Promise<void>;
}

function cacheFolder(): string {
  const { TWINBENCH_CACHE_DIR: own, XDG_CACHE_HOME: xdg = '', LOCALAPPDATA: local } = process.env;
  if (own) return resolve(own);
  if (process.platform === 'win32' && local) return join(local, 'twinbench');
  const usual = join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
  return join(isAbsolute(xdg) ? xdg : usual, 'twinbench');
}

/** The build with this key, or else a place to make it. Absent if the cache has neither to give. */
export async function takeSlot(
  key: string,
  tree: string,
  onNotice: (message: string) => void,
): Promise<Slot | undefined> {
  const warn = (error: unknown): undefined => {
    const isAddon = (error as NodeJS.ErrnoException).code === 'TWINBENCH_UNAVAILABLE';
    onNotice(
      `Warning: builds are not kept in ${cacheFolder()}: ${isAddon ? 'its locks need the addon' : reasonOf(error)}. ` +
        `${isAddon ? 'Give' : 'Set TWINBENCH_CACHE_DIR to another folder, or give'} --no-cache.`,
    );
  };
  try {
    if (isInside(cacheFolder(), tree))
      throw new Error('it is inside the working tree, whose packages the base would load');
    mkdirSync(join(cacheFolder(), 'slots'), { recursive: true, mode: 0o700 });
    const cache = new Cache(realpathSync.native(cacheFolder()), warn);
    return (await cache.find(key)) ?? (await cache.makeRoom(key, tree));
  } catch (error) {
    return warn(error);
  }
}

class Cache {
  readonly #root: string;
  readonly #warn: (error: unknown) => void;

  constructor(root: string, warn: (error: unknown) => void) {
    this.#root = root;
    this.#warn = warn;
  }

  async find(key: string): Promise<Slot | undefined> {
    for (const name of SLOTS) {
      const lock = this.#read(name)?.key === key && (await this.#lock(name));
      if (!lock) continue;
      try {
        // Again, now that no other run can replace it.
        const record = this.#read(name);
        const folder = this.#folderOf(name);
        if (folder && record?.key === key && !isExpired(record)) {
          const inventory: Inventory = new Map(readJson(this.#path(name, 'inventory')));
          if (restore(folder, inventory, this.#path(name, 'shelf'))) {
            this.#write(name, record);
            return this.#slot(name, key, folder, lock, inventory);
          }
        }
      } catch {
        // Part of it has been deleted or damaged.
      }
      this.#clear(name, lock);
    }
    return undefined;
  }

  /** Takes an empty slot, or else the one that was used longest ago. */
  async makeRoom(key: string, tree: string): Promise<Slot | undefined> {
    for (const name of this.#oldestFirst()) {
      const lock = await this.#lock(name);
      if (!lock) continue;
      // What cannot be removed keeps its slot, or such builds would pile up.
      if (!this.#clear(name)) {
        lock.release();
        continue;
      }
      // A new name, in case a process of a killed run still writes to the last one.
      const folder = paddedPath(this.#root, `${name}-${randomBytes(2).toString('hex')}`, tree);
      mkdirSync(folder, { mode: 0o700 });
      writeAtomically(this.#path(name, 'folder'), basename(folder));
      return this.#slot(name, key, folder, lock);
    }
    return undefined;
  }

  #slot(name: string, key: string, folder: string, lock: Lock, found?: Inventory): Slot {
    let inventory = found;
    return {
      folder,
      isReady: found !== undefined,
      keep: async () => {
        try {
          const { bytes, inventory: taken } = takeInventory(folder);
          if (bytes > LIMITS.bytes) return;
          writeAtomically(this.#path(name, 'inventory'), JSON.stringify([...taken]));
          this.#write(name, { key, bytes, builtAtMs: Date.now() });
          inventory = taken;
          await this.#trim();
        } catch (error) {
          this.#warn(error);
        }
      },
      setAside: (path) => inventory && shelve(path, folder, inventory, this.#path(name, 'shelf')),
      release: async () => {
        if (inventory) lock.release();
        else this.#clear(name, lock);
        // A bisection holds all its builds until its end, so only now can they be cut to the limit.
        await this.#trim().catch(this.#warn);
      },
    };
  }

  /** Removes what is unfinished, too old, or over the size limit, unless it is in use. */
  async #trim(): Promise<void> {
    let bytes = 0;
    for (const name of this.#oldestFirst().reverse()) {
      bytes += this.#read(name)?.bytes ?? 0;
      const isWanted = (record = this.#read(name)): boolean =>
        record !== undefined && !isExpired(record) && bytes <= LIMITS.bytes;
      const lock = !isWanted() && (await this.#lock(name));
      if (!lock) continue;
      if (isWanted()) lock.release();
      else this.#clear(name, lock);
    }
  }

  /** Says whether the slot is now empty. */
  #clear(name: string, lockToRelease?: Lock): boolean {
    try {
      for (const path of [
        ...['record', 'inventory', 'shelf'].map((part) => this.#path(name, part)),
        this.#folderOf(name),
        this.#path(name, 'folder'),
      ])
        if (path) rmSync(path, { recursive: true, force: true, maxRetries: 3 });
      return true;
    } catch (error) {
      this.#warn(error);
      return false;
    } finally {
      lockToRelease?.release();
    }
  }

  /** The folder that a slot has made. Its name alone proves nothing: `1-2024` may be the user's. */
  #folderOf(name: string): string | undefined {
    const note = this.#path(name, 'folder');
    const folder = existsSync(note) ? readFileSync(note, 'utf8') : '';
    return /^\w-\w+$/.test(folder) ? join(this.#root, folder) : undefined;
  }

  #oldestFirst(): string[] {
    const usedAtMs = new Map(SLOTS.map((name) => [name, this.#read(name)?.usedAtMs ?? 0]));
    return [...usedAtMs].sort(([, a], [, b]) => a - b).map(([name]) => name);
  }

  #lock(name: string): Promise<Lock | undefined> {
    return tryLockFile(this.#path(name, 'lock'));
  }

  #read(name: string): SlotRecord | undefined {
    try {
      return readJson<SlotRecord>(this.#path(name, 'record')) ?? undefined;
    } catch {
      return undefined;
    }
  }

  #write(name: string, record: Omit<SlotRecord, 'usedAtMs'>): void {
    writeAtomically(
      this.#path(name, 'record'),
      JSON.stringify({ ...record, usedAtMs: Date.now() }),
    );
  }

  #path(name: string, part: string): string {
    return join(this.#root, 'slots', `${name}.${part}`);
  }
}

function isExpired({ builtAtMs }: SlotRecord): boolean {
  return !(Date.now() - builtAtMs < LIMITS.ageMs);
}

function readJson<Value>(path: string): Value {
  return JSON.parse(readFileSync(path, 'utf8'));
}
