import { deleteMany, getMany, setMany } from './batch';
import { BytesTable } from './bytes-table';
import { prepareHasher, withHasher } from './hashers/choice';
import { allocate, release } from './memory';
import { ABSENT, Layout, NO_MEMORY, Operation } from './operation';
import { applyRecords, copyRecords, Record, readRun, recordBytes, Supplied } from './records';
import { Slot } from './slot';
import { Table } from './table';
import { PROBE_FURTHER } from './table-reader';

/** In place of an index into HASHERS, for records that bring their hashes. */
const SUPPLIED: u32 = 255;

/**
 * A table whose keys and hasher are chosen at run time: one indirect call leads to a whole loop
 * compiled for them. `Kernel` in src/backends/kernel.ts describes the calls. Unmanaged classes have
 * no virtual methods, so the map holds its own functions, after room for the largest table.
 */
@unmanaged
export class AnyMap extends BytesTable<u32> {
  start: (map: AnyMap) => bool;
  free: (map: AnyMap) => void;
  bytes: (map: AnyMap) => u64;
  empty: (map: AnyMap) => void;
  makeRoom: (map: AnyMap, entries: u32) => bool;
  /** Only for integer keys, as is `apply`. */
  hashKey: (map: AnyMap, key: u64) => u64;
  apply: (map: AnyMap, operation: Operation, key: u64, value: u32) => f64;
  /** `keys` are integers, or records, which hold their own values. */
  applyMany: (map: AnyMap, operation: Operation, keys: usize, values: usize, count: u32) => f64;
  /** The room that `copyEntries` needs at `keys`. */
  keyBytes: (map: AnyMap) => u64;
  copyEntries: (map: AnyMap, keys: usize, values: usize) => void;
  /** Only for records. */
  read: (hasher: usize, record: Record, count: u32) => void;
}

function bindTable<Entries>(target: AnyMap): void {
  target.start = (map) => changetype<Entries>(map).reset();
  target.free = (map) => changetype<Entries>(map).releaseBlock();
  target.bytes = (map) => changetype<Entries>(map).bytesInUse();
  target.empty = (map) => changetype<Entries>(map).clear();
  target.makeRoom = (map, entries) => changetype<Entries>(map).reserve(entries);
}

function bindIntegers<Key, Hasher>(target: AnyMap): void {
  bindTable<Table<Key, u32, Hasher>>(target);
  target.hashKey = (map, key) => changetype<Hasher>(map).hashKey<Key>(key as Key);
  target.apply = (map, operation, wideKey, value) => {
    const table = changetype<Table<Key, u32, Hasher>>(map);
    const key = wideKey as Key;
    const hash = table.hashOf(key);
    if (operation === Operation.ERASE) return table.eraseHashed(key, hash) ? 0 : ABSENT;
    if (operation === Operation.GET) {
      const result = table.valueAtHome(
        table.groups,
        table.slots,
        table.mask,
        key,
        i64(ABSENT),
        hash,
      );
      if (result !== PROBE_FURTHER) return f64(result);
    }
    const found = table.findHashed(key, hash);
    const slot = changetype<Slot<Key, u32>>(found);
    if (operation === Operation.GET) return found ? f64(slot.value) : ABSENT;
    if (!found) return table.insertHashed(key, value, hash) ? f64(value) : NO_MEMORY;
    slot.value = operation === Operation.ADD ? slot.value + value : value;
    return f64(slot.value);
  };
  target.applyMany = (map, operation, keys, values, count) => {
    const table = changetype<Table<Key, u32, Hasher>>(map);
    if (operation === Operation.SET) {
      return setMany<Key, Hasher>(table, keys, values, count) ? 0 : NO_MEMORY;
    }
    if (operation === Operation.GET) return f64(getMany<Key, Hasher>(table, keys, values, count));
    return f64(deleteMany<Key, Hasher>(table, keys, count));
  };
  target.keyBytes = (map) => u64(map.size) * sizeof<Key>();
  target.copyEntries = (map, keys, values) =>
    changetype<Table<Key, u32, Hasher>>(map).copyEntries(keys, values);
}

function bindRecords<Hasher>(target: AnyMap): void {
  bindTable<BytesTable<u32>>(target);
  target.applyMany = (map, operation, records, _values, count) =>
    applyRecords(map, operation, changetype<Record>(records), count, map.read);
  target.keyBytes = (map) => recordBytes(map);
  target.copyEntries = (map, records) => copyRecords(map, changetype<Record>(records));
  target.read = (hasher, record, count) =>
    readRun<Hasher>(changetype<Hasher>(hasher), record, count);
}

@unmanaged
class BindMap {
  run<Hasher>(map: AnyMap, layout: Layout): u64 {
    if (layout === Layout.U32) bindIntegers<u32, Hasher>(map);
    else if (layout === Layout.U64) bindIntegers<u64, Hasher>(map);
    else bindRecords<Hasher>(map);
    return 0;
  }
}

/** Returns 0 if memory ran out. */
export function createMap(layout: Layout, hasher: u32, k0: u64, k1: u64): usize {
  const block = allocate(offsetof<AnyMap>());
  if (!block) return 0;
  const map = changetype<AnyMap>(block);
  map.k0 = prepareHasher(hasher, k0);
  map.k1 = k1;
  map.groups = 0;
  if (hasher === SUPPLIED) bindRecords<Supplied>(map);
  else withHasher(hasher, changetype<BindMap>(0), map, layout);
  if (map.start(map)) return block;
  disposeMap(map);
  return 0;
}

export function disposeMap(map: AnyMap): void {
  map.free(map);
  release(changetype<usize>(map), offsetof<AnyMap>());
}
