#pragma once

#include <cstddef>
#include <cstdint>

#include "block64.hpp"
#include "vector.hpp"

#ifdef MEMSET_HAS_SIMD128
namespace memset_bench {

// Aligned 16-byte stores, four at a time, between an unaligned head and tail that overlap them.
inline void* simd128(void* start, int value, size_t length) {
  if (length < 16) return block64(start, value, length);
  const auto vector = splat(static_cast<uint8_t>(value));
  uint8_t* at = static_cast<uint8_t*>(start);
  uint8_t* const end = at + length;
  store(at, vector);
  at += 16 - (reinterpret_cast<uintptr_t>(at) & 15);
  for (uint8_t* const quadsEnd = at + ((end - at) & ~63); at != quadsEnd; at += 64) {
    store(at, vector);
    store(at + 16, vector);
    store(at + 32, vector);
    store(at + 48, vector);
  }
  for (; end - at > 16; at += 16) store(at, vector);
  if (at != end) store(end - 16, vector);
  return start;
}

}  // namespace memset_bench
#endif
