#pragma once

#include <wasm_simd128.h>

#include "../bits.hpp"

namespace twinbench::hashmap {

/** Bit i is set if byte i of the 16 at `control` equals `tag`, a byte repeated four times. */
TWINBENCH_INLINE uint32_t matchBytes(const uint8_t* control, uint32_t tag) {
  const v128_t tags = wasm_i32x4_splat(static_cast<int32_t>(tag));
  return wasm_i8x16_bitmask(wasm_i8x16_eq(wasm_v128_load(control), tags));
}

}  // namespace twinbench::hashmap
