// What the far side does with its arguments: as little as shows that they arrived.
#pragma once

#include <cstddef>
#include <cstdint>

namespace boundary_bench {

inline double add(double a, double b) { return a + b; }

// The length plus one byte, whatever the length is. Past the end, the byte counts as 0.
inline uint32_t probe(const void* start, size_t length, uint32_t at) {
  const auto bytes = static_cast<const uint8_t*>(start);
  return static_cast<uint32_t>(length) + (at < length ? bytes[at] : 0u);
}

inline double weigh(double x, double y, double z) { return x + 2 * y + 3 * z; }

inline void writePoint(double* fields, double seed) {
  fields[0] = seed;
  fields[1] = seed + 1;
  fields[2] = seed + 2;
}

}  // namespace boundary_bench
