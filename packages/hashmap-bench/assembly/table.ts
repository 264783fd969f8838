import { GROUP_BYTES, GROUP_SLOTS, Group, Tag } from './group';
import { allocate, release } from './memory';
import { Probe } from './probe';
import { Slot } from './slot';
import { PROBE_FURTHER, TableReader } from './table-reader';

// Beyond this, a group's index would share bits with the tag.
const MAX_GROUPS: u32 = 1 << 24;

/**
 * An open-addressing table, in one block.
 * `Key` is `u32`, `u64` or, inside a `BytesTable`, `BytesKey`. `Hasher` is a type parameter so that
 * it is compiled into the probe loop.
 *
 * A call that runs out of memory leaves the table as it was.
 */
@unmanaged
export class Table<Key, Value, Hasher> extends TableReader<Key, Value, Hasher> {
  size: u32;
  /** The size at which the next insertion rebuilds the table. */
  limit: u32;

  bytesInUse(): u64 {
    return this.blockBytes(this.groupCount());
  }

  /** Starts again from one empty group. Must succeed once, with `groups` 0, before other calls. */
  reset(): bool {
    const block = allocate(this.blockBytes(1));
    if (!block) return false;
    this.releaseBlock();
    this.size = 0;
    this.adopt(block, 1);
    return true;
  }

  /** Keeps the capacity. */
  clear(): void {
    this.size = 0;
    this.adopt(this.groups, this.groupCount());
  }

  /** Makes room for `entries` in all. False if memory ran out. */
  reserve(entries: u32): bool {
    if (entries <= this.limit) return true;
    let count = this.groupCount();
    while (count <= MAX_GROUPS && this.limitOf(count) < entries) count *= 2;
    return this.rebuild(count);
  }

  /** The key's slot, with a value of 0 if it is new. 0 if memory ran out. */
  @inline findOrInsert(key: Key): usize {
    const hash = this.hashOf(key);
    const slot = this.findOrInsertAtHome(this.groups, this.slots, this.mask, key, hash);
    return slot ? slot : this.searchOrInsert(key, hash);
  }

  /** False if memory ran out. */
  @inline set(key: Key, value: Value): bool {
    return this.setHashed(key, value, this.hashOf(key));
  }

  @inline erase(key: Key): bool {
    return this.eraseHashed(key, this.hashOf(key));
  }

  @inline setHashed(key: Key, value: Value, hash: u32): bool {
    if (this.setAtHome(this.groups, this.slots, this.mask, key, value, hash)) return true;
    const slot = this.searchOrInsert(key, hash);
    if (slot) changetype<Slot<Key, Value>>(slot).value = value;
    return slot !== 0;
  }

  /** The key must be absent. 0 if memory ran out. */
  @inline insertHashed(key: Key, value: Value, hash: u32): usize {
    const slot = this.insertAtHome(this.groups, this.slots, this.mask, key, value, hash);
    return slot ? slot : this.insertAnywhere(key, value, hash);
  }

  @inline eraseHashed(key: Key, hash: u32): bool {
    const outcome = this.eraseAtHome(this.groups, this.slots, this.mask, key, hash);
    return outcome === PROBE_FURTHER ? this.searchAndErase(key, hash) : outcome !== 0;
  }

  /** 0 if unsettled. */
  @inline findOrInsertAtHome(groups: usize, slots: usize, mask: u32, key: Key, hash: u32): usize {
    const group = this.homeIn(mask, hash);
    const home = this.groupIn(groups, group);
    const tag = this.tagOf(hash);
    const match = home.match(tag);
    if (match) {
      const slot = this.fetchSlot(slots, group, ctz(match));
      if (slot.holds(key)) return changetype<usize>(slot);
      if (match & (match - 1)) return 0;
    }
    if (home.overflow(tag)) return 0;
    return this.occupy(home, slots, group, tag, key, 0);
  }

  /** 0 if unsettled. */
  @inline setAtHome(
    groups: usize,
    slots: usize,
    mask: u32,
    key: Key,
    value: Value,
    hash: u32,
  ): usize {
    const group = this.homeIn(mask, hash);
    const home = this.groupIn(groups, group);
    const tag = this.tagOf(hash);
    const match = home.match(tag);
    if (match) {
      const slot = this.fetchSlot(slots, group, ctz(match));
      if (slot.holds(key)) {
        slot.value = value;
        return changetype<usize>(slot);
      }
      if (match & (match - 1)) return 0;
    }
    if (home.overflow(tag)) return 0;
    return this.occupy(home, slots, group, tag, key, value);
  }

  /** The key must be absent. 0 if unsettled. */
  @inline insertAtHome(
    groups: usize,
    slots: usize,
    mask: u32,
    key: Key,
    value: Value,
    hash: u32,
  ): usize {
    const group = this.homeIn(mask, hash);
    return this.occupy(this.groupIn(groups, group), slots, group, this.tagOf(hash), key, value);
  }

  /** The number erased, or `PROBE_FURTHER`. */
  @inline eraseAtHome(groups: usize, slots: usize, mask: u32, key: Key, hash: u32): i32 {
    const tag = this.tagOf(hash);
    const group = this.homeIn(mask, hash);
    const home = this.groupIn(groups, group);
    const match = home.match(tag);
    if (match) {
      if (this.fetchSlot(slots, group, ctz(match)).holds(key)) {
        this.countErasure(home, tag);
        home.setEmpty(ctz(match));
        return 1;
      }
      if (match & (match - 1)) return PROBE_FURTHER;
    }
    if (home.overflow(tag)) return PROBE_FURTHER;
    return 0;
  }

  releaseBlock(): void {
    if (this.groups) release(this.groups, this.blockBytes(this.groupCount()));
  }

  /** 0 if the group or the table is full. */
  @inline private occupy(
    home: Group,
    slots: usize,
    group: u32,
    tag: Tag,
    key: Key,
    value: Value,
  ): usize {
    const empty = home.matchEmpty();
    if (!empty) return 0;
    const size = this.size;
    if (size >= this.limit) return 0;
    this.size = size + 1;
    home.setTag(ctz(empty), tag);
    return this.slotIn(slots, group, ctz(empty)).fill(key, value);
  }

  @inline private countErasure(home: Group, tag: Tag): void {
    // Overflow bits outlive the keys that set them. Bringing the next rebuild closer for each
    // erasure that may leave one behind keeps probes short under churn.
    this.limit -= u32(home.overflow(tag) !== 0);
    this.size--;
  }

  private searchOrInsert(key: Key, hash: u32): usize {
    const slot = inline.always(this.search(key, hash));
    if (slot) return slot;
    return inline.always(this.insertAnywhere(key, 0, hash));
  }

  private insertAnywhere(key: Key, value: Value, hash: u32): usize {
    if (this.size >= this.limit) return this.makeRoom() ? this.insertAnywhere(key, value, hash) : 0;
    const tag = this.tagOf(hash);
    let group = this.homeOf(hash);
    let control = this.groupAt(group);
    let empty = control.matchEmpty();
    for (let step: u32 = 0; !empty; step++) {
      control.markOverflow(tag);
      group = Probe.next(group, step) & this.mask;
      control = this.groupAt(group);
      empty = control.matchEmpty();
    }
    this.size++;
    control.setTag(ctz(empty), tag);
    return this.slotAt(group, ctz(empty)).fill(key, value);
  }

  private searchAndErase(key: Key, hash: u32): bool {
    const slot = inline.always(this.search(key, hash));
    if (!slot) return false;
    this.countErasure(this.groupAt(this.homeOf(hash)), this.tagOf(hash));
    const index = u32(slot - this.slots) / this.slotBytes();
    this.groupAt(index / GROUP_SLOTS).setEmpty(index % GROUP_SLOTS);
    return true;
  }

  /** Doubles a full table. One that only erasures brought to its limit keeps its size. */
  private makeRoom(): bool {
    const count = this.groupCount();
    return this.rebuild(this.size < this.limitOf(count) ? count : count * 2);
  }

  /** Moves every entry to a new block of `count` groups. */
  private rebuild(count: u32): bool {
    const oldGroups = this.groups;
    const oldSlots = this.slots;
    const oldCount = this.groupCount();
    const block = count <= MAX_GROUPS ? allocate(this.blockBytes(count)) : 0;
    if (!block) return false;
    this.adopt(block, count);
    for (let group: u32 = 0; group < oldCount; group++) {
      const first = changetype<usize>(this.slotIn(oldSlots, group, 0));
      let full = changetype<Group>(oldGroups + group * GROUP_BYTES).matchFull();
      if (!full) continue;
      do {
        this.append(this.slotIn(first, 0, ctz(full)));
        full &= full - 1;
      } while (full);
    }
    for (let group: u32 = 0; group < count; group++) this.groupAt(group).finishAppending();
    release(oldGroups, this.blockBytes(oldCount));
    return true;
  }

  /** `insertHashed` for a block that is being filled. */
  @inline private append(entry: Slot<Key, Value>): void {
    const key = entry.key;
    const hash = this.hashOf(key);
    const tag = this.tagOf(hash);
    let group = this.homeOf(hash);
    let control = this.groupAt(group);
    if (!control.canAppend()) {
      let step: u32 = 0;
      do {
        control.markOverflow(tag);
        group = Probe.next(group, step++) & this.mask;
        control = this.groupAt(group);
      } while (!control.canAppend());
    }
    this.slotAt(group, control.append(tag)).fill(key, entry.value);
  }

  private adopt(block: usize, count: u32): void {
    memory.fill(block, 0, count * GROUP_BYTES);
    this.groups = block;
    this.slots = block + count * GROUP_BYTES;
    this.mask = count - 1;
    // Without the margin, churn in a nearly full table would rebuild it at every few insertions.
    this.limit = max(this.limitOf(count), this.size + this.size / 16);
  }

  @inline private limitOf(count: u32): u32 {
    return (count * GROUP_SLOTS * 7) / 8;
  }

  @inline private blockBytes(count: u32): u64 {
    return u64(count) * u64(GROUP_BYTES + GROUP_SLOTS * this.slotBytes());
  }
}
