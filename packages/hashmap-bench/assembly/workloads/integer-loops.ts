// The timed loops for integer keys, a key at a time. native/workloads/loops.hpp describes them.
//
// In a loop that holds a call, V8 keeps the loop's own variables on the stack, and it never moves a
// load out of a loop. So each has an inner loop without calls, which runs for as long as keys are
// settled in their home groups, and does by hand what a C++ compiler does unasked.

import { Slot } from '../slot';
import { Table } from '../table';
import { PROBE_FURTHER } from '../table-reader';
import { OUT_OF_MEMORY } from './string-loops';

export function insertAll<Hasher>(table: Table<u32, u32, Hasher>, keys: usize, count: u32): i64 {
  for (let i: u32 = 0; i < count; i++) {
    const groups = table.groups;
    const slots = table.slots;
    const mask = table.mask;
    do {
      const key = load<u32>(keys + i * 4);
      if (!table.setAtHome(groups, slots, mask, key, i, table.hashOf(key))) break;
    } while (++i < count);
    if (i < count && !table.set(load<u32>(keys + i * 4), i)) return OUT_OF_MEMORY;
  }
  return 0;
}

export function lookUpAll<Hasher>(table: Table<u32, u32, Hasher>, keys: usize, count: u32): i64 {
  let sum: i64 = 0;
  for (const end = keys + count * 4; keys < end; keys += 4) {
    const groups = table.groups;
    const slots = table.slots;
    const mask = table.mask;
    do {
      const key = load<u32>(keys);
      const value = table.valueAtHome(groups, slots, mask, key, 1, table.hashOf(key));
      if (value === PROBE_FURTHER) break;
      sum += value;
      keys += 4;
    } while (keys < end);
    if (keys === end) break;
    const key = load<u32>(keys);
    const slot = table.search(key, table.hashOf(key));
    sum += slot ? i64(changetype<Slot<u32, u32>>(slot).value) : 1;
  }
  return sum;
}

export function eraseAll<Hasher>(table: Table<u32, u32, Hasher>, keys: usize, count: u32): i64 {
  let erased: u32 = 0;
  for (const end = keys + count * 4; keys < end; keys += 4) {
    const groups = table.groups;
    const slots = table.slots;
    const mask = table.mask;
    do {
      const key = load<u32>(keys);
      const outcome = table.eraseAtHome(groups, slots, mask, key, table.hashOf(key));
      if (outcome === PROBE_FURTHER) break;
      erased += outcome;
      keys += 4;
    } while (keys < end);
    if (keys === end) break;
    erased += u32(table.erase(load<u32>(keys)));
  }
  return erased;
}

export function churn<Hasher>(
  table: Table<u32, u32, Hasher>,
  leaving: usize,
  coming: usize,
  count: u32,
): i64 {
  let erased: u32 = 0;
  for (let i: u32 = 0; i < count; i++) {
    const groups = table.groups;
    const slots = table.slots;
    const mask = table.mask;
    do {
      const old = load<u32>(leaving + i * 4);
      const outcome = table.eraseAtHome(groups, slots, mask, old, table.hashOf(old));
      if (outcome === PROBE_FURTHER) {
        erased += u32(table.erase(old));
        break;
      }
      erased += outcome;
      const key = load<u32>(coming + i * 4);
      if (!table.setAtHome(groups, slots, mask, key, i, table.hashOf(key))) break;
    } while (++i < count);
    if (i < count && !table.set(load<u32>(coming + i * 4), i)) return OUT_OF_MEMORY;
  }
  return erased;
}

/** Adds one to each key's value, and sums the new values. */
export function countAll<Hasher>(table: Table<u32, u32, Hasher>, keys: usize, count: u32): i64 {
  let sum: i64 = 0;
  for (const end = keys + count * 4; keys < end; keys += 4) {
    const groups = table.groups;
    const slots = table.slots;
    const mask = table.mask;
    do {
      const key = load<u32>(keys);
      const slot = table.findOrInsertAtHome(groups, slots, mask, key, table.hashOf(key));
      if (!slot) break;
      sum += changetype<Slot<u32, u32>>(slot).add(1);
      keys += 4;
    } while (keys < end);
    if (keys === end) break;
    const slot = table.findOrInsert(load<u32>(keys));
    if (!slot) return OUT_OF_MEMORY;
    sum += changetype<Slot<u32, u32>>(slot).add(1);
  }
  return sum;
}

/** Inserts each absent key and erases each present one. Returns the number inserted. */
export function toggleAll<Hasher>(table: Table<u32, u32, Hasher>, keys: usize, count: u32): i64 {
  let inserted: u32 = 0;
  for (let i: u32 = 0; i < count; i++) {
    const groups = table.groups;
    const slots = table.slots;
    const mask = table.mask;
    do {
      const key = load<u32>(keys + i * 4);
      const hash = table.hashOf(key);
      const outcome = table.eraseAtHome(groups, slots, mask, key, hash);
      if (outcome === 1) continue;
      if (outcome === PROBE_FURTHER) break;
      if (!table.insertAtHome(groups, slots, mask, key, i, hash)) break;
      inserted++;
    } while (++i < count);
    if (i === count) break;
    const key = load<u32>(keys + i * 4);
    const hash = table.hashOf(key);
    if (table.eraseHashed(key, hash)) continue;
    if (!table.insertHashed(key, i, hash)) return OUT_OF_MEMORY;
    inserted++;
  }
  return inserted;
}
