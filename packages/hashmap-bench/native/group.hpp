#pragma once

#if defined(TWINBENCH_PORTABLE_GROUP)
#include "group/portable.hpp"
#elif defined(__SSE2__) || defined(_M_X64)
#include "group/sse2.hpp"
#elif defined(__AARCH64EL__) || defined(_M_ARM64)
#include "group/neon.hpp"
#elif defined(__wasm_simd128__)
#include "group/wasm.hpp"
#else
#include "group/portable.hpp"
#endif

namespace twinbench::hashmap {

constexpr uint32_t GROUP_SLOTS = 15;
constexpr uint32_t GROUP_BYTES = 16;
constexpr uint32_t SLOT_BITS = (1 << GROUP_SLOTS) - 1;

/** For each tag: its control byte and its overflow bit. One load is quicker than working either out. */
struct Tags {
  /** Never 0. Repeated four times, since SSE2 takes three shuffles to spread a byte, one for a word. */
  uint32_t bytes[256] = {};
  uint8_t bits[256] = {};

  constexpr Tags() {
    for (uint32_t tag = 0; tag < 256; tag++) {
      bytes[tag] = (tag ? tag : 1) * 0x01010101;
      bits[tag] = static_cast<uint8_t>(1 << (bytes[tag] & 7));
    }
  }
};
constexpr Tags TAGS;

/**
 * Sixteen control bytes: a tag for each of 15 slots, 0 where the slot is empty, and an overflow
 * byte. An insertion that finds the group full sets one of that byte's bits, chosen by its tag, so
 * a look-up goes on to another group only if its bit is set. That replaces tombstones.
 *
 * A match has bit i set for slot i.
 */
struct alignas(GROUP_BYTES) Group {
  // A store to a `uint8_t` might change anything, so the compiler would reload the table's fields.
  enum Byte : uint8_t {};

  Byte control[GROUP_BYTES];

  uint32_t match(uint32_t tag) const { return matchRepeated(TAGS.bytes[tag]); }

  uint32_t matchEmpty() const { return matchRepeated(0); }

  uint32_t matchFull() const { return matchEmpty() ^ SLOT_BITS; }

  void setTag(uint32_t slot, uint32_t tag) { setByte(slot, TAGS.bytes[tag]); }

  void setEmpty(uint32_t slot) { setByte(slot, 0); }

  bool overflowed(uint32_t tag) const { return control[GROUP_SLOTS] & TAGS.bits[tag]; }

  void markOverflow(uint32_t tag) { setByte(GROUP_SLOTS, control[GROUP_SLOTS] | TAGS.bits[tag]); }

  // A rebuild fills the same few groups again and again, and a vector load stalls behind a store to
  // one of its bytes. So it appends: until a group is full, its overflow byte counts its slots.

  bool canAppend() const { return control[GROUP_SLOTS - 1] == 0; }

  /** Returns the slot taken. */
  uint32_t append(uint32_t tag) {
    const uint32_t slot = control[GROUP_SLOTS];
    setTag(slot, tag);
    setByte(GROUP_SLOTS, slot == GROUP_SLOTS - 1 ? 0 : slot + 1);
    return slot;
  }

  void finishAppending() {
    if (canAppend()) setByte(GROUP_SLOTS, 0);
  }

 private:
  uint32_t matchRepeated(uint32_t bytes) const {
    return matchBytes(reinterpret_cast<const uint8_t*>(control), bytes) & SLOT_BITS;
  }

  void setByte(uint32_t at, uint32_t byte) { control[at] = static_cast<Byte>(byte); }
};

}  // namespace twinbench::hashmap
