import { BYTES_KEY_BYTES, BytesKey } from './bytes-key';
import { GROUP_BYTES, GROUP_SLOTS, Group, Tag } from './group';
import { Prefetch } from './prefetch';
import { Probe, ProbeLength } from './probe';
import { Slot } from './slot';

/** From a call that needs more than the home group. It has changed nothing. */
export const PROBE_FURTHER = -2;

/**
 * The half of a `Table` that only reads: a power of two of groups, then 15 slots for each.
 *
 * The calls that end in `AtHome` settle the usual outcomes, for which the home group is enough.
 * They hold neither a loop, where V8 would check the stack, nor a call, where it would spill. They
 * take `groups`, `slots` and `mask` as arguments, so that a caller's loop can keep them in registers.
 */
@unmanaged
export class TableReader<Key, Value, Hasher> {
  // The hasher is a view of these two, since a class cannot hold another by value.
  k0: u64;
  k1: u64;
  groups: usize;
  slots: usize;
  mask: u32;

  @inline get hasher(): Hasher {
    return changetype<Hasher>(this);
  }

  @inline groupCount(): u32 {
    return this.mask + 1;
  }

  /** What the calls that end in `Hashed` take as `hash`. */
  @inline hashOf(key: Key): u32 {
    if (isInteger<Key>()) return Probe.fold(this.hasher.hashKey<Key>(key), this.keepsOrder());
    return changetype<BytesKey>(key).hash;
  }

  /** The key's slot, or 0. */
  @inline find(key: Key): usize {
    return this.findHashed(key, this.hashOf(key));
  }

  @inline findHashed(key: Key, hash: u32): usize {
    const tag = this.tagOf(hash);
    const group = this.homeOf(hash);
    const home = this.groupAt(group);
    let match = home.match(tag);
    if (match) {
      const slot = this.fetchSlot(this.slots, group, ctz(match));
      if (slot.holds(key)) return changetype<usize>(slot);
      match &= match - 1;
    }
    if (!(match | home.overflow(tag))) return 0;
    return this.search(key, hash);
  }

  /** The key's value, `absent` or `PROBE_FURTHER`. */
  @inline valueAtHome(
    groups: usize,
    slots: usize,
    mask: u32,
    key: Key,
    absent: i64,
    hash: u32,
  ): i64 {
    const tag = this.tagOf(hash);
    const group = this.homeIn(mask, hash);
    const home = this.groupIn(groups, group);
    const match = home.match(tag);
    if (match) {
      const slot = this.fetchSlot(slots, group, ctz(match));
      if (slot.holds(key)) return i64(slot.value);
      return PROBE_FURTHER;
    }
    if (home.overflow(tag)) return PROBE_FURTHER;
    return absent;
  }

  /**
   * Bit i is set if `slotAt(group, i)` holds an entry. AssemblyScript has no closures, so a loop
   * over these, as in `copyEntries`, stands for C++'s `forEach`.
   */
  @inline fullSlots(group: u32): u32 {
    return this.groupAt(group).matchFull();
  }

  @inline slotAt(group: u32, index: u32): Slot<Key, Value> {
    return this.slotIn(this.slots, group, index);
  }

  /** Each array must have room for every entry. */
  copyEntries(keys: usize, values: usize): void {
    for (let group: u32 = 0; group <= this.mask; group++) {
      for (let full = this.fullSlots(group); full; full &= full - 1) {
        const slot = this.slotAt(group, ctz(full));
        store<Key>(keys, slot.key);
        store<Value>(values, slot.value);
        keys += sizeof<Key>();
        values += sizeof<Value>();
      }
    }
  }

  /** Counts what `find` reads, for judging a hasher. */
  probeLength(key: Key, length: ProbeLength): void {
    const hash = this.hashOf(key);
    const found = this.findHashed(key, hash);
    let group = this.homeOf(hash);
    for (length.groups = 1, length.keys = 0; ; length.groups++) {
      for (let match = this.groupAt(group).match(this.tagOf(hash)); match; match &= match - 1) {
        length.keys++;
        if (changetype<usize>(this.slotAt(group, ctz(match))) === found) return;
      }
      if (!this.groupAt(group).overflow(this.tagOf(hash)) || length.groups > this.mask) return;
      group = Probe.next(group, length.groups - 1) & this.mask;
    }
  }

  /** False if the home group alone shows that no key has this hash. */
  @inline mayHold(hash: u32): bool {
    const home = this.groupAt(this.homeOf(hash));
    const tag = this.tagOf(hash);
    return (home.match(tag) | home.overflow(tag)) !== 0;
  }

  /** The first cache line that a call with this hash reads. */
  @inline homeGroup(hash: u32): usize {
    return changetype<usize>(this.groupAt(this.homeOf(hash)));
  }

  /**
   * The second, found without a branch: the home group's first slot with the hash's tag. If there
   * is none, the result is `otherwise`.
   */
  @inline likelySlot(hash: u32, otherwise: usize): usize {
    const group = this.homeOf(hash);
    const match = this.groupAt(group).match(this.tagOf(hash));
    return select<usize>(changetype<usize>(this.slotAt(group, ctz(match))), otherwise, match);
  }

  /** Where an insertion with this hash would probably go. */
  @inline likelyVacancy(hash: u32): usize {
    const group = this.homeOf(hash);
    const empty = this.groupAt(group).matchEmpty();
    return changetype<usize>(this.slotAt(group, ctz(empty | (1 << (GROUP_SLOTS - 1)))));
  }

  /**
   * While hits are the rule, the processor gets here before the group has arrived, even past a test
   * of its tags, but without `index`. Slots fill from the front, so the two waits usually overlap.
   */
  @inline protected fetchSlot(slots: usize, group: u32, index: u32): Slot<Key, Value> {
    const first = changetype<usize>(this.slotIn(slots, group, 0));
    Prefetch.pair(first);
    return this.slotIn(first, 0, index);
  }

  /** The whole probe sequence. */
  search(key: Key, hash: u32): usize {
    const tag = this.tagOf(hash);
    let group = this.homeOf(hash);
    let step: u32 = 0;
    do {
      const control = this.groupAt(group);
      let match = control.match(tag);
      if (match) {
        do {
          const slot = this.slotAt(group, ctz(match));
          if (slot.holds(key)) return changetype<usize>(slot);
          match &= match - 1;
        } while (match);
      }
      if (!control.overflow(tag)) break;
      group = Probe.next(group, step) & this.mask;
    } while (step++ < this.mask);
    return 0;
  }

  @inline protected keepsOrder(): bool {
    return isInteger<Key>() && this.hasher.keepsOrder();
  }

  @inline protected homeOf(hash: u32): u32 {
    return this.homeIn(this.mask, hash);
  }

  @inline protected homeIn(mask: u32, hash: u32): u32 {
    return Probe.home(hash, this.keepsOrder()) & mask;
  }

  @inline protected tagOf(hash: u32): Tag {
    return Tag.of(Probe.tag(hash, this.keepsOrder()));
  }

  @inline protected groupAt(group: u32): Group {
    return this.groupIn(this.groups, group);
  }

  @inline protected groupIn(groups: usize, group: u32): Group {
    return changetype<Group>(groups + group * GROUP_BYTES);
  }

  @inline slotIn(slots: usize, group: u32, index: u32): Slot<Key, Value> {
    const first = slots + group * (GROUP_SLOTS * this.slotBytes());
    return changetype<Slot<Key, Value>>(first + index * this.slotBytes());
  }

  @inline protected slotBytes(): u32 {
    return (isInteger<Key>() ? u32(sizeof<Key>()) : BYTES_KEY_BYTES) + u32(sizeof<Value>());
  }
}
