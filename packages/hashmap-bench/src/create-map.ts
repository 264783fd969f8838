import { checkOptions, describe, hasherIndex, toSeed } from './arguments.js';
import { type KeyedHasher, LAYOUTS, type MapBackend, SUPPLIED } from './backends/kernel.js';
import { CustomHasher, type HashFunction } from './custom-hasher.js';
import type { HasherName } from './hashers.js';
import { KEY_TYPES, type KeyName, type KeyType, type KeyTypes } from './keys/key-types.js';
import { type HashMap, KernelMap } from './map.js';
import { integerStore } from './stores/integers.js';
import { RecordStore } from './stores/records.js';
import type { Store } from './stores/store.js';
import { isWasmExport } from './wasm-hasher.js';

export interface MapOptions<Name extends KeyName = 'u32'> {
  /** Defaults to `u32`. */
  key?: Name;
  /**
   * A built-in's name or your own function. Defaults to `fx` for `u32` keys, and otherwise to
   * `wyhash`. Only `siphash13` resists keys that were chosen to collide.
   */
  hasher?: HasherName | HashFunction<KeyTypes[Name]['one']>;
  /** For a built-in hasher. Defaults to 0, except that `siphash13` takes a random 128-bit key. */
  seed?: number | bigint;
}

export function createMap<Name extends KeyName>(
  kernel: MapBackend,
  options: MapOptions<Name>,
): HashMap<Name> {
  type Key = KeyTypes[Name]['one'];
  checkOptions('createMap', options, ['key', 'hasher', 'seed']);
  const { key = 'u32', hasher = key === 'u32' ? 'fx' : 'wyhash', seed } = options;
  if (typeof key !== 'string' || !Object.hasOwn(KEY_TYPES, key)) {
    const names = Object.keys(KEY_TYPES).join(', ');
    throw new TypeError(`Unknown key type ${describe(key)}. Use one of ${names}.`);
  }
  const type = KEY_TYPES[key] as KeyType<Key>;
  const integer = key === 'u32' ? 'u32' : key === 'u64' ? 'u64' : undefined;

  if (typeof hasher !== 'function') {
    const handle = kernel.createMap(keyHasher(hasher, seed), LAYOUTS[integer ?? 'records']);
    const store = integer ? integerStore(kernel, integer) : new RecordStore(kernel, type);
    return new KernelMap(kernel, handle, type, store as Store<Key>);
  }
  if (seed !== undefined) {
    throw new TypeError('`seed` is for the built-in hashers. Put yours inside your function.');
  }
  if (!integer && isWasmExport(hasher)) {
    throw new TypeError(
      `A WASM export cannot take ${key} keys itself. Use wasmHasher({ memory, reserve, hash }).`,
    );
  }
  const custom = new CustomHasher<Key>(hasher);
  const handle = kernel.createMap(SUPPLIED, LAYOUTS.records);
  return new KernelMap(kernel, handle, type, new RecordStore(kernel, type, custom.hash), custom);
}

function keyHasher(name: HasherName, seed: number | bigint | undefined): KeyedHasher {
  const index = hasherIndex(name);
  if (seed !== undefined) return { index, k0: toSeed(seed), k1: 0n };
  const key = new BigUint64Array(2);
  if (name === 'siphash13') crypto.getRandomValues(key);
  return { index, k0: key[0] as bigint, k1: key[1] as bigint };
}
