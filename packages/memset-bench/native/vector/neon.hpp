#pragma once

#include <arm_neon.h>

#include "../store.hpp"

namespace memset_bench {

inline uint8x16_t splat(uint8_t byte) { return vdupq_n_u8(byte); }

// Through memcpy, GCC moves the vector to two general registers and stores those.
inline void store(uint8_t* at, uint8x16_t vector) {
  vst1q_u8(at, vector);
  keepInOrder();
}

// Not kept in order, so that it and the next store can be one instruction.
inline void storeFirstOfPair(uint8_t* at, uint8x16_t vector) { vst1q_u8(at, vector); }

}  // namespace memset_bench
