// Fills whose head and tail stores overlap, so that one run of stores serves a range of lengths.
// A mispredicted branch costs as much as thirty stores, and real lengths are hard to predict.
#pragma once

#include <cstddef>
#include <cstdint>

#include "hints.hpp"
#include "vector.hpp"

namespace memset_bench {

inline void fillUnder16(uint8_t* start, int value, size_t length) {
  const auto byte = static_cast<uint8_t>(value);
  if (length >= 4) {
    const uint32_t word = byte * (UINT32_MAX / 0xff);
    const size_t step = (length & 8) >> 1;
    uint8_t* const last = start + length - 4;
    store(start, word);
    store(start + step, word);
    store(last - step, word);
    store(last, word);
  } else if (length != 0) {
    store(start, byte);
    store(start + (length >> 1), byte);
    store(start + length - 1, byte);
  }
}

#ifdef MEMSET_HAS_SIMD128
inline void fill16To64(uint8_t* start, int value, size_t length) {
  const auto vector = splat(static_cast<uint8_t>(value));
  const size_t step = ((length - 1) & 32) >> 1;
  uint8_t* const last = start + length - 16;
  store(start, vector);
  store(start + step, vector);
  store(last - step, vector);
  store(last, vector);
}
#endif

// A `Vector` holds the byte `Vector::BYTES` times, and can `store` itself at any address.
template <typename Vector>
inline void storeFour(uint8_t* at, const Vector& vector) {
  vector.store(at);
  vector.store(at + Vector::BYTES);
  vector.store(at + 2 * Vector::BYTES);
  vector.store(at + 3 * Vector::BYTES);
}

template <typename Vector>
inline void storeTwoAtEachEnd(uint8_t* start, const Vector& vector, size_t length) {
  vector.store(start);
  vector.store(start + Vector::BYTES);
  vector.store(start + length - 2 * Vector::BYTES);
  vector.store(start + length - Vector::BYTES);
}

template <size_t ALIGNMENT>
inline uint8_t* alignDown(uint8_t* at) {
  return at - (reinterpret_cast<uintptr_t>(at) & (ALIGNMENT - 1));
}

// For more than two vectors' length.
template <typename Vector>
inline void fillLong(uint8_t* start, const Vector& vector, size_t length) {
  constexpr size_t WIDTH = Vector::BYTES;
  uint8_t* const end = start + length;
  if (MEMSET_LIKELY(length <= 4 * WIDTH)) {
    storeTwoAtEachEnd(start, vector, length);
  } else if (MEMSET_LIKELY(length <= 8 * WIDTH)) {
    storeFour(start, vector);
    storeFour(end - 4 * WIDTH, vector);
  } else {
    // Only the first store and the last are unaligned, and an aligned range gets none twice.
    uint8_t* at = alignDown<WIDTH>(start);
    uint8_t* const tail = alignDown<WIDTH>(end - 1) - 3 * WIDTH;
    vector.store(start);
    for (size_t i = 1; i < 4; i++) vector.store(at + i * WIDTH);
    at += 4 * WIDTH;
    do {
      storeFour(at, vector);
      at += 4 * WIDTH;
    } while (at < tail);
    for (size_t i = 0; i < 3; i++) vector.store(tail + i * WIDTH);
    vector.store(end - WIDTH);
  }
}

#ifdef MEMSET_HAS_SIMD128
// Any length, with a 32-byte `Vector`.
template <typename Vector>
inline void* fillAny(void* start, int value, size_t length) {
  uint8_t* const at = static_cast<uint8_t*>(start);
  if (length > 64) {
    fillLong(at, Vector(value), length);
  } else if (MEMSET_LIKELY(length >= 16)) {
    fill16To64(at, value, length);
  } else {
    fillUnder16(at, value, length);
  }
  return start;
}

// Two 16-byte stores, which arm64 can pair in one instruction.
struct Pair128 {
  static constexpr size_t BYTES = 32;
  decltype(splat(0)) half;

  explicit Pair128(int value) : half(splat(static_cast<uint8_t>(value))) {}

  void store(uint8_t* at) const {
    storeFirstOfPair(at, half);
    memset_bench::store(at + 16, half);
  }
};
#endif

}  // namespace memset_bench
