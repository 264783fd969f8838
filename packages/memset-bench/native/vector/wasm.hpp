#pragma once

#include <wasm_simd128.h>

#include "../store.hpp"

namespace memset_bench {

inline v128_t splat(uint8_t byte) { return wasm_i8x16_splat(static_cast<int8_t>(byte)); }

inline void storeFirstOfPair(uint8_t* at, v128_t vector) { store(at, vector); }

}  // namespace memset_bench
